import { defineConstruction } from '../../src/api.ts';
import {
  AFTER_DALBY,
  builtToSize,
  fourCrankScales,
  OPENS_IN_BALANCE,
  polygonFigures,
  ratio,
  SECONDARY_COUPLE_NOTE,
} from '../balancing/four-crank.ts';
import { DOUBLED, sideFrame, square } from '../balancing/frames.ts';
import { UNIT } from '../balancing/paper.ts';
import { END_MASSES, PARAMETERS, validate } from './parameters.ts';
import { cranksOf, predict, sharedOut } from './prediction.ts';
import { drawUnsymmetric } from './steps.ts';

export const balanceUnsymmetric = defineConstruction({
  name: 'balance-unsymmetric',
  title: 'Balancing an unsymmetrical four-crank engine',
  summary:
    'Dalby’s Case II, derived and not printed: from two crank angles, the other two, the masses and the centre lines.',
  notes: [
    `${AFTER_DALBY} The page sets this problem, with β = 100° and δ = 90°, but breaks off before its answer and omits the equations that it cites. This construction and its figures are derived from the three conditions of balance. They are not Dalby’s printed ones.`,
    'An engine exists while β and δ are both under 120°, and 2·cos ½β·cos ½δ is at most 1. The shaded arcs show how far each can go while the other is held. Near the lower ends of the arcs an inner cylinder may reach or pass an outer one.',
    'Crank 1 has angle 0, mass 1 and position 0, and crank 4 has position 1. γ₁ is the greater of the two angles found; the mirror image of the engine balances too.',
    SECONDARY_COUPLE_NOTE,
  ],
  question: 'How can it be balanced?',
  opening: {
    sentence:
      'Given two of the angles between four cranks, the drawing finds the other two, with which the cranks can balance each other.',
    answer: ['gamma1', 'gamma2'],
    picture: ['end', 'side'],
  },
  parameters: PARAMETERS,
  presets: [
    {
      name: 'Dalby’s problem',
      note: 'The problem set in “The Balancing of Engines”.',
      engine: { beta: 100, delta: 90 },
    },
    { name: 'Equal angles', engine: { beta: 100, delta: 100 } },
    { name: 'On the edge, γ₁ = γ₂', engine: { beta: 90, delta: 90 } },
  ],
  validate,
  scales: (engine, round) => {
    const scales = fourCrankScales(sharedOut(cranksOf(engine)), 1 / END_MASSES, round);
    const unitCouple = ratio((scales.couple.size * END_MASSES) / UNIT);
    return { ...scales, unitCouple: { ...unitCouple, label: 'Couple, with M₁ as 1' } };
  },
  figures: {
    angles: {
      title: 'Range of β and δ (derived)',
      emphasis: 1.7,
      frame: () => ({ ...square(UNIT + 0.2), left: -1 }),
    },
    end: { title: 'End view', frame: () => square(UNIT + 0.2) },
    side: {
      title: 'Side view',
      frame: (engine, sizes) => {
        const { position2 = 0, position3 = 0 } = predict(engine, sizes).results;
        return sideFrame([0, position2, position3, 1], sizes, 7);
      },
    },
    doubled: DOUBLED,
    primaryTrials: {
      title: 'Two trials, primary',
    },
    secondaryTrials: {
      title: 'Two trials, secondary',
    },
    share: { title: 'Where the gap vanishes' },
    ...polygonFigures('M₁ + M₄'),
  },
  layout: [
    [['angles'], ['end'], ['side']],
    [['doubled'], ['primaryTrials'], ['secondaryTrials'], ['share']],
    [['primaryForce'], ['secondaryForce'], ['primaryCouple'], ['secondaryCouple']],
  ],
  draw: drawUnsymmetric,
  predict,
  opensIn: {
    ...OPENS_IN_BALANCE,
    engine: (_, { mass2, mass3, mass4, angle2, angle3, angle4, position2, position3 }) =>
      builtToSize(
        [1, mass2, mass3, mass4],
        [0, angle2, angle3, angle4],
        [0, position2, position3, 1],
      ),
  },
});
