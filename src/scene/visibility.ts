import { letterOf } from '../drafting/describe.ts';
import { Op, OPERATIONS } from '../drafting/operations.ts';
import { type Mark, NONE, type Placed, type Plan } from '../drafting/plan.ts';
import { oncePer } from '../input/once.ts';

/** Whether it shows, as far as shut macros and the edge of the paper go. */
export function isExposed({ groups }: Plan, { owner, offSheet }: Placed): boolean {
  for (let group = owner; group !== NONE; group = groups[group].parent) {
    if (!groups[group].open) return false;
  }
  return !offSheet;
}

export interface Incidence {
  /** The exposed steps that leave a mark on the paper. */
  inked: number[];
  /** The exposed marks. */
  marks: Mark[];
  /** For each line and circle, the points that were found on it or that it was drawn through. */
  pointsOn: number[][];
}

function survey(plan: Plan): Incidence {
  const { steps } = plan;
  const pointsOn = steps.map((): number[] => []);
  // Alternative ways to one line share its points.
  for (let index = steps.length - 1; index >= 0; index--) {
    const { op, inputs } = steps[index];
    if (op === Op.Choose) pointsOn[inputs[1]] = pointsOn[inputs[2]] = pointsOn[index];
  }
  steps.forEach(({ op, kind, inputs }, index) => {
    if (op === Op.Choose) return;
    const points = inputs.filter((input) => steps[input]?.kind === 'point');
    if (kind === 'line') pointsOn[index].push(...points);
    if (kind !== 'point') return;
    for (const input of inputs) {
      if (['line', 'circle'].includes(steps[input].kind))
        pointsOn[input].push(index, ...(op === Op.Carry ? points : []));
    }
  });
  const inked = steps.flatMap((step, index) =>
    ['point', 'line', 'circle'].includes(step.kind) &&
    OPERATIONS[step.op].instrument &&
    isExposed(plan, step)
      ? [index]
      : [],
  );
  return { inked, marks: plan.marks.filter((mark) => isExposed(plan, mark)), pointsOn };
}

export const incidenceOf = oncePer(survey);

/** The letter that a point has on the sheet: a `label` mark's, or its own. */
export const letterOn = ({ steps, marks }: Plan, point: number): string | undefined =>
  marks.find(({ kind, inputs }) => kind === 'label' && inputs[0] === point)?.label ??
  letterOf(steps[point]);

/** The two ends of the length that a mark picks out; none if it is another kind of mark. */
export function lengthOf({ kind, inputs }: Mark): number[] {
  if (kind === 'closingSide') return [inputs[0], ...inputs.slice(-1)];
  return ['length', 'bracket', 'arrow', 'side'].includes(kind) ? inputs.slice(-2) : [];
}
