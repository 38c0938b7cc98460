import { describe, expect, test } from 'vitest';
import {
  findRoot,
  integrate,
  mechanismSolver,
  productRule,
  solveForces,
  vectors,
} from '../../src/index.ts';

const { cross, dot, minus, moved, norm, plus, times, turned } = vectors;

/** Every kind of joint: a four-bar whose coupler point drives a slotted lever and its ram. */
const joints = [
  { name: 'O', kind: 'pivot', x: 0, y: 0 },
  { name: 'Q', kind: 'pivot', x: 0.2, y: 0 },
  { name: 'P', kind: 'pivot', x: 0.05, y: -0.3 },
  { name: 'A', kind: 'crank', from: 'O', length: 0.06 },
  { name: 'B', kind: 'pin', from: 'A', length: 0.18, to: 'Q', toLength: 0.15, side: 'left' },
  { name: 'C', kind: 'point', from: 'A', to: 'B', along: 0.08, across: 0.05 },
  { name: 'R', kind: 'lever', from: 'P', through: 'C', length: 0.6 },
  { name: 'S', kind: 'slider', from: 'R', length: 0.25, x: 0, y: 0.33, angle: 10, side: 'behind' },
];
const [speed, angularAcceleration] = [7, -11];
const solve = mechanismSolver({ joints }, { speed, angularAcceleration });
const ANGLES = [0, 37, 90, 180, 251, 270];
const near = (vector, digits) => vector.map((part) => expect.closeTo(part, digits));

const bodies = [
  { from: 'A', to: 'B', along: 0.07, across: 0.02, mass: 3, gyration: 0.06 },
  { from: 'Q', to: 'B', along: 0.05, mass: 2, gyration: 0.04 },
  { from: 'P', to: 'R', along: 0.3, mass: 5, gyration: 0.17 },
  { from: 'R', to: 'S', along: 0.1, mass: 1, gyration: 0.07 },
  { from: 'S', mass: 8 },
];

function centreOf(motion, { from, to, along = 0, across = 0 }) {
  if (!to) return motion.position(from);
  const link = motion.position(to, from);
  const unit = times(link, 1 / norm(link));
  return moved(moved(motion.position(from), unit, along), turned(unit), across);
}

/** The first and second rates in time of something that depends on the crank angle, by differences. */
function rates(angle, of) {
  const dt = 2e-5;
  const at = (t) =>
    of(solve(angle + ((speed * t + (angularAcceleration * t * t) / 2) * 180) / Math.PI));
  const [before, now, after] = [-dt, 0, dt].map(at);
  return [
    times(minus(after, before), 0.5 / dt),
    times(minus(plus(after, before), times(now, 2)), dt ** -2),
  ];
}

describe.each(ANGLES)('at %d°', (angle) => {
  const motion = solve(angle);

  test('every link has its length, on its own side', () => {
    const length = (from, to) => norm(minus(motion.position(to), motion.position(from)));
    const lengths = [length('A', 'B'), length('Q', 'B'), length('P', 'R'), length('R', 'S')];
    expect(lengths).toEqual(near([0.18, 0.15, 0.6, 0.25], 14));
    expect(cross(motion.position('Q', 'A'), motion.position('B', 'A'))).toBeGreaterThan(0);
    expect(cross(motion.position('C', 'P'), motion.position('R', 'P'))).toBeCloseTo(0, 14);
    expect(cross(vectors.heading(10), minus(motion.position('S'), [0, 0.33]))).toBeCloseTo(0, 14);
    expect(motion.position('S', 'R')[0]).toBeLessThan(0);
  });

  test('velocities and accelerations are the rates of the places', () => {
    for (const joint of ['A', 'B', 'C', 'R', 'S']) {
      const [velocity, acceleration] = rates(angle, (at) => at.position(joint));
      expect(motion.velocity(joint)).toEqual(near(velocity, 6));
      expect(motion.acceleration(joint)).toEqual(near(acceleration, 4));
    }
    const [[omega], [alpha]] = rates(angle, (at) => [
      Math.atan2(...at.position('C', 'P').toReversed()),
      0,
    ]);
    expect([motion.angularVelocity('P', 'C'), motion.angularAcceleration('P', 'C')]).toEqual(
      near([omega, alpha], 4),
    );
  });

  test('the joint forces meet the balance of power, and of momentum', () => {
    const [gravity, cut] = [
      [0, -9.8],
      [40, 5],
    ];
    const forces = solveForces(motion, { bodies, gravity, forces: { S: cut } });
    let [power, needed] = [dot(cut, motion.velocity('S')), times(cut, -1)];
    for (const body of bodies) {
      const [velocity, acceleration] = rates(angle, (at) => centreOf(at, body));
      const force = times(minus(acceleration, gravity), body.mass);
      const { from, to, mass, gyration } = body;
      const spin = to
        ? motion.angularVelocity(from, to) * motion.angularAcceleration(from, to) * gyration ** 2
        : 0;
      power -= dot(force, velocity) + mass * spin;
      needed = plus(needed, force);
    }
    expect(forces.torque * speed).toBeCloseTo(power, 3);
    expect(['O', 'Q', 'P', 'S'].map((joint) => forces.fromFrame(joint)).reduce(plus)).toEqual(
      near(needed, 3),
    );
    expect(plus(forces.fromLink('B', 'A'), forces.fromLink('B', 'Q'))).toEqual(near([0, 0], 9));
  });
});

test('links that do not reach give NaN, and a joint that is not there is named', () => {
  const short = joints.with(4, { ...joints[4], length: 0.01, toLength: 0.02 });
  expect(mechanismSolver({ joints: short })(30).position('B')).toEqual([NaN, NaN]);
  expect(() => mechanismSolver({ joints: joints.slice(1) })).toThrow('Joint "A" refers to "O"');
});

test('quadrature keeps a corner, and a root is found, even at a jump', () => {
  const ramp = (x) => Math.max(0, x - 1.234);
  const rest = 3 - 1.234;
  expect(integrate(ramp, [0, 3], [1.234], 1)).toBeCloseTo(rest ** 2 / 2, 14);
  const exact = rest * Math.sin(3) + Math.cos(3) - Math.cos(1.234);
  expect(productRule(ramp, 3, [1.234], 6)(Math.cos)).toBeCloseTo(exact, 9);
  expect(findRoot(Math.cos, 0, 3)).toBeCloseTo(Math.PI / 2, 13);
  expect(findRoot((x) => (x < 0.3 ? -1 : 50), 0, 1)).toBeCloseTo(0.3, 11);
  expect(findRoot(Math.cos, 0, 1)).toBeNaN();
});
