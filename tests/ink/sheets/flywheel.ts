import type { Meaning, Solved } from '../meanings.ts';

const [CRANK, ROD, SPEED, MASS] = [0.25, 0.9, 23, 60];
const radians = (degrees: number) => (degrees * Math.PI) / 180;

const headEnd = ({ angle }) => 4e5 + 3e5 * Math.cos(radians(angle - 45));
const travel = (angle: number) =>
  CRANK * (1 - Math.cos(radians(angle))) +
  ROD -
  Math.sqrt(ROD ** 2 - (CRANK * Math.sin(radians(angle))) ** 2);
/** With a massless rod, it is the piston's mass times the square of its travel for each radian. */
const partsInertia = ({ angle }: Solved) =>
  MASS * ((travel(angle + 0.01) - travel(angle - 0.01)) / radians(0.02)) ** 2;

export default {
  engine: {
    crank: `${CRANK} m`,
    rod: `${ROD} m`,
    speed: `${SPEED} rad/s`,
    centreOfMass: '0.35 m',
    rodMass: 0,
    reciprocatingMass: `${MASS} kg`,
    bore: '0.25 m',
    speedFluctuation: 0.05,
    pressure: {
      unit: 'Pa',
      rows: Array.from({ length: 24 }, (_, n) => [15 * n, headEnd({ angle: 15 * n })]),
    },
  },
  views: {
    indicator: {
      across: [({ angle }) => travel(angle) / (2 * CRANK), 'ratio'],
      curves: [['head end', headEnd, 'pressure']],
    },
    torque: { curves: [['torque', 'torque', 'torque', { scale: 'torque' }]] },
    energy: {
      curves: [['energy', 'energy', 'energy', { scale: 'energy' }]],
      lengths: [['ΔE', 'energyFluctuation', 'energy', 'energy']],
    },
    speed: {
      curves: [
        ['speed', ({ trueSpeed }) => trueSpeed - SPEED, 'angularVelocity', { scale: 'speed' }],
      ],
    },
    flywheel: {
      lengths: [
        ['k', 'speedFluctuation', 'ratio', 'k'],
        ['I', 'flywheelInertia', 'momentOfInertia', 'I'],
      ],
    },
    wittenbauer: {
      across: [partsInertia, 'momentOfInertia'],
      curves: [
        [
          'work',
          (solved) => solved.energy + (partsInertia(solved) * SPEED ** 2) / 2,
          'energy',
          { scale: 'energy' },
        ],
      ],
    },
  },
} satisfies Meaning;
