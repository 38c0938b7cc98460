import { Op } from '../drafting/operations.ts';
import { NONE, type Plan, type Step } from '../drafting/plan.ts';

/** A step that a draughtsman takes from the curve that he has faired for the step `point`. */
export interface Stand {
  point: number;
  /** The steps that give its crank angle: one for a neighbour, two for the chord between a pair. */
  stations: number[];
}

const isCloseShift = ({ op, source }: Step) => op === Op.ShiftedAngle && !source;

export const hasNeighbours = ({ steps }: Plan): boolean => steps.some(isCloseShift);

/** The close neighbours in a plan and the chords that join them, by step. */
export function findStands(plan: Plan): Map<number, Stand> {
  const { steps, groups } = plan;
  const isWithin = (group: number, outer: number): boolean =>
    group === outer || (group !== NONE && isWithin(groups[group].parent, outer));
  const stands = new Map<number, Stand>();
  for (const shift of steps.filter(isCloseShift)) {
    const last = steps.findLastIndex(({ group }) => isWithin(group, shift.group));
    const { kind, station, original = last } = steps[last];
    if (kind === 'point') stands.set(last, { point: original, stations: [station] });
  }
  steps.forEach(({ op, inputs }, index) => {
    const [from, to] = inputs.map((input) => stands.get(input));
    if (op === Op.Join && from && from.point === to?.point)
      stands.set(index, { point: from.point, stations: [...from.stations, ...to.stations] });
  });
  return stands;
}

/** The plan with a blank for each stand, so that the work of repeating for the neighbours is left out. */
export const withBlanks = (plan: Plan, stands: ReadonlyMap<number, Stand>): Plan => ({
  ...plan,
  steps: plan.steps.map((step, index) => {
    const stand = stands.get(index);
    return stand ? { ...step, op: Op.Origin, inputs: [stand.point, ...stand.stations] } : step;
  }),
});
