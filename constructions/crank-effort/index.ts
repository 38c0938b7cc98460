import {
  defineConstruction,
  formatNumber,
  type Peak,
  type Show,
  type WorkingTable,
} from '../../src/api.ts';
import { SLIDER_CRANK } from '../slider-crank/prediction.ts';
import { PRESETS } from '../slider-crank/presets.ts';
import {
  CURVES,
  MECHANISM,
  REDUCED_PARALLELS,
  onPinTravel,
  TRIANGLE,
} from '../slider-crank/sheet.ts';
import { cycleOf, TOWARD_A_POLE } from './cycle.ts';
import { PARAMETERS, validate, variantOf } from './parameters.ts';
import { predict } from './prediction.ts';
import { effortScales, INDICATOR } from './scales.ts';
import { drawEffort } from './steps.ts';

/** The paper's question, answered from the constructed curves. */
function masslessError(
  measured: Readonly<Record<string, number>>,
  show: Show,
  peak: Peak,
): WorkingTable {
  const greatest = Math.abs(peak('effort').value);
  const worst = peak('inertiaEffort');
  const row = (when: string, error: number) => {
    // Less than this is the rounding in a drawn normal.
    const shown = Math.abs(error) < 1e-6 * Math.abs(worst.value) ? 0 : error;
    const sense =
      shown === 0 ? 'right' : `${show(Math.abs(shown), 'force')} too ${shown > 0 ? 'high' : 'low'}`;
    return {
      cells: [
        when,
        sense,
        greatest > 0 ? `${formatNumber((100 * Math.abs(shown)) / greatest, 3)}%` : '–',
      ],
    };
  };
  return {
    title: 'How wrong is a massless rod at this speed?',
    columns: ['Crank angle', 'Its effort is', 'Of the greatest effort'],
    rows: [
      row('Here', measured.inertiaEffort),
      row(`At worst, ${formatNumber(worst.angle, 4)}°`, worst.value),
    ],
  };
}

export const crankEffort = defineConstruction({
  name: 'crank-effort',
  title: 'Crank effort and torque',
  summary: 'From the pressures to the turning moment, with and without the rod’s inertia.',
  notes: [
    'Pressures act on the piston as given, so with one side open to the air give gauge pressures. A table that spans 720° makes a four-stroke cycle.',
    'The figures of the presets are illustrative, and come from no real engine.',
  ],
  question: 'What turns the shaft?',
  opening: {
    sentence:
      'The force on the piston, less what the moving parts take, is carried to the crank pin to find the torque that turns the shaft.',
    answer: ['torque', 'power'],
    picture: ['effort'],
  },
  parameters: PARAMETERS,
  presets: PRESETS,
  validate,
  cycle: (engine) => cycleOf(engine, TOWARD_A_POLE),
  scales: effortScales,
  figures: {
    mechanism: MECHANISM,
    effort: {
      title: 'Crank effort',
      scales: { effortTravel: 'base', effort: 'P, S′, S and S′ − S', torque: 'S as torque' },
      graph: onPinTravel({ effort: 'ink', torque: 'blue' }, 'effortTravel'),
    },
    triangle: TRIANGLE,
    indicator: INDICATOR,
    curves: { ...CURVES, scales: { ...CURVES.scales, force: 'ff as S′ − S, and P − P′' } },
  },
  layout: [
    [['mechanism'], ['effort']],
    [['indicator', 'triangle'], ['curves']],
  ],
  variant: variantOf,
  draw: drawEffort,
  mechanism: SLIDER_CRANK,
  predict,
  uncounted: new RegExp(`${REDUCED_PARALLELS.source}|strip`),
  workings: (_, measured, show, peak) => [masslessError(measured, show, peak)],
});
