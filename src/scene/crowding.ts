import { letterOf } from '../drafting/describe.ts';
import type { Drawing } from '../drafting/drawing.ts';
import type { Mark, Placed, Plan } from '../drafting/plan.ts';
import { WIDTH } from '../geometry/values.ts';
import type { Focus } from './focus.ts';
import type { Panel } from './panel.ts';
import { apart, between, contains } from './plane.ts';
import type { Spot } from './scene.ts';
import { incidenceOf, isExposed } from './visibility.ts';

/** Two points nearer than this many pixels cannot be told apart from the back of a room. */
export const LEGIBLE = 16;
/** In divisions. Points nearer than this are one point, but for the rounding of the givens. */
export const COINCIDENT = 1e-6;
/** The pixels inside a detail's ring that are left for letters. */
const RIM = 17;
/** A detail takes in the neighbours of a close pair that are within this many pixels of it. */
const NEIGHBOURHOOD = 90;
const MAGNIFICATIONS = [1, 10, 100, 1e3, 1e4, 1e5].flatMap((power) =>
  [2, 3, 4, 5, 6, 8, 10, 15].map((step) => step * power),
);

/** A point, or the two ends of a labelled length. */
interface Subject {
  placed: Placed;
  points: number[];
}

/** A part of a figure that is too small to read. */
export interface Crowd {
  panel: Panel;
  /** The closest two come first. */
  points: { step: number; at: Spot }[];
  /** The pixels between those two. */
  gap: number;
}

/** The points that a mark's label is about. */
export function subjectOf({ kind, inputs, label }: Mark): number[] {
  if (label === undefined) return [];
  if (kind === 'label' || kind === 'spot') return inputs;
  if (kind === 'closingSide') return [inputs[0], ...inputs.slice(-1)];
  return ['length', 'bracket', 'arrow', 'side'].includes(kind) ? inputs.slice(-2) : [];
}

const subjects = new WeakMap<Plan, Subject[]>();

function subjectsOf(plan: Plan): Subject[] {
  const { steps, marks } = plan;
  const found = subjects.get(plan) ?? [
    ...incidenceOf(plan)
      .inked.filter((point) => steps[point].copy === undefined && letterOf(steps[point]))
      .map((point) => ({ placed: steps[point], points: [point] })),
    ...marks
      .map((mark) => ({ placed: mark, points: subjectOf(mark) }))
      .filter(({ placed, points }) => points.length > 0 && isExposed(plan, placed)),
  ];
  subjects.set(plan, found);
  return found;
}

/** The middle of some points, and how far the farthest is from it. */
export function spreadOf(points: Crowd['points']): { centre: Spot; reach: number } {
  const [xs, ys] = [points.map(({ at }) => at[0]), points.map(({ at }) => at[1])];
  const centre = between(
    [Math.min(...xs), Math.min(...ys)],
    [Math.max(...xs), Math.max(...ys)],
    0.5,
  );
  return { centre, reach: Math.max(...points.map(({ at }) => apart(at, centre))) };
}

/** The largest round magnification at which a crowd fits a ring of this radius. */
export function magnificationFor(points: Crowd['points'], radius: number): number {
  const { reach } = spreadOf(points);
  return MAGNIFICATIONS.findLast((times) => times * reach <= radius - RIM) ?? 1;
}

function crowdsIn(
  panel: Panel,
  own: Subject[],
  { values }: Drawing,
  radius: number,
  within: number,
): Crowd[] {
  const { origin, unit, rect } = panel;
  const placed = (step: number) => ({
    step,
    at: [
      origin[0] + values[step * WIDTH] * unit,
      origin[1] - values[step * WIDTH + 1] * unit,
    ] as Spot,
  });
  const shows = ({ step, at }: Crowd['points'][0]) =>
    values[step * WIDTH + 2] !== 0 && contains(rect, at);
  const seen = own.map(({ points }) => points.map(placed)).filter((points) => points.every(shows));
  const lettered = seen.filter((points) => points.length === 1).flat();

  let pairs: { ends: Crowd['points']; gap: number }[] = [];
  const consider = (a: Crowd['points'][0], b: Crowd['points'][0]) => {
    if (Math.abs(a.at[0] - b.at[0]) >= within) return;
    const gap = apart(a.at, b.at);
    if (gap < within && gap > COINCIDENT * unit) pairs.push({ ends: [a, b], gap });
  };
  for (const points of seen) if (points.length === 2) consider(points[0], points[1]);
  for (let n = 1; n < lettered.length; n++)
    for (let m = 0; m < n; m++) consider(lettered[m], lettered[n]);
  pairs.sort((a, b) => a.gap - b.gap);

  const crowds: Crowd[] = [];
  while (pairs.length > 0) {
    const [{ ends, gap }] = pairs;
    const distance = ({ at }: Crowd['points'][0]) => apart(at, ends[0].at);
    const neighbours = [...new Set([...lettered, ...pairs.flatMap((pair) => pair.ends)])]
      .filter((point) => !ends.includes(point) && distance(point) < NEIGHBOURHOOD)
      .sort((a, b) => distance(a) - distance(b));
    let points = ends;
    for (const neighbour of neighbours) {
      const more = [...points, neighbour];
      if (magnificationFor(more, radius) * gap > Math.max(gap, LEGIBLE + 1)) points = more;
    }
    crowds.push({ panel, points, gap });
    pairs = pairs.filter((pair) => !pair.ends.every((end) => points.includes(end)));
  }
  return crowds;
}

/**
 * What needs a detail in a ring of this radius, as far as the drawing has got. With a focus, only
 * what it uses counts. The tightest comes first.
 */
export function findCrowds(
  drawing: Drawing,
  panels: readonly Panel[],
  radius: number,
  {
    lastStage = Infinity,
    focus,
    within = LEGIBLE,
  }: { lastStage?: number; focus?: Focus; within?: number } = {},
): Crowd[] {
  const { plan } = drawing;
  const drawn = subjectsOf(plan).filter(
    ({ placed, points }) =>
      placed.stage <= lastStage &&
      drawing.holds(placed.guard) &&
      (!focus || points.every((point) => focus.steps.has(drawing.chosen(point)))),
  );
  return panels
    .flatMap((panel) => {
      const own = drawn.filter(({ placed }) => placed.figure === panel.figure);
      return crowdsIn(panel, own, drawing, radius, within);
    })
    .sort((a, b) => a.gap - b.gap);
}
