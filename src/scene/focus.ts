import { letterOf } from '../drafting/describe.ts';
import type { Drawing } from '../drafting/drawing.ts';
import { Op } from '../drafting/operations.ts';
import type { Mark, Plan, Step } from '../drafting/plan.ts';
import { captionOf } from '../drafting/stages.ts';
import { endsOf, sourceOf } from './transfers.ts';
import { incidenceOf, isExposed, lengthOf } from './visibility.ts';

/** A length that the compass takes from between two points, and lays off between two others. */
export interface Transfer {
  from: readonly [number, number];
  to: readonly [number, number];
}

/** What one captioned step makes and uses. */
export interface Focus {
  stage: number;
  /** The figures that it draws in. */
  own: string[];
  /** Those, and the ones that it takes something from. */
  figures: string[];
  steps: ReadonlySet<number>;
  marks: ReadonlySet<Mark>;
  transfers: Transfer[];
}

/** A shut macro may draw on the whole sheet. Beyond this many figures, its sources are left out of view. */
const MOST_FIGURES = 3;

/** The points, among some, that a caption spells out: A, E and M in "AE = AM". */
function namedIn(caption: string, plan: Plan, points: readonly number[]): number[] {
  const letters = points.map((point) => letterOf(plan.steps[point]) ?? '');
  const longestFirst = letters.filter(Boolean).sort((a, b) => b.length - a.length);
  const spell = (word: string): string[] | undefined => {
    if (word === '') return [];
    const first = longestFirst.find((letter) => word.startsWith(letter));
    const rest = first === undefined ? undefined : spell(word.slice(first.length));
    return first === undefined || !rest ? undefined : [first, ...rest];
  };
  const words = caption.match(/[\p{L}\p{N}′″]+/gu) ?? [];
  const named = new Set(words.flatMap((word) => spell(word) ?? []));
  return points.filter((_, n) => named.has(letters[n]));
}

function survey(drawing: Drawing, stage: number): Focus {
  const { plan } = drawing;
  const { inked, pointsOn } = incidenceOf(plan);
  const figureOf = (step: number) => plan.steps[step].figure;
  const drawn = inked.filter(
    (step) => plan.steps[step].stage <= stage && drawing.holds(plan.steps[step].guard),
  );
  const isDrawn = new Set(drawn);
  // A bare origin only says where a later step will begin.
  const isBare = (step: Step) => step.op === Op.Origin && letterOf(step) === undefined;
  const made = drawn.filter(
    (step) => plan.steps[step].stage === stage && !isBare(plan.steps[step]),
  );
  const shown = incidenceOf(plan).marks.filter(
    (mark) => mark.stage <= stage && drawing.holds(mark.guard),
  );
  const marked = shown.filter((mark) => mark.stage === stage);
  const traced = plan.traces.filter((trace) => trace.stage === stage && isExposed(plan, trace));
  const own = [
    ...new Set([...made.map(figureOf), ...[...marked, ...traced].map((one) => one.figure)]),
  ];
  // A step that only remarks on the last keeps its view.
  if (own.length === 0 && stage > 0) return focusOf(drawing, stage - 1);

  const [used, usedInside] = [new Set(made), new Set<number>()];
  const opened = new Set<number>();
  const use = (input: number, into: Set<number>): void => {
    if (input < 0) return;
    const index = drawing.chosen(input);
    const step = plan.steps[index];
    const ends = endsOf(plan, index);
    if (ends) ends.forEach((end) => use(end, into));
    else if (isDrawn.has(index)) {
      into.add(index);
      // A line is known by its points, where they are in another figure.
      if (step.kind === 'line' && into === used && !own.includes(step.figure))
        for (const point of pointsOn[index]) if (isDrawn.has(point)) into.add(point);
    } else if (step.stage === stage && step.copy === undefined && !opened.has(index)) {
      opened.add(index);
      for (const inner of step.inputs) use(inner, usedInside);
    }
  };
  for (const { inputs, copy } of made.map((step) => plan.steps[step]))
    if (copy === undefined) for (const input of inputs) use(input, used);
  const transfers = made.flatMap((point): Transfer[] => {
    const { op, inputs, copy } = plan.steps[point];
    const from = op === Op.Carry && copy === undefined && sourceOf(drawing, point);
    return from ? [{ from, to: [inputs[0], point] }] : [];
  });
  for (const { from } of transfers) for (const end of from) use(end, used);
  for (const { inputs } of marked) for (const input of inputs) use(input, used);
  for (const { point } of traced) use(point, used);

  const figuresOf = (steps: Iterable<number>) => new Set([...own, ...[...steps].map(figureOf)]);
  const all = figuresOf([...used, ...usedInside]);
  const figures = [...(all.size <= MOST_FIGURES ? all : figuresOf(used))];
  const points = drawn.filter((step) => plan.steps[step].copy === undefined);
  const caption = captionOf(drawing, stage);
  const named = own.flatMap((figure) =>
    namedIn(
      caption,
      plan,
      points.filter((step) => figureOf(step) === figure),
    ),
  );
  const steps = new Set([...used, ...usedInside, ...named]);

  const isUsed = (mark: Mark) =>
    (mark.kind === 'side' ? lengthOf(mark) : mark.inputs).every(
      (input) => plan.steps[input].kind === 'length' || steps.has(drawing.chosen(input)),
    );
  const marks = new Set([...marked, ...shown.filter(isUsed)]);
  return { stage, own, figures, steps, marks, transfers };
}

const surveys = new WeakMap<Plan, { tests: number[]; focuses: Map<string, Focus> }>();

/** It is the same object for as long as the same alternatives are in use. */
export function focusOf(drawing: Drawing, stage: number): Focus {
  const { plan } = drawing;
  const kept = surveys.get(plan) ?? {
    tests: plan.steps.flatMap(({ kind }, index) => (kind === 'test' ? [index] : [])),
    focuses: new Map<string, Focus>(),
  };
  surveys.set(plan, kept);
  const key = `${stage} ${kept.tests.map((test) => Number(drawing.holds(test))).join('')}`;
  const focus = kept.focuses.get(key) ?? survey(drawing, stage);
  kept.focuses.set(key, focus);
  return focus;
}
