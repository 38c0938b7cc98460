import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { verify } from '../../src/index.ts';
import { Drawing } from '../../src/drafting/drawing.ts';
import { Op, OPERATIONS } from '../../src/drafting/operations.ts';
import { ancestry } from '../../src/drafting/plan.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Checker, hasFailed } from '../../src/verify/checker.ts';
import { verifySetup } from '../../src/reports/library.ts';

export const reference = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/reference/${name}.json`, import.meta.url), 'utf8'));

export const UNEVEN = {
  unit: 'rpm',
  rows: [
    [0, 240],
    [40, 250],
    [100, 262],
    [170, 245],
    [230, 228],
    [300, 231],
  ],
};

/** Every point is defined, predicted and within its tolerance. */
export function expectVerified(report) {
  expect(report.firstFailure).toBeUndefined();
  expect(report.unchecked).toEqual([]);
  expect(report.points.agree).toBeGreaterThan(0);
}

export const expectVerifies = (construction, engine, options) =>
  expectVerified(verify(construction, engine, options));

/** The same, with every parallel and perpendicular made by compass. */
export function expectVerifiesByCompass(construction, engine, options = { step: 5 }) {
  const { steps } = setUp(construction, engine).plan;
  const setup = setUp(construction, engine, { toggled: steps.flatMap(({ opens }) => opens ?? []) });
  expect(setup.plan.steps.length).toBeGreaterThan(steps.length);
  expectVerified(verifySetup(setup, options));
}

const SLIP = 0.01;

const SPOILERS = {
  point: (v, at, times) => ((v[at] += times * SLIP), (v[at + 1] += (times * SLIP) / 2)),
  length: (v, at) => (v[at] += SLIP),
  angle: (v, at) => (v[at] += SLIP),
  circle: (v, at) => (v[at + 2] += SLIP),
  line(v, at) {
    const turn = Math.atan2(v[at + 1], v[at]) + SLIP;
    v.set([Math.cos(turn), Math.sin(turn), v[at + 2] + SLIP], at);
  },
};

/**
 * Spoils in turn each step that a point or result is built from. The checks must fail, and the
 * first wrong point must be the spoilt one, or be built from it. Returns how many were spoilt.
 */
export function expectEverySlipCaught(construction, engine, angle) {
  const setup = setUp(construction, engine);
  const { steps, measures } = setup.plan;
  const checker = new Checker(setup);
  const clean = new Drawing(setup.plan, setup);
  clean.turnTo(angle);
  const checked = [
    ...checker.check(clean).points.map(({ index }) => index),
    ...measures.map(({ step }) => step),
  ];
  const inputsInUse = ({ op, inputs }) => {
    // A gauge that is out by the same at every angle has its limits in the same places.
    if (op === Op.Limit) return [inputs[0]];
    return op === Op.Choose ? [inputs[clean.holds(inputs[0]) ? 1 : 2]] : inputs;
  };
  const isUsed = ancestry(steps, checked, inputsInUse);

  const spoilable = steps.flatMap(({ op, guard }, index) =>
    OPERATIONS[op].instrument && op !== Op.StepOff && isUsed[index] && clean.holds(guard)
      ? [index]
      : [],
  );
  for (const index of spoilable) {
    const drawing = new Drawing(setup.plan, setup, (step, values) => {
      if (step !== index) return;
      const { kind, phase } = steps[index];
      // A sum over the cycle lies hundreds of divisions out, and is held to a share of its size.
      const isSum = kind === 'point' && phase === 'summary';
      SPOILERS[kind](
        values,
        3 * index,
        isSum ? Math.max(1, Math.hypot(...clean.position(index)) / 20) : 1,
      );
    });
    drawing.turnTo(angle);
    const { points, results } = checker.check(drawing);
    const first = points.find(hasFailed)?.index ?? results.find(hasFailed)?.measure.step;
    const what = `step ${index} (${steps[index].kind} ${steps[index].name ?? ''})`;
    expect(first, `${what} went unnoticed`).toBeDefined();
    if (steps[index].kind === 'point') expect(first, what).toBe(index);
    else expect(ancestry(steps, [first])[index], what).toBe(true);
  }
  return spoilable.length;
}

/** Whether a text names a point, a length or a curve, at either size. */
export const isLabel = ({ font }) => font === 'letter' || font === 'word';
