import type { Drawing } from '../drafting/drawing.ts';
import type { Mark, Placed, Plan } from '../drafting/plan.ts';
import { apart, between } from './plane.ts';
import type { Spot } from './scene.ts';
import { incidenceOf, isExposed } from './visibility.ts';

type Kind = Mark['kind'];

/** The parts that are solid enough to hide a construction. */
const SOLID = new Set<Kind>(['crank', 'link', 'plate', 'lever']);
const OTHER_PARTS = new Set<Kind>([
  'pivot',
  'slider',
  'guide',
  'cylinder',
  'centreOfMass',
  'crankEnd',
  'shaftEnd',
  'shaft',
  'throw',
]);
/** Half the width of a bar, as a share of its length. */
const HALF_WIDTH = 0.05;

export const isMachinePart = ({ kind }: Mark): boolean => SOLID.has(kind) || OTHER_PARTS.has(kind);

/** What is constructed in a part's figure after it: the washes that start from its joints, the points, and the lengths picked out. */
interface Work {
  washes: Mark[];
  points: number[];
  lengths: Mark[];
}

const works = new WeakMap<Mark, Work>();

function workOn(plan: Plan, part: Mark): Work {
  const isLater = (placed: Placed) =>
    placed.figure === part.figure && placed.stage > part.stage && isExposed(plan, placed);
  const joints = new Set(plan.marks.filter(isMachinePart).flatMap(({ inputs }) => inputs));
  return {
    washes: plan.marks.filter(
      (mark) =>
        (mark.kind === 'wash' || mark.kind === 'similar') &&
        isLater(mark) &&
        mark.inputs.some((corner) => part.inputs.includes(corner)),
    ),
    lengths: plan.marks.filter((mark) => mark.kind === 'length' && isLater(mark)),
    points: incidenceOf(plan).inked.filter(
      (step) => plan.steps[step].kind === 'point' && isLater(plan.steps[step]) && !joints.has(step),
    ),
  };
}

function isOnBar(spot: Spot, from: Spot, to: Spot): boolean {
  const length = apart(from, to);
  const share =
    ((spot[0] - from[0]) * (to[0] - from[0]) + (spot[1] - from[1]) * (to[1] - from[1])) /
    length ** 2;
  return (
    share > 0.02 && share < 0.98 && apart(spot, between(from, to, share)) < HALF_WIDTH * length
  );
}

/** Whether a mark is a machine part with a construction lying on it, as far as the drawing has got. */
export function liesUnderWork(drawing: Drawing, mark: Mark, lastStage: number): boolean {
  if (!SOLID.has(mark.kind)) return false;
  const { plan } = drawing;
  const work = works.get(mark) ?? workOn(plan, mark);
  works.set(mark, work);
  const isDrawn = ({ stage, guard }: Placed) => stage <= lastStage && drawing.holds(guard);
  if (work.washes.some(isDrawn)) return true;
  const joints = mark.inputs.map((joint) => drawing.position(joint));
  const covers = (spot: Spot) =>
    mark.kind === 'crank'
      ? apart(spot, joints[0]) < apart(joints[1], joints[0])
      : joints.some((joint, n) => isOnBar(spot, joint, joints[(n + 1) % joints.length]));
  const runsOver = ({ inputs: [from, to] }: Mark) =>
    [0.25, 0.5, 0.75].some((share) =>
      covers(between(drawing.position(from), drawing.position(to), share)),
    );
  return (
    work.lengths.some((length) => isDrawn(length) && runsOver(length)) ||
    work.points.some((point) => isDrawn(plan.steps[point]) && covers(drawing.position(point)))
  );
}
