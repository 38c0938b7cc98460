import { defineConstruction } from '../../src/api.ts';
import {
  AFTER_DALBY,
  builtToSize,
  fourCrankScales,
  OPENS_IN_BALANCE,
  polygonFigures,
  SECONDARY_COUPLE_NOTE,
} from '../balancing/four-crank.ts';
import { DOUBLED, sideFrame, square } from '../balancing/frames.ts';
import { UNIT } from '../balancing/paper.ts';
import { PARAMETERS, validate } from './parameters.ts';
import { cranksOf, predict } from './prediction.ts';
import { drawSymmetric } from './steps.ts';

export const balanceSymmetric = defineConstruction({
  name: 'balance-symmetric',
  title: 'Balancing a symmetrical four-crank engine',
  summary:
    'Dalby’s Case I: from the cylinder centre lines, the crank angles and masses that leave only a secondary couple.',
  notes: [
    `${AFTER_DALBY} His example works to three figures: x₁ = .908, x₂ = −.551, y₁ = .421, y₂ = −.834 and M₁/M₂ = .607. The page does not give its spans; the default, 3.25, is recovered from its coefficient 1.195.`,
    'The inner masses are 1, and so is the span from cylinder 1 to cylinder 4.',
    SECONDARY_COUPLE_NOTE,
  ],
  question: 'How can it be balanced?',
  opening: {
    sentence:
      'Given the cylinders’ spacing, Dalby finds the crank angles and masses with which four cranks balance each other.',
    answer: ['angle1', 'angle2', 'massRatio'],
    picture: ['side', 'end'],
  },
  parameters: PARAMETERS,
  presets: [
    {
      name: 'Dalby’s example',
      note: 'The example worked in “The Balancing of Engines”.',
      engine: { spanRatio: 3.25 },
    },
    { name: 'Evenly spaced cylinders', engine: { spanRatio: 3 } },
    { name: 'Cylinders in two pairs', engine: { spanRatio: 1.6 } },
  ],
  validate,
  scales: (engine, round) => fourCrankScales(cranksOf(engine), 1 / UNIT, round),
  figures: {
    side: { title: 'Side view', frame: (_, sizes) => sideFrame([-0.5, 0.5], sizes, 0) },
    quadratic: {
      title: 'Carlyle’s circle for μ',
      emphasis: 1.6,
      // The circle swells toward one of radius 1 about O as the spans become equal.
      frame: ({ spanRatio }) => {
        const swell = Math.max(0.5, UNIT / spanRatio);
        return { left: -Math.max(0.9, swell), right: UNIT + 0.1, bottom: -swell, top: UNIT + 0.1 };
      },
    },
    root: {
      title: 'The square root for x₂',
      frame: () => ({ left: -0.9, right: UNIT, bottom: -0.1, top: 1.1 }),
    },
    end: { title: 'End view', frame: () => square(UNIT + 0.2) },
    doubled: DOUBLED,
    ...polygonFigures('M₂'),
  },
  layout: [
    [['side'], ['quadratic', 'root'], ['end'], ['doubled']],
    [['primaryForce'], ['secondaryForce'], ['primaryCouple'], ['secondaryCouple']],
  ],
  draw: drawSymmetric,
  predict,
  opensIn: {
    ...OPENS_IN_BALANCE,
    engine: (_, { massRatio, angle1, angle2, angle3, angle4, position2, position3 }) =>
      builtToSize(
        [massRatio, 1, 1, massRatio],
        [angle1, angle2, angle3, angle4],
        [0, position2, position3, 1],
      ),
  },
});
