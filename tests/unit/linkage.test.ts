import { describe, expect, it } from 'vitest';
import { main } from '../../src/cli/main.ts';
import { findConstruction } from '../../src/definition/registry.ts';
import { givensOf } from '../../src/export/givens.ts';
import { paperUnit } from '../../src/export/page.ts';
import { evaluate, pencil, toSvg, verify } from '../../src/index.ts';
import { Session } from '../../src/session/session.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';
import { crank, fourBar, lever, pin, pivot, point, rowsOf, slider } from './linkage-support.ts';
import { expectVerifies, reference } from './support.ts';

const linkage = findConstruction('linkage');
const degrees = (radians) => (radians * 180) / Math.PI;
const resultOf = (engine, name) => evaluate('linkage', engine).results[name].constructed;

it.each(reference('linkage'))(
  'meets reference case %#',
  ({ engine, angle, exact, published = {} }) => {
    const { ok, complete, results } = evaluate('linkage', engine, { angle });
    expect([ok, complete]).toEqual([true, true]);
    for (const [name, value] of Object.entries<number>(exact)) {
      const share = name === 'inertiaTorque' ? 1e-6 : 1e-9;
      expect(Math.abs(results[name].constructed - value), name).toBeLessThan(
        share * Math.max(1, Math.abs(value)),
      );
    }
    for (const [name, value] of Object.entries<number>(published))
      expect(Math.abs(results[name].constructed / value - 1), name).toBeLessThan(0.025);
  },
);

it.each(linkage.presets)('verifies $name, with nothing calculated', ({ engine }) => {
  const report = verify('linkage', { ...engine, centres: 'shown' }, { step: 45 });
  expect(report).toMatchObject({ ok: true, complete: true, calculated: [] });
});

it('gives for a slider-crank what klein and inertia give', () => {
  const engine = {
    crank: '0.2 m',
    rod: '0.7 m',
    offset: '0.05 m',
    centreOfMass: '0.3 m',
    speed: '25 rad/s',
  };
  const rod = { gyration: '0.25 m', rodMass: '40 kg' };
  const joints = [pivot('C', 0, 0), crank('A', 'C', 0.2), slider('B', 'A', 0.7, 0, 0.05)];
  const bodies = [{ from: 'A', to: 'B', along: '0.3 m', mass: '40 kg', gyration: '0.25 m' }];
  const [klein, inertia] = [
    rowsOf('klein', engine, {}),
    rowsOf('inertia', { ...engine, ...rod }, {}),
  ];
  const rows = rowsOf('linkage', { joints, bodies, speed: engine.speed }, {});
  expect(rows).toHaveLength(12);
  rows.forEach((row, n) => {
    expect(-row['B.vx']).toBeCloseTo(klein[n].pistonVelocity, 9);
    expect(-row['B.ax']).toBeCloseTo(klein[n].pistonAcceleration, 9);
    expect(-row['AB.omega']).toBeCloseTo(klein[n].rodAngularVelocity, 9);
    expect(-row['AB.alpha']).toBeCloseTo(klein[n].rodAngularAcceleration, 9);
    expect(row['G₁.a']).toBeCloseTo(klein[n].centreAcceleration, 9);
    expect(row.v).toBeCloseTo(inertia[n].v, 9);
    expect(row.inertiaTorque / 0.2).toBeCloseTo(inertia[n].inertiaEffort, 3);
  });
});

it.each(['0 rad/s', '-9 rad/s'])('gives a flywheel’s torque as Iα, at %s', (speed) => {
  const bodies = [{ from: 'O', to: 'A', along: '0.1 m', mass: '5 kg', gyration: '0.3 m' }];
  const joints = [pivot('O', 0, 0), crank('A', 'O', 0.2)];
  const engine = { joints, bodies, speed, angularAcceleration: '4 rad/s^2' };
  expect(resultOf(engine, 'inertiaTorque')).toBeCloseTo(5 * (0.1 ** 2 + 0.3 ** 2) * 4, 6);
});

it.each([
  ['3 rad/s clockwise', -3],
  ['3 rad/s anticlockwise', 3],
  ['3 rad/s Counter-clockwise', 3],
  ['-3 rad/s', -3],
])('reads a speed of %s', (speed, omega) =>
  expect(resultOf({ speed }, 'OA.omega')).toBeCloseTo(omega, 12),
);

describe('strokes and swings', () => {
  /** Those results, once the solver has agreed with them. */
  function strokes(joints) {
    const { ok, complete, results } = evaluate('linkage', { joints, angle: 10, speed: '0 rpm' });
    expect([ok, complete]).toEqual([true, true]);
    const own = Object.keys(results).filter((name) => /stroke|swing|Ratio|Angle/.test(name));
    return Object.fromEntries(own.map((name) => [name, results[name].constructed]));
  }
  const near = (values) =>
    Object.fromEntries(
      Object.entries<number>(values).map(([name, value]) => [name, expect.closeTo(value, 6)]),
    );
  const shaper = (centres) => [
    pivot('Q', 0, 0),
    pivot('O', 0, centres),
    crank('A', 'O', 1),
    lever('R', 'Q', 'A', 4),
    slider('S', 'R', 9, 0, 4),
  ];
  const start = [pivot('O', 0, 0), crank('A', 'O', 1)];

  it('are those of a slotted lever’s tangents', () =>
    expect(strokes(shaper(2))).toMatchObject(
      near({
        'QR.swing': 60,
        'QR.startAngle': 330,
        'QR.endAngle': 210,
        'QR.timeRatio': 2,
        'S.stroke': 4,
        'S.timeRatio': 2,
      }),
    ));

  it.each([0, 1])('are those of a slider-crank’s dead centres, offset by %d', (offset) => {
    const [far, close] = [4, 2].map((reach) => degrees(Math.asin(offset / reach)));
    expect(strokes([...start, slider('B', 'A', 3, 0, offset)])).toEqual(
      near({
        'B.stroke': Math.sqrt(16 - offset ** 2) - Math.sqrt(4 - offset ** 2),
        'B.startAngle': 180 + close,
        'B.endAngle': far,
        'B.timeRatio': (180 + close - far) / (180 - close + far),
      }),
    );
  });

  it('are those of an oscillating cylinder’s tangents', () =>
    expect(strokes([...start, pivot('Q', 2, 0), lever('P', 'A', 'Q', 4)])).toMatchObject(
      near({ 'AP.swing': 60, 'AP.timeRatio': 2 }),
    ));

  it('leave out Whitworth’s lever, which goes round', () =>
    expect(Object.keys(strokes(shaper(0.5))).filter((name) => name.startsWith('QR'))).toEqual([]));

  it('have no ratio for a slider that never moves', () =>
    expect(strokes([...start, slider('B', 'O', 3, 0, 1)])).toEqual(
      near({ 'OB.swing': 0, 'B.stroke': 0 }),
    ));

  it('have no ratio for a slider that turns back four times', () => {
    const joints = [...start, slider('B', 'A', 3, 0, 0), slider('C', 'B', 2, 3, 0, 90)];
    const found = strokes(joints);
    expect(found['C.stroke']).toBeCloseTo(2 - Math.sqrt(3), 9);
    expect(found).not.toHaveProperty(['C.timeRatio']);
  });

  it.each([0, 1e-5, 1e-3, 3e-3, 0.01])(
    'are right for a toggle that goes %d over centre',
    (over) => {
      const joints = [...start, slider('B', 'A', 3, 0, 0), slider('C', 'B', 3, 4 - over, 0, 90)];
      expect(strokes(joints)['C.stroke']).toBeCloseTo(3 - Math.sqrt(9 - (2 - over) ** 2), 9);
    },
  );

  it('come and go as a drag makes the crank stop going round', () => {
    const session = new Session();
    session.ask({
      construction: 'linkage',
      engine: { joints: [...start, slider('B', 'A', 3, 0, 1)] },
    });
    const grip = session.sheet.setup.plan.grips[1];
    const hasRatio = [2.5, 1.5, 2.5].map((length) => {
      session.adjust(grip, length);
      expect(session.error).toBeUndefined();
      return session.sheet.setup.plan.measures.some(({ name }) => name === 'B.timeRatio');
    });
    expect(hasRatio).toEqual([true, false, true]);
  });

  it('cover only the range of a crank that cannot go round', () => {
    const joints = [pivot('O', 0, 0), crank('A', 'O', 2), slider('B', 'A', 1, 0, 0)];
    const end = setUp('linkage', { joints, angle: 10 }).cycle.range.to / degrees(1);
    const nearest = 2 * Math.cos(end) + Math.sqrt(1 - (2 * Math.sin(end)) ** 2);
    expect(strokes(joints)).toEqual(near({ 'B.stroke': 3 - nearest }));
  });
});

it('words its joints, masses and plots for a reader', () => {
  const engine = {
    joints: [...fourBar(4, 1, 4, 2), lever('R', 'Q', 'A', -1)],
    bodies: [{ from: 'A', to: 'B', along: '2 m', across: '-1 m', mass: '3 kg' }],
    plots: [{ result: 'B.vx' }],
  };
  const setup = setUp('linkage', engine);
  expect(givensOf(setup).map(({ label, value }) => `${label}: ${value}`)).toEqual(
    expect.arrayContaining([
      'Slotted lever QR: QR = 1 m, away from its block at A',
      'Mass of AB: 3 kg, centred 2 m from A, toward B, then 1 m to the right of AB',
    ]),
  );
  expect(toSvg('linkage', engine)).not.toMatch(/B\.v|Plot ?1|\(blue\)/);
});

it('does not list a choice of what to draw as a given', () => {
  const names = givensOf(setUp('linkage', { centres: 'hidden', paths: 'shown' })).map(
    ({ name }) => name,
  );
  expect([...new Set(names)]).toEqual(['joints', 'speed']);
});

describe('a crank that cannot go round', () => {
  // AB and QB fall in line where AQ is 5, and so where the crank is square to OQ.
  const engine = { joints: fourBar(4, 3, 2.5, 2.5), angle: 20, plots: [{ result: 'B.v' }] };
  const { from, to } = setUp('linkage', engine).cycle.range;

  it('has a range that stops just short of its dead points', () => {
    expect([from, to]).toEqual([-89.7, 89.7]);
    expectVerifies('linkage', engine, { step: 10 });
    expect(rowsOf('linkage', engine, {}).map(({ angle }) => angle)).toEqual([
      from,
      -60,
      -30,
      0,
      30,
      60,
      to,
    ]);
    expect(evaluate('linkage', engine, { angle: 300 }).angle).toBe(-60);
    expect(new Sheet(setUp('linkage', engine)).curves.flatMap((curve) => [...curve])).not.toContain(
      NaN,
    );
  });

  it('is printed and drawn by the pencil within it', async () => {
    expect(toSvg('linkage', engine).match(/>−\d+°</g)?.length).toBeGreaterThan(0);
    expect(paperUnit(setUp('linkage', engine), 'A3')).toBeGreaterThan(10);
    const { rows, results } = await pencil('linkage', engine, { runs: 40, step: 60 });
    expect(rows.map(({ angle }) => angle)).toEqual([from, -60, 0, 60, to]);
    expect(results['B.v'].typicalError).toBeGreaterThan(0);
    expect(results['B.x'].steps.map(({ step }) => step).toSorted((a, b) => a - b)).toEqual([1, 2]);
    expect(() => rowsOf('linkage', engine, { angles: [180] })).toThrow(
      'Give an angle from −89.7° to 89.7°',
    );
  });

  it('stops a drag and says why, swings in Play, and keeps its last drawing', () => {
    const session = new Session();
    session.ask({ construction: 'linkage', engine });
    session.adjust(session.sheet.setup.plan.grips[0], 120);
    expect([session.sheet.angle, session.limit]).toEqual([
      to,
      'Near 90°, links AB and QB fall in line.',
    ]);
    session.turnBy(10);
    session.turnBy(10);
    expect([session.sheet.angle, session.limit]).toEqual([79.7, undefined]);
    session.turnTo(180);
    expect(session.error.message).toContain('pin B cannot be placed with the crank at 180°');
    expect(session.sheet.angle).toBe(79.7);
  });

  it('stops where a parallelogram could change its form, between whole degrees', () => {
    const joints = [
      pivot('O', 0, 0),
      pivot('Q', 4, 0.03),
      crank('A', 'O', 1),
      pin('B', 'A', Math.hypot(4, 0.03), 'Q', 1),
    ];
    const { range } = setUp('linkage', { joints }).cycle;
    expect(range.stops).toEqual(
      ['0.4', '180.4'].map((at) => `Near ${at}°, links AB and QB fall in line.`),
    );
    expectVerifies('linkage', { joints }, { step: 20 });
  });

  it('is drawn within its range if no angle is given', () =>
    expect(evaluate('linkage', { joints: fourBar(4, 3, 1.2, 0.9) })).toMatchObject({
      angle: 0,
      ok: true,
    }));

  it('takes whichever of two ranges holds the angle', () => {
    const joints = fourBar(4, 3, 1, 3.5);
    expect([60, -60].map((angle) => evaluate('linkage', { joints }, { angle }).ok)).toEqual([
      true,
      true,
    ]);
    expect(() => evaluate('linkage', { joints }, { angle: 0 })).toThrow('Shorten QB');
  });
});

const START = fourBar(4, 1, 4, 2).slice(0, 3);

it.each([
  [
    [pin('B', 'A', 1, 'Q', 1)],
    /pin B cannot be placed .* anywhere else: A and Q are .* apart.*Lengthen/,
  ],
  [[slider('B', 'A', 1, 0, 5)], /slider B .* from the guide, and AB is only 1 m/],
  [[pin('B', 'A', 4, 'X', 2)], /joints.3.to: pin B refers to "X", but there is no such joint/],
  [[pin('B', 'A', 4, 'C', 2), pin('C', 'B', 4, 'Q', 2)], /pin B refers to "C".*solved together/],
  [[point('B', 'A', 'Q', 1)], /point B must be in one moving link/],
  [[pin('B', 'A', 4, 'A', 2)], /pin B refers to A twice/],
  [[pin('a', 'A', 4, 'Q', 2)], /too like the earlier joint A/],
  [[pin('B.1', 'A', 4, 'Q', 2)], /no name for a joint/],
  [[pin('B', 'A', 4, 'Q', 2, 'ahead')], /pin B must be left or right/],
  [[pin('B', 'A', 0, 'Q', 2)], /pin B needs a length that is more than zero/],
  [[{ ...pin('B', 'A', 4, 'Q', 2), toLength: undefined }], /pin B needs its "toLength"/],
  [[{ ...pivot('B', 1, 1), length: '1 m' }], /pivot B takes no "length"/],
  [[slider('OA', 'A', 4, 0, 0)], /two parts would be called OA/],
  [[crank('B', 'Q', 1)], /A is the crank already/],
])('refuses bad joints, case %#', (more, message) =>
  expect(() => evaluate('linkage', { joints: [...START, ...more] })).toThrow(message),
);

it('refuses a body in no link, and a plot of no result', () => {
  const bodies = [{ from: 'A', to: 'Q', mass: '1 kg' }];
  expect(() => evaluate('linkage', { bodies })).toThrow('body 1 must be in one moving link');
  expect(() => evaluate('linkage', { plots: [{ result: 'QB.omga' }] })).toThrow(
    'Did you mean "QB.omega"?',
  );
});

it('prints a table of the main results, and says how to get the rest', async () => {
  let text = '';
  const stream = { write: (more) => (text += more) };
  await main(['table', 'linkage', '--step', '180'], { stdout: stream, stderr: stream });
  expect(text).toMatch(/^ *angle +A\.v +A\.a +B\.v +B\.a +solver$/m);
  expect(text).toMatch(/^QB\.swing +° +61\.8846 +61\.8846$/m);
  expect(text).toContain('--format csv or json');
});

it('draws thirty joints', () => {
  const joints = fourBar(4, 1, 4, 2);
  while (joints.length < 30)
    joints.push(slider(`S${joints.length}`, joints.at(-1).name, 5, 0, joints.length % 2));
  expectVerifies('linkage', { joints }, { step: 120 });
});
