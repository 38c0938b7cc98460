import type { Meaning, Solved } from '../meanings.ts';

const [MASS, FRACTION, ACCELERATION] = [200, 0.6, 0.3 * 20 ** 2];

/** The two cranks are at right angles, so together they act as one at 45°, which is √2 times as heavy. */
const part =
  (share: number, of: (angle: number) => number) =>
  ({ angle }: Solved) =>
    share * Math.SQRT2 * MASS * ACCELERATION * of(((angle + 45) * Math.PI) / 180);

export default {
  engine: { crank: '0.3 m', speed: '20 rad/s', revolvingMass: '90 kg', fraction: FRACTION },
  views: {
    share: {
      lengths: [
        ['revolving', () => 90, 'mass', 'masses'],
        ['c·m', () => FRACTION * MASS, 'mass', 'masses'],
      ],
    },
    couple: {
      lengths: [
        ['2', 'couple2', 'massCouple', 'm·r·z'],
        ['B', 'coupleB', 'massCouple', 'm·r·z'],
      ],
    },
    force: {
      lengths: [
        ['1', 'moment1', 'massMoment', 'm·r'],
        ['A', 'momentA', 'massMoment', 'm·r'],
      ],
    },
    hammer: { lengths: [['H', 'hammerBlow', 'force', 'H']] },
    tractive: { lengths: [['T', 'tractiveVariation', 'force', 'T']] },
    swaying: { lengths: [['S', 'swayingCouple', 'torque', 'S']] },
    residual: {
      across: [part(1 - FRACTION, Math.cos), 'force'],
      curves: [['residual', part(-FRACTION, Math.sin), 'force', { scale: 'R' }]],
      lengths: [['R', 'residualForce', 'force', 'R']],
    },
  },
} satisfies Meaning;
