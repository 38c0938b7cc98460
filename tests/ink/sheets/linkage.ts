import type { Meaning } from '../meanings.ts';

const joints = [
  { name: 'O', kind: 'pivot', x: '0 m', y: '0 m' },
  { name: 'Q', kind: 'pivot', x: '0.2 m', y: '0 m' },
  { name: 'A', kind: 'crank', from: 'O', length: '0.06 m' },
  { name: 'B', kind: 'pin', from: 'A', length: '0.2 m', to: 'Q', toLength: '0.15 m', side: 'left' },
];

export default {
  engine: {
    joints,
    speed: '30 rad/s',
    bodies: [{ from: 'A', to: 'B', along: '0.09 m', mass: '1.2 kg', gyration: '0.06 m' }],
    plots: [{ result: 'B.vx' }, { result: 'QB.omega' }],
    paths: 'hidden',
  },
  angle: 110,
  views: {
    velocity: { lengths: [[['a', 'b'], 'AB.relative', 'velocity', 'velocities']] },
    acceleration: {
      lengths: [[['x₁', 'b′'], 'AB.tangential', 'acceleration', 'accelerations']],
    },
    curves: {
      curves: [
        ['vv', 'v', 'velocity', { scale: 'vv' }],
        ['ff', 'inertiaTorque', 'torque', { scale: 'ff as torque' }],
      ],
    },
    plots: {
      curves: [
        ['1: velocity of B along x', 'B.vx', 'velocity', { scale: 'curve 1' }],
        ['2: angular velocity of QB', 'QB.omega', 'angularVelocity', { scale: 'curve 2' }],
      ],
    },
  },
} satisfies Meaning;
