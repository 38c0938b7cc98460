import { describe, expect, it } from 'vitest';
import { findConstruction } from '../../src/definition/registry.ts';
import {
  evaluate,
  mechanismSolver,
  replayPlan,
  savePlan,
  solveForces,
  sweep,
  verify,
} from '../../src/index.ts';
import { cross, dot, minus, plus, times } from '../../src/solver/vector.ts';
import { expectVerified, reference } from './support.ts';

const { presets } = findConstruction('forces');
const ANGLES = [0, 1e-7, 2, 4, 50, 90, 131, 180, 183, 270, 318, 360];
const SPEEDS = { unit: 'rpm', rows: [200, 260, 240, 210, 250, 230].map((rpm, n) => [60 * n, rpm]) };
const UNEVEN = { ...presets[0].engine, offset: '3 in', speed: SPEEDS };

const valuesAt = (engine, angle) =>
  Object.fromEntries(
    Object.entries(evaluate('forces', engine, { angle }).results).map(([name, result]) => [
      name,
      result.constructed,
    ]),
  );

describe('forces', () => {
  it.each(reference('forces'))('meets reference case %#', ({ engine, angle, exact, published }) => {
    const drawn = valuesAt(engine, angle);
    for (const [name, value] of Object.entries(exact))
      expect(Math.abs(drawn[name] / value - 1), name).toBeLessThan(1e-9);
    for (const [name, value] of Object.entries(published ?? {}))
      expect(Math.abs(drawn[name] / value - 1), name).toBeLessThan(0.025);
  });

  it.each([
    ...presets.map(({ name, engine }) => [name, engine]),
    ['at rest', { speed: 0, orientation: 'horizontal', pressure: '2 bar' }],
    ['G at the crosshead', { centreOfMass: '36 in' }],
    ['all the mass at the crosshead', { centreOfMass: '36 in', gyration: 0 }],
    ['all the mass at the pin', { centreOfMass: 0, gyration: 0 }],
    ['a changing speed and friction', { ...UNEVEN, orientation: 'vertical', friction: '900 N' }],
  ])('verifies: %s', (_, engine) => {
    const report = verify('forces', engine, { angles: ANGLES });
    expectVerified(report);
    expect(report.calculated).toEqual([]);
  });

  it.each(['horizontal', 'vertical'])('draws the torque of crank-effort, %s', (orientation) => {
    const [byForces, byEnergy] = ['forces', 'crank-effort'].map((sheet) =>
      sweep(sheet, { ...UNEVEN, orientation }, { step: 5 }).rows.map(
        ({ results }) => results.torque.constructed,
      ),
    );
    const peak = Math.max(...byEnergy);
    byForces.forEach((torque, n) =>
      expect(Math.abs(torque - byEnergy[n]) / peak).toBeLessThan(1e-6),
    );
  });

  it('takes friction against the piston’s motion, and none at a dead centre', () => {
    const engine = { rodMass: 0, friction: '100 N' };
    const pushes = [0, 40, 180, 220].map((angle) => valuesAt(engine, angle).pistonForce);
    [0, -100, 0, 100].forEach((push, n) => expect(pushes[n]).toBeCloseTo(push, 9));
  });

  it('finds two masses with the rod’s mass, centre and gyration', () => {
    const { firstMass, secondMass, secondMassDistance: GD } = valuesAt({}, 50);
    const [mass, BG, h] = [112 * 0.45359237, 24 * 0.0254, 13.2 * 0.0254];
    expect(firstMass + secondMass).toBeCloseTo(mass, 9);
    expect(firstMass * BG).toBeCloseTo(secondMass * GD, 9);
    expect(firstMass * BG ** 2 + secondMass * GD ** 2).toBeCloseTo(mass * h ** 2, 9);
  });

  it.each([
    ['secondMassDistance', 'a right angle on AG', 'E', 'radius of gyration h', 'distance of G'],
    ['secondMass', 'a share of BG/AB', 'the mass at D/product/denominator', 'span(B, E)', 'rod'],
    ['firstMass', 'a share of BG/AB', 'the mass at D/product/denominator', 'span(B, E)', 'rod'],
    [
      'correctionCouple',
      'h·AG for h²',
      'the h² over AB/ordinate',
      'radius of gyration h',
      'distance of G',
    ],
  ])('fails %s when it is drawn with %s', (result, _, point, right, wrong) => {
    const plan = savePlan('forces');
    const [, , , length] = plan.steps.find(({ as }) => as === `mechanism.${point}`).with;
    const check = () => {
      const { ok, results } = evaluate(replayPlan(plan), {}, { angle: 50 });
      const { constructed, solved } = results[result];
      return { ok, isFarOut: Math.abs(constructed / solved - 1) > 0.01 };
    };
    expect(length.use).toContain(right);
    expect(check()).toEqual({ ok: true, isFarOut: false });
    length.use = `mechanism.scale(${wrong}, length)`;
    expect(check()).toEqual({ ok: false, isFarOut: true });
  });

  it('takes the correction couple in the sense of Klein’s angular acceleration', () => {
    const { constructed } = evaluate('klein', {}, { angle: 50 }).results.rodAngularAcceleration;
    const excess = 112 * 0.45359237 * (12 * 24 - 13.2 ** 2) * 0.0254 ** 2;
    expect(valuesAt({}, 50).correctionCouple).toBeCloseTo(excess * constructed, 8);
  });
});

describe('solveForces', () => {
  const pivot = (name, x, y) => ({ name, kind: 'pivot', x, y });
  const slider = { name: 'S', kind: 'slider', length: 2, x: 0, y: 2.5, angle: 15, side: 'ahead' };
  const START = [pivot('O', 0, 0), { name: 'A', kind: 'crank', from: 'O', length: 0.5 }];
  const body = (from, to, mass) => ({ from, to, along: 0.4, across: 0.15, mass, gyration: 0.3 });
  const FOUR_BAR = {
    joints: [
      ...START,
      pivot('D', 2, 0.2),
      { name: 'B', kind: 'pin', from: 'A', length: 2, to: 'D', toLength: 1.5, side: 'left' },
      { name: 'E', kind: 'point', from: 'A', to: 'B', along: 1.2, across: 0.6 },
      { ...slider, from: 'E' },
    ],
    bodies: [body('O', 'A', 2), body('A', 'B', 3), body('D', 'B', 5), body('E', 'S', 7)],
    links: ['OA', 'ABE', 'DB', 'ES'],
  };
  const SHAPER = {
    joints: [
      ...START,
      pivot('D', 0.1, -1),
      { name: 'R', kind: 'lever', from: 'D', through: 'A', length: 3 },
      { ...slider, from: 'R' },
    ],
    bodies: [body('O', 'A', 2), body('D', 'R', 3), body('R', 'S', 5)],
    links: ['OA', 'DRA', 'RS'],
  };
  const [gravity, push] = [
    [1, -9],
    [-40, 11],
  ];

  /** Each body's centre, with its weight less its mass times its acceleration, by differences of places alone. */
  function byDifferences({ joints, bodies }, angle, [speed, speeding]) {
    const solve = mechanismSolver({ joints });
    const step = 1e-4;
    const turned = (time) => angle + ((speed * time + (speeding * time ** 2) / 2) * 180) / Math.PI;
    const motions = [-step, 0, step].map((time) => solve(turned(time)));
    const second = ([a, b, c]) => (a - 2 * b + c) / step ** 2;
    return bodies.map(({ from, to, along, across, mass, gyration }) => {
      const slopes = motions.map((one) => Math.atan2(...one.position(to, from).toReversed()));
      const centres = motions.map((one, n) => {
        const [cos, sin] = [Math.cos(slopes[n]), Math.sin(slopes[n])];
        return plus(one.position(from), [along * cos - across * sin, along * sin + across * cos]);
      });
      const acceleration = [0, 1].map((axis) => second(centres.map((centre) => centre[axis])));
      const force = times(minus(gravity, acceleration), mass);
      return { force, moment: cross(centres[1], force) - mass * gyration ** 2 * second(slopes) };
    });
  }

  it.each([FOUR_BAR, SHAPER])('holds every link and pin in balance, case %#', (linkage) => {
    const { joints, bodies, links } = linkage;
    const motion = mechanismSolver({ joints })(70).at(3, 5);
    const found = solveForces(motion, { bodies, gravity, forces: { S: push } });
    const own = byDifferences(linkage, 70, [3, 5]);
    const onPins = { O: found.fromFrame('O'), D: found.fromFrame('D') };
    onPins.S = plus(push, found.fromFrame('S'));
    links.forEach((link, n) => {
      let { force, moment } = own[n];
      for (const joint of link) {
        const onPin = found.fromLink(joint, joint === link[0] ? link[1] : link[0]);
        onPins[joint] = plus(onPins[joint] ?? [0, 0], onPin);
        force = minus(force, onPin);
        moment -= cross(motion.position(joint), onPin);
      }
      expect(Math.hypot(...force), link).toBeLessThan(1e-4);
      expect(moment, link).toBeCloseTo(n === 0 ? found.torque : 0, 3);
    });
    for (const [joint, force] of Object.entries(onPins))
      expect(Math.hypot(...force), joint).toBeLessThan(1e-9);
    const guide = [Math.cos(Math.PI / 12), Math.sin(Math.PI / 12)];
    expect(dot(found.fromFrame('S'), guide)).toBeCloseTo(0, 9);
  });
});
