import { describe, expect, test } from 'vitest';
import { describeStep } from '../../src/drafting/describe.ts';
import {
  accelerationOf,
  constructions,
  defineConstruction,
  evaluate,
  multiply,
  positionOf,
  reckoner,
  register,
  velocityOf,
  verify,
} from '../../src/index.ts';
import { Session } from '../../src/session/session.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';

const joints = [
  { name: 'O', kind: 'pivot', x: 0, y: 0 },
  { name: 'A', kind: 'crank', from: 'O', length: 'crank' },
];

/** A crank alone, with whatever `more` draws on it. */
const crankWith = (more, changes = {}) =>
  defineConstruction({
    name: 'trial',
    title: 'Trial',
    parameters: { crank: '0.2 m', speed: '5 rad/s', angle: 30 },
    scales: () => ({
      length: { dimension: 'length', size: 0.1 },
      velocity: { dimension: 'velocity', size: 0.5 },
      acceleration: { dimension: 'acceleration', size: 2.5 },
      wrong: { dimension: 'acceleration', size: 2 },
      gain: { dimension: 'ratio', size: 0.25 },
    }),
    figures: { only: { title: 'Only' } },
    mechanism: { joints },
    draw(draw) {
      const O = draw.origin('O');
      const [base, axis, crank] = [0, 90, 'angle'].map((angle) => draw.protractor(O, angle));
      const r = draw.scale('crank', 'length');
      const A = draw.means(draw.carry('A', O, crank, r), positionOf('A'));
      const V = draw.scale({ rate: 'speed', radius: 'crank' }, 'velocity');
      more(draw, { O, A, r, V, base, crank, corner: { foot: O, base, axis } });
    },
    ...changes,
  });

const inward =
  (scale) =>
  (draw, { corner, V, r }) =>
    draw.measure('f', multiply(draw, 'f', corner, [V, V, r]), {
      label: 'f',
      scale,
      means: accelerationOf('A'),
    });

test('a curve reads an author’s graph at the length that is drawn for each angle', () => {
  const sheet = crankWith((draw, { O, A, base }) => {
    const chord = draw.span(draw.carry('start', O, base, draw.scale('crank', 'length')), A);
    const graph = { label: 'treble', from: 'length', to: 'length', read: (_, __, x) => 3 * x };
    draw.trace(draw.carry('P', O, base, draw.lookUp(chord, graph)), { name: 'P' });
  });
  const [curve] = new Sheet(setUp(sheet)).curves;
  expect([curve[2 * 60], curve[2 * 180]]).toEqual([expect.closeTo(6, 9), expect.closeTo(12, 9)]);
});

describe('a meaning', () => {
  const velocity =
    (way) =>
    (draw, { O, crank, V }) =>
      draw.means(draw.carry('a', O, draw.perpendicular(crank, O), V, way), velocityOf('A'));

  test('is all that a check needs', () => {
    expect(verify(crankWith(velocity('ahead')), {}, { step: 30 })).toMatchObject({
      ok: true,
      complete: true,
      calculated: [],
      points: { agree: 24 },
      agreed: { mechanics: 24, algebra: 0 },
    });
    expect(evaluate(crankWith(inward('acceleration'))).results.f).toMatchObject({
      constructed: expect.closeTo(5, 12),
      solved: expect.closeTo(5, 12),
    });
  });

  test('fails a point that is drawn the wrong way', () => {
    expect(verify(crankWith(velocity('behind')), {}, { step: 30 }).firstFailure).toMatchObject({
      name: 'a',
      error: expect.closeTo(4, 12),
    });
  });

  test('checks the copies in a repeat too', () => {
    const repeated = crankWith((draw, { A }) => draw.repeat('later', A, 40));
    expect(evaluate(repeated).points.at(-1)).toMatchObject({
      name: 'A (later)',
      status: 'agrees',
      solved: [expect.closeTo(0.684040287), expect.closeTo(1.879385242)],
    });
  });
});

test('a length is doubled by laying it off twice', () => {
  const doubled = crankWith((draw, { corner, r }) =>
    draw.measure('stroke', reckoner(draw, corner).double('stroke', r), {
      label: 'Stroke',
      scale: 'length',
    }),
  );
  expect(evaluate(doubled).results.stroke.constructed).toBeCloseTo(0.4, 14);
});

describe('a calculated given', () => {
  test.each([
    ['a formula', { label: 'answer', at: ({ crank }, angle) => crank * Math.cos(angle) }, 'length'],
    ['a 1 on a scale of ratio', { label: 'answer', constant: 1 }, 'gain'],
  ])('is shown: %s', (_, given, scale) => {
    const construction = crankWith((draw) => draw.scale(given, scale));
    expect(verify(construction, {}, { angles: [0] }).calculated).toEqual(['answer']);
    const { plan } = setUp(construction);
    expect(describeStep(plan, plan.steps.length - 1)).toBe(
      'Take the answer off the scale (calculated, not drawn).',
    );
  });

  test.each(constructions())('is nowhere in $name', (construction) => {
    const table = {
      unit: 'rpm',
      rows: [
        [0, 230],
        [90, 250],
        [180, 235],
        [270, 245],
      ],
    };
    const hasSpeedTable = construction.parameters.speed?.table === 'speed';
    const engines = [
      {},
      ...(construction.presets ?? []).map(({ engine }) => engine),
      ...(hasSpeedTable ? [{ speed: table }, { angularAcceleration: '9 rad/s^2' }] : []),
    ];
    const drawn = engines.flatMap((engine) => {
      try {
        return setUp(construction, engine).plan.steps;
      } catch (error) {
        // Some sheets are for a steady speed only.
        if (
          error.name === 'InputError' &&
          !construction.presets?.some((preset) => preset.engine === engine)
        )
          return [];
        throw error;
      }
    });
    expect(drawn.length).toBeGreaterThan(0);
    expect(drawn.filter(({ isCalculated }) => isCalculated).map(({ label }) => label)).toEqual([]);
  });
});

test.each([
  [/no mark "lenght".*"length"/, (draw, { O, A }) => draw.mark('lenght', [O, A])],
  [
    /mark "length".*no colour "bleu".*blue/,
    (draw, { O, A }) => draw.mark('length', [O, A], { colour: 'bleu' }),
  ],
  [
    /curve "path".*no colour "gold"/,
    (draw, { A }) => draw.trace(A, { name: 'path', colour: 'gold' }),
  ],
  [
    /Point "B".*no way "forward".*ahead, behind/,
    (draw, { O, base, r }) => draw.carry('B', O, base, r, 'forward'),
  ],
  [/no parameter "crnak".*"crank"/, (draw) => draw.scale('crnak', 'length')],
  [
    /grip "Pin".*no parameter "angel"/,
    (draw, { O, A }) => draw.drag(A, { parameter: 'angel', label: 'Pin', about: O }),
  ],
  [/no figure "other"/, (draw) => draw.figure('other')],
  [/no scale "lengths"/, (draw) => draw.scale('crank', 'lengths')],
  [/Point "B" needs a line, but was given a point/, (draw, { A, base }) => draw.meet('B', base, A)],
  [
    /mark "arrow" needs a point, but was given a line/,
    (draw, { A, base }) => draw.mark('arrow', [A, base]),
  ],
  [/mark "arrow" needs a list of: point, point/, (draw, { A }) => draw.mark('arrow', [A])],
  [
    /Result "x" needs a length or an angle, but was given a point/,
    (draw, { A }) => draw.measure('x', A, {}),
  ],
  [
    /"either" needs a test/,
    (draw, { r }) =>
      draw.either(
        r,
        () => {},
        () => {},
      ),
  ],
  [
    /crank needs a scale of length, but "velocity" is a scale of velocity/,
    (draw) => draw.scale('crank', 'velocity'),
  ],
  [
    /Point "A" needs a scale of velocity, but "length"/,
    (draw, { A }) => draw.means(A, velocityOf('A'), { scale: 'length' }),
  ],
  [/Point "A" needs a meaning/, (draw, { A }) => draw.means(A, 'velocity')],
  [
    /needs a scale of length × length/,
    (draw) => draw.scale({ pole: 'velocity', from: ['length', 'length'] }),
  ],
  [/angle is wanted, and the crank is not one/, (draw, { O }) => draw.protractor(O, 'crank')],
  [
    /Point "B" is carried from "A", which is not on its line/,
    (draw, { A, base, r }) => draw.carry('B', A, base, r),
  ],
  [/scale "wrong" is 2 m\/s².*velocity² over length, 2.5 m\/s²/, inward('wrong')],
])('a slip is refused as it is recorded: %s', (message, slip) => {
  expect(() => setUp(crankWith(slip))).toThrow(message);
});

test('a slip in steps that a drag first needs is refused when the drag ends', () => {
  const slip = (draw, { A, base, r }) => draw.carry('B', A, base, r);
  const sheet = crankWith(undefined, {
    variant: ({ crank }) => crank > 0.25,
    draw: (draw, isLong) => crankWith(isLong ? slip : () => {}).draw(draw),
  });
  setUp(sheet, { crank: '0.3 m' }, { held: setUp(sheet) });
  expect(() => setUp(sheet, { crank: '0.3 m' })).toThrow('not on its line');

  const session = new Session();
  session.ask({ construction: register(sheet).name });
  session.hold();
  session.adjust({ parameter: 'crank', scale: 'length' }, 0.3);
  session.release();
  expect(session.isHeld).toBe(false);
  expect(session.error.message).toContain('not on its line');
});

describe('a tick is not given', () => {
  const unmeant = (draw, { O, base, r }) => draw.carry('B', O, base, r);

  test('for what is unchecked, and origins do not count', () => {
    expect(verify(crankWith(unmeant), {}, { angles: [10] })).toMatchObject({
      ok: true,
      complete: false,
      unchecked: ['B'],
      points: { agree: 1, fail: 0, unchecked: 1 },
    });
    expect(evaluate(crankWith(unmeant))).toMatchObject({ ok: true, complete: false });
  });

  test('for the solver’s NaN, and the drawing is not blamed', () => {
    const lost = crankWith(unmeant, { predict: () => ({ points: { only: { B: [NaN, NaN] } } }) });
    expect(verify(lost, {}, { angles: [10] })).toMatchObject({
      ok: false,
      firstFailure: {
        name: 'B',
        isUnsolved: true,
        reason: expect.stringContaining('solver found no answer'),
      },
    });
  });
});
