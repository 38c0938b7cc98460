import type { Drawing } from './drawing.ts';
import { Op, type OpCode } from './operations.ts';
import { isBaseLine, type Plan, type Step } from './plan.ts';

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

/** A step, with what its inputs are called. */
interface Speaking {
  plan: Plan;
  step: Step;
  index: number;
  drawing: Drawing | undefined;
  of: (position: number) => string;
}

interface Words {
  /** What its value is called in a sentence. */
  noun: (speaking: Speaking) => string;
  /** The instruction to a draughtsman, given that noun. */
  order: (self: string, speaking: Speaking) => string;
}

const between = (from: string, to: string, what: string) =>
  isLetter(from) && isLetter(to) && !/\d/.test(from + to)
    ? from + to
    : `the ${what} from ${from} to ${to}`;

const byName = ({ step }: Speaking) => letterOf(step) ?? `“${localName(step)}”`;

function asGiven({ step: { source, kind, label } }: Speaking): string {
  if (source?.form !== 'constant' || source.label !== undefined) return `the ${label}`;
  return kind === 'angle' ? `${label}°` : `${label} division${source.constant === 1 ? '' : 's'}`;
}

function chosen({ plan, step, index, drawing, of }: Speaking): string {
  // A line made by compass is still best known as the parallel or the perpendicular.
  if (step.kind === 'line' && plan.steps[step.inputs[2]].op !== Op.Join) return of(2);
  if (drawing) return noun(plan, drawing.chosen(index), drawing);
  return of(1) === of(2) ? of(1) : `${of(1)} (or ${of(2)})`;
}

const found = (called: Words['noun']): Words => ({
  noun: called,
  order: (self) => `Find ${self}.`,
});
const AN_ANGLE = found(() => 'the angle');
const A_TEST = found(() => 'whether the figure can be drawn');
const A_CUT: Words = {
  noun: byName,
  order: (self, { of }) => `Mark ${self} where ${of(0)} cuts ${of(1)}.`,
};
const bySetSquare = (line: string): Words => ({
  noun: ({ of }) => `the ${line} through ${of(1)}`,
  order: (_, { of }) => `Through ${of(1)}, draw the ${line} to ${of(0)}.`,
});
const anOpening = (first: number): Words => ({
  noun: ({ of }) => between(of(first), of(first + 1), 'length'),
  order: (self) => `Open the compass to ${self}.`,
});

const WORDS: Record<OpCode, Words> = {
  [Op.Origin]: { noun: byName, order: (self) => `Mark ${self}.` },
  [Op.CrankAngle]: AN_ANGLE,
  [Op.ShiftedAngle]: AN_ANGLE,
  [Op.GivenAngle]: found(asGiven),
  [Op.Scale]: { noun: asGiven, order: (self) => `Take ${self} off the scale.` },
  [Op.LookUp]: { noun: asGiven, order: (self, { of }) => `Read ${self} at ${of(1)}.` },
  [Op.Protractor]: {
    noun: ({ plan, step, of }) =>
      isBaseLine(plan, step) ? `the base line through ${of(0)}` : `the line from ${of(0)}`,
    order: (_, { plan, step, of }) =>
      `Draw a line from ${of(0)} at ${of(1)}${plan.steps[step.inputs[1]].sense < 0 ? ', clockwise' : ''}.`,
  },
  [Op.Join]: {
    // Two copies of one point have one letter.
    noun: ({ of }) => (of(0) === of(1) ? `the chord at ${of(0)}` : between(of(0), of(1), 'line')),
    order: (_, { of }) =>
      of(0) === of(1) ? `Join the two places of ${of(0)}.` : `Join ${of(0)} to ${of(1)}.`,
  },
  [Op.Meet]: A_CUT,
  [Op.Parallel]: bySetSquare('parallel'),
  [Op.Perpendicular]: bySetSquare('perpendicular'),
  [Op.Circle]: {
    noun: ({ of }) => `the arc about ${of(0)}`,
    order: (_, { of }) => `About ${of(0)}, draw an arc with ${of(1)}.`,
  },
  [Op.CutLine]: A_CUT,
  [Op.CutCircle]: A_CUT,
  [Op.CutLineAgain]: A_CUT,
  [Op.CutCircleAgain]: A_CUT,
  [Op.Reach]: found(() => 'any wide enough opening'),
  [Op.Span]: anOpening(0),
  [Op.Along]: anOpening(1),
  [Op.Carry]: {
    noun: byName,
    order: (self, { of }) => `From ${of(0)}, lay off ${of(2)} to ${self}.`,
  },
  [Op.StepOff]: {
    noun: byName,
    order: (_, { of }) => `Step off ${of(0)} end to end, at every ordinate of the cycle.`,
  },
  [Op.FollowRays]: {
    noun: ({ of }) => `the height of that curve over ${of(2)}`,
    order: (_, { of }) =>
      `From the base, draw a curve across each strip in turn, parallel to that strip’s ${of(1)}.`,
  },
  [Op.Touch]: {
    noun: ({ of }) => `the tangent to the curve of ${of(1)}`,
    order: (_, { of }) =>
      `Slide a parallel to ${of(0)} until it just touches the curve of ${of(1)}.`,
  },
  [Op.Limit]: {
    noun: byName,
    order: (self, { of, step }) =>
      `Turn the crank until ${of(1)} is ${step.sense > 0 ? 'greatest' : 'least'}, and mark ${self} where ${of(0)} stands.`,
  },
  [Op.Trial]: found(byName),
  [Op.Settle]: {
    noun: ({ of }) => of(0),
    order: (self, { of }) => `Change ${self}, and draw all this again, until ${of(1)} is nothing.`,
  },
  [Op.AngleBetween]: {
    ...AN_ANGLE,
    order: (_, { of }) => `Measure the angle from ${of(0)} to ${of(1)}.`,
  },
  [Op.Unroll]: {
    noun: () => 'the unrolled arc',
    order: (_, { of }) => `Step off that angle’s arc along a line, with ${of(1)} for radius.`,
  },
  [Op.OnSheet]: A_TEST,
  [Op.Longer]: A_TEST,
  [Op.Ahead]: A_TEST,
  [Op.Branch]: A_TEST,
  [Op.Choose]: found(chosen),
};

function speaking(plan: Plan, index: number, drawing: Drawing | undefined): Speaking {
  const step = plan.steps[index];
  return { plan, step, index, drawing, of: (n) => noun(plan, step.inputs[n], drawing) };
}

const noun = (plan: Plan, index: number, drawing?: Drawing): string =>
  WORDS[plan.steps[index].op].noun(speaking(plan, index, drawing));

/** One step as an instruction to a draughtsman. With a drawing, it speaks only of the figure in use. */
export function describeStep(plan: Plan, index: number, drawing?: Drawing): string {
  const { op, inputs, isCalculated } = plan.steps[index];
  const order = WORDS[op].order(noun(plan, index, drawing), speaking(plan, index, drawing));
  const isByFormula = op === Op.Protractor ? plan.steps[inputs[1]].isCalculated : isCalculated;
  return isByFormula ? `${order.slice(0, -1)} (calculated, not drawn).` : order;
}

/** Which step an undefined value goes back to, and why it cannot be done. */
export function describeFailure(drawing: Drawing, index: number): string {
  const { step, reason } = drawing.failure(index);
  return `“${describeStep(drawing.plan, step, drawing).slice(0, -1)}” cannot be done: ${reason}.`;
}
