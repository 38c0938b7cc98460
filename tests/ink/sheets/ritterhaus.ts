import type { Meaning } from '../meanings.ts';

export default {
  engine: { crank: '0.25 m', rod: '0.6 m', offset: '0.05 m', speed: '23 rad/s' },
  views: {
    mechanism: {
      lengths: [
        [['C', 'K'], 'pistonVelocity', 'velocity', 'velocities'],
        [['C', 'N'], 'pistonAcceleration', 'acceleration', 'accelerations'],
      ],
    },
    curves: {
      curves: [
        ['velocity', 'pistonVelocity', 'velocity', { scale: 'velocity' }],
        ['acceleration', 'pistonAcceleration', 'acceleration', { scale: 'acceleration' }],
      ],
    },
  },
} satisfies Meaning;
