import { defineConstruction, InputError } from '../../src/api.ts';
import { PARAMETERS, validateSteady } from '../klein/parameters.ts';
import { PISTON_CURVES, pistonScales, steadyFigure } from '../klein/sheet.ts';
import { SLIDER_CRANK } from '../slider-crank/prediction.ts';
import { PRESETS } from '../slider-crank/presets.ts';
import { predict } from './prediction.ts';
import { drawBennett } from './steps.ts';

export const bennett = defineConstruction({
  name: 'bennett',
  title: 'Bennett’s construction',
  summary: 'The piston’s acceleration, from one mark on the rod and three right angles.',
  notes: [
    'The piston’s velocity and acceleration are positive toward the crankshaft. The crank must be steady, and the line of stroke must pass through the crankshaft.',
  ],
  question: 'How fast do the parts move?',
  opening: {
    sentence:
      'Mark one point on the rod, once for all. Three lines with the set square then give the piston’s acceleration at any crank angle.',
    answer: ['pistonVelocity', 'pistonAcceleration'],
    picture: ['mechanism'],
  },
  parameters: PARAMETERS,
  presets: PRESETS.filter(({ engine }) => !engine.offset),
  validate(engine, show) {
    validateSteady(engine, show);
    if (engine.offset === 0) return;
    const fix = 'Set it to 0, or use Klein’s or Ritterhaus’s construction.';
    throw new InputError(`Bennett’s construction is wrong with an offset. ${fix}`, 'offset');
  },
  scales: (engine, round) => pistonScales(engine, round),
  figures: {
    mechanism: steadyFigure('Bennett’s figure'),
    quarter: {
      title: 'The crank at a quarter turn, for L',
      emphasis: 1.5,
      scales: { length: 'lengths' },
    },
    curves: PISTON_CURVES,
  },
  layout: [[['mechanism']], [['quarter'], ['curves']]],
  draw: drawBennett,
  mechanism: SLIDER_CRANK,
  predict,
});
