// What things are called to a reader, who must be able to tell every line from every other.

import { describeStep, isLetter } from '../drafting/describe.ts';
import { Op } from '../drafting/operations.ts';
import { isBaseLine } from '../drafting/plan.ts';
import { formatQuantity, plural } from '../input/format.ts';
import { letterOn } from '../scene/visibility.ts';
import { type Draft, valueIn } from './draft.ts';

const BEARINGS = ['to the right', 'upward', 'to the left', 'downward'];

export const bearingOf = (x: number, y: number): string =>
  BEARINGS[Math.round(Math.atan2(y, x) / (Math.PI / 2)) & 3];

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A label without its capital, unless that is a point's letter. */
export const inSentence = (label: string): string =>
  label.replace(/^[A-Z](?=[a-z]{2})/, (first) => first.toLowerCase());

const pair = (from: string, to: string) =>
  isLetter(from) && isLetter(to) ? from + to : `${from} to ${to}`;

/** One of the two points that a tangent is drawn through. */
export function isNeighbour({ plan: { steps } }: Draft, step: number): boolean {
  const { op, source } = steps[steps[step].station];
  return op === Op.ShiftedAngle && !source;
}

function lineName(draft: Draft, index: number, isBrief: boolean): string {
  const { plan } = draft;
  const step = plan.steps[index];
  const { op, inputs, figure } = step;
  const of = (n: number) => nameOf(draft, inputs[n], true);
  if (op === Op.Join)
    return isNeighbour(draft, inputs[0]) ? `the tangent at ${of(0)}` : pair(of(0), of(1));
  const [first, second] = draft
    .all('point', figure)
    .filter((point) => letterOn(plan, point) && !isNeighbour(draft, point))
    .filter((point) => draft.liesOn(point, index))
    .filter((point, n, [one]) => n === 0 || !draft.isTwin(point, draft, one));
  if (second !== undefined) return pair(nameOf(draft, first), nameOf(draft, second));
  if (op === Op.Protractor)
    return isBaseLine(plan, step)
      ? `the level line through ${of(0)}`
      : `the line from ${of(0)} at ${of(1)}`;
  if (op === Op.Touch)
    return `the line that touches the curve of ${of(1)} on its ${step.sense > 0 ? 'left' : 'right'}`;
  if (op !== Op.Parallel && op !== Op.Perpendicular) return 'the line';
  const level = plan.steps.findIndex((one) => one.figure === figure && isBaseLine(plan, one));
  return `the ${op} through ${of(1)}${isBrief || inputs[0] === level ? '' : ` to ${of(0)}`}`;
}

/** A line is named once for each of its crossings, and naming it is slow. */
const lineNames = new WeakMap<Draft, Map<string, string>>();

function keptLineName(draft: Draft, index: number, isBrief: boolean): string {
  const [kept, key] = [lineNames.get(draft) ?? new Map<string, string>(), `${index} ${isBrief}`];
  lineNames.set(draft, kept);
  const name = kept.get(key) ?? lineName(draft, index, isBrief);
  kept.set(key, name);
  return name;
}

export function nameOf(draft: Draft, index: number, isBrief = false): string {
  const { plan } = draft;
  const { op, kind, inputs, name, copy, label, source } = plan.steps[index];
  const of = (n: number) => nameOf(draft, inputs.at(n) as number, true);
  if (op === Op.Choose) return of(1);
  if (kind === 'line') return keptLineName(draft, index, isBrief);
  if (kind === 'circle') return `the circle about ${of(0)} of radius ${of(1)}`;
  if (kind === 'point') {
    const letter = letterOn(plan, index) ?? `“${name?.split('/').at(-1)}”`;
    return copy === undefined || isNeighbour(draft, index) ? letter : `${letter} repeated`;
  }
  if (op === Op.Span || op === Op.Along) return pair(of(-2), of(-1));
  if (op === Op.StepOff) return `the sum of ${of(0)} over the cycle`;
  if (op === Op.FollowRays) return `the height that rays parallel to ${of(1)} climb to`;
  if (op === Op.LookUp) return `the ${label} at ${of(1)}`;
  if (source?.form !== 'constant' || source.label !== undefined)
    return `the ${label?.replace(/,$/, '') ?? kind}`;
  return kind === 'angle' ? `${source.constant}°` : plural(source.constant, 'division');
}

/** A given with its present value, such as `Crank: 200 mm`. */
export function givenLabel(draft: Draft, step: number, angle: number): string {
  const { scales, units } = draft.trials.setup;
  const { kind, scale, source, sense } = draft.plan.steps[step];
  const name = capital(nameOf(draft, step).replace(/^the /, '')) + (sense < 0 ? ', clockwise' : '');
  if (source?.form === 'constant' || (scale === undefined && kind !== 'angle')) return name;
  const { size = 1, dimension = 'angle' } = scale === undefined ? {} : scales[scale];
  const value = sense * draft.at(angle).amount(step) * size;
  return `${name}: ${formatQuantity(value, dimension, units, 4)}`;
}

/** A stroke as an instruction. `before` is the draft without it, whose lines do not yet go by the new point. */
export function orderFor(draft: Draft, index: number, before: Draft, angle?: number): string {
  const { op, inputs, copy } = draft.plan.steps[index];
  const of = (n: number) =>
    nameOf(inputs[n] < before.plan.steps.length ? before : draft, inputs[n]);
  const self = nameOf(draft, index);
  if (copy !== undefined) return `Repeat the work at another crank angle, for ${self}.`;
  if (op === Op.Carry) {
    const { values } = draft.at(angle ?? 0);
    const [[x, y], [X, Y]] = [valueIn(values, inputs[0]), valueIn(values, index)];
    const way = angle === undefined ? '' : `, ${bearingOf(X - x, Y - y)}`;
    return `From ${of(0)}, lay off ${of(2)} along ${of(1)}${way}. Mark its end ${self}.`;
  }
  if (op === Op.Join)
    return isNeighbour(draft, inputs[0]) ? `Draw ${self}.` : `Join ${of(0)} to ${of(1)}.`;
  if (op === Op.Circle) return `Draw ${self}.`;
  if (op === Op.Touch) return `Parallel to ${of(0)}, draw ${self}.`;
  if (op === Op.Parallel || op === Op.Perpendicular)
    return `Through ${of(1)}, draw the ${op} to ${of(0)}.`;
  if (op === Op.Meet || op.startsWith('cut')) return `Mark ${self} where ${of(0)} cuts ${of(1)}.`;
  return describeStep(draft.plan, index);
}
