import type { Meaning, Solved } from '../meanings.ts';

const [ROD, TO_G, GYRATION] = [0.9, 0.35, 0.32];
const radians = (degrees: number) => (degrees * Math.PI) / 180;

const headEnd = ({ angle }) => 4e5 + 3e5 * Math.cos(radians(angle - 45));
const shareOfStroke = ({ angle }: Solved) =>
  (1 - Math.cos(radians(angle))) / 2 +
  (ROD - Math.sqrt(ROD ** 2 - (0.25 * Math.sin(radians(angle))) ** 2)) / 0.5;
/** The pin's load along a direction that is fixed in the frame. */
const toward =
  (direction: number) =>
  ({ angle, tangentialForce, radialForce }: Solved) =>
    tangentialForce * Math.sin(radians(direction - angle)) -
    radialForce * Math.cos(radians(direction - angle));

export default {
  engine: {
    crank: '0.25 m',
    rod: `${ROD} m`,
    speed: '23 rad/s',
    centreOfMass: `${TO_G} m`,
    gyration: `${GYRATION} m`,
    rodMass: '47 kg',
    reciprocatingMass: '20 kg',
    bore: '0.25 m',
    pressure: {
      unit: 'Pa',
      rows: Array.from({ length: 24 }, (_, n) => [15 * n, headEnd({ angle: 15 * n })]),
    },
  },
  views: {
    mechanism: { lengths: [['h', () => GYRATION, 'length', 'lengths']] },
    indicator: { across: [shareOfStroke, 'ratio'], curves: [['head end', headEnd, 'pressure']] },
    polygon: {
      lengths: [
        ['P', 'pistonForce', 'force', 'forces'],
        ['Y', 'guideForce', 'force', 'forces'],
        ['R₁', 'crossheadForce', 'force', 'forces'],
        ['R₂', 'crankPinForce', 'force', 'forces'],
      ],
    },
    bearing: {
      across: [toward(0), 'force'],
      curves: [['R₂', toward(90), 'force']],
    },
    pin: {
      across: ['tangentialForce', 'force'],
      curves: [['R₂', 'radialForce', 'force']],
    },
    curves: {
      curves: [
        ['S', 'tangentialForce', 'force', { scale: 'S, U and Y′' }],
        ['S', 'torque', 'torque', { scale: 'S as torque' }],
        ['U', 'radialForce', 'force'],
        ['Y′', 'guideForce', 'force'],
      ],
    },
  },
} satisfies Meaning;
