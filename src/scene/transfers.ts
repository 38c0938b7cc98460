import type { Drawing } from '../drafting/drawing.ts';
import { Op } from '../drafting/operations.ts';
import type { Mark, Plan, Step } from '../drafting/plan.ts';
import { alternatives } from '../drafting/stages.ts';
import { incidenceOf, isExposed, lengthOf } from './visibility.ts';

/** The two points that the compass was opened to for a length, if both are on the sheet. */
export function endsOf(plan: Plan, length: number): [number, number] | undefined {
  const { op, inputs } = plan.steps[length];
  if (op !== Op.Span && op !== Op.Along) return undefined;
  const [from, to] = inputs.slice(-2);
  return [from, to].every((end) => isExposed(plan, plan.steps[end])) ? [from, to] : undefined;
}

/** The mark that picks out the length between two points, if one shows. */
export function markOn(drawing: Drawing, ends: readonly number[]): Mark | undefined {
  const chosen = ends.map((end) => drawing.chosen(end));
  return incidenceOf(drawing.plan).marks.find((mark) => {
    const own = lengthOf(mark).map((end) => drawing.chosen(end));
    return drawing.holds(mark.guard) && chosen.every((end) => own.includes(end));
  });
}

/** Where a step takes the length that it lays off: between its ends, or else where it was laid off and labelled before. */
export function sourceOf(drawing: Drawing, carry: number): [number, number] | undefined {
  const { plan } = drawing;
  const length = drawing.chosen(plan.steps[carry].inputs[2]);
  const isBefore = ({ op, inputs, stage, guard }: Step) =>
    op === Op.Carry &&
    inputs[2] === length &&
    stage < plan.steps[carry].stage &&
    drawing.holds(guard);
  return (
    endsOf(plan, length) ??
    incidenceOf(plan)
      .inked.filter((point) => isBefore(plan.steps[point]))
      .map((point): [number, number] => [plan.steps[point].inputs[0], point])
      .findLast((ends) => markOn(drawing, ends)?.label !== undefined)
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
