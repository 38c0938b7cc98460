import { Op } from '../drafting/operations.ts';
import type { Plan } from '../drafting/plan.ts';
import { alternatives } from '../drafting/stages.ts';
import { incidenceOf, isExposed } from './visibility.ts';

/** The two points that the compass was opened to for a length, if both are on the sheet. */
export function endsOf(plan: Plan, length: number): [number, number] | undefined {
  const { op, inputs } = plan.steps[length];
  if (op !== Op.Span && op !== Op.Along) return undefined;
  const [from, to] = inputs.slice(-2);
  return [from, to].every((end) => isExposed(plan, plan.steps[end])) ? [from, to] : undefined;
}

/** Where a carried length is taken from: between its ends, or else where an earlier stage laid it off. */
export function sourceOf(plan: Plan, carry: number, length: number): [number, number] | undefined {
  const { steps } = plan;
  const laidOff = incidenceOf(plan).inked.findLast((point) => {
    const { op, inputs, stage, copy, guard } = steps[point];
    const isBefore = stage < steps[carry].stage && copy === undefined;
    const isAlike = guard === steps[length].guard || guard === steps[carry].guard;
    return op === Op.Carry && inputs[2] === length && isBefore && isAlike;
  });
  return (
    endsOf(plan, length) ??
    (laidOff === undefined ? undefined : [steps[laidOff].inputs[0], laidOff])
  );
}

/** Names each figure's family: those between which lengths are carried, and so must be drawn at one size. */
export function figuresAtOneSize(plan: Plan): (figure: string) => string {
  const parents = new Map<string, string>();
  const family = (figure: string): string => {
    const parent = parents.get(figure);
    return parent === undefined ? figure : family(parent);
  };
  for (const index of incidenceOf(plan).inked) {
    const { op, inputs, figure } = plan.steps[index];
    if (op !== Op.Carry) continue;
    for (const length of alternatives(plan, inputs[2])) {
      const ends = endsOf(plan, length);
      const source = family(ends ? plan.steps[ends[0]].figure : figure);
      if (source !== family(figure)) parents.set(source, family(figure));
    }
  }
  return family;
}
