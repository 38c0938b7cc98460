import type { Drawing } from './drawing.ts';
import { Op } from './operations.ts';
import type { Plan, Step } from './plan.ts';

/** Short names are letters on the sheet; longer ones only tell points apart. */
export const isLetter = (name: string): boolean => name.length <= 3;

const localName = ({ name = '' }: Step) => name.slice(name.lastIndexOf('/') + 1);

/** The letter that a point has on the sheet, inside a macro or out, if it has one. */
export const letterOf = (step: Step): string | undefined => {
  const name = localName(step);
  const isWordInMacro = name !== step.name && /^[a-z]{3}$/.test(name);
  return name !== '' && isLetter(name) && !isWordInMacro ? name : undefined;
};

/** A point's full name: `M`, or `M (at N)` in a repeat. */
export const pointTitle = ({ name = '', copy }: Step): string =>
  copy === undefined ? name : `${name} (${copy})`;

/** What a step's value is called in a sentence. */
function noun(plan: Plan, index: number, drawing?: Drawing): string {
  const step = plan.steps[index];
  const of = (position: number) => noun(plan, step.inputs[position], drawing);
  const between = (from: string, to: string, what: string) =>
    isLetter(from) && isLetter(to) && !/\d/.test(from + to)
      ? from + to
      : `the ${what} from ${from} to ${to}`;
  switch (step.op) {
    case Op.Choose:
      // A line made by compass is still best known as the parallel or the perpendicular.
      if (step.kind === 'line' && plan.steps[step.inputs[2]].op !== Op.Join) return of(2);
      if (drawing) return noun(plan, drawing.chosen(index), drawing);
      return of(1) === of(2) ? of(1) : `${of(1)} (or ${of(2)})`;
    case Op.Join:
      return between(of(0), of(1), 'line');
    case Op.Span:
      return between(of(0), of(1), 'length');
    case Op.Along:
      return between(of(1), of(2), 'length');
    case Op.Parallel:
      return `the parallel through ${of(1)}`;
    case Op.Perpendicular:
      return `the perpendicular through ${of(1)}`;
    case Op.Protractor:
      return plan.steps[step.inputs[1]].label === '0'
        ? `the base line through ${of(0)}`
        : `the line from ${of(0)}`;
    case Op.Circle:
      return `the arc about ${of(0)}`;
    case Op.Reach:
      return 'any wide enough opening';
    default:
      if (step.name !== undefined) return letterOf(step) ?? `“${localName(step)}”`;
      if (!Number.isFinite(Number(step.label))) return `the ${step.label ?? 'angle'}`;
      return step.kind === 'angle'
        ? `${step.label}°`
        : `${step.label} division${step.label === '1' ? '' : 's'}`;
  }
}

/** One step as an instruction to a draughtsman. With a drawing, it speaks only of the figure in use. */
export function describeStep(plan: Plan, index: number, drawing?: Drawing): string {
  const step = plan.steps[index];
  const self = noun(plan, index, drawing);
  const of = (position: number) => noun(plan, step.inputs[position], drawing);
  switch (step.op) {
    case Op.Origin:
      return `Mark ${self}.`;
    case Op.Scale:
      return `Take ${self} off the scale.`;
    case Op.LookUp:
      return `Read ${self} at ${of(1)}.`;
    case Op.Protractor:
      return `Draw a line from ${of(0)} at ${of(1)}.`;
    case Op.Join:
      return `Join ${of(0)} to ${of(1)}.`;
    case Op.Parallel:
      return `Through ${of(1)}, draw the parallel to ${of(0)}.`;
    case Op.Perpendicular:
      return `Through ${of(1)}, draw the perpendicular to ${of(0)}.`;
    case Op.Circle:
      return `About ${of(0)}, draw an arc with ${of(1)}.`;
    case Op.Span:
    case Op.Along:
      return `Open the compass to ${self}.`;
    case Op.Carry:
      return `From ${of(0)}, lay off ${of(2)} to ${self}.`;
    case Op.StepOff:
      return `Step off ${of(0)} end to end, at every ordinate of the cycle.`;
    case Op.AngleBetween:
      return `Measure the angle from ${of(0)} to ${of(1)}.`;
    default:
      return step.kind === 'point' ? `Mark ${self} where ${of(0)} cuts ${of(1)}.` : `Find ${self}.`;
  }
}

/** Which step an undefined value goes back to, and why it cannot be done. */
export function describeFailure(drawing: Drawing, index: number): string {
  const { step, reason } = drawing.failure(index);
  return `“${describeStep(drawing.plan, step, drawing).slice(0, -1)}” cannot be done: ${reason}.`;
}
