import { defineConstruction } from '../../src/api.ts';
import { PARAMETERS, validateSteady } from '../klein/parameters.ts';
import { PISTON_CURVES, pistonScales, steadyFigure } from '../klein/sheet.ts';
import { SLIDER_CRANK } from '../slider-crank/prediction.ts';
import { PRESETS } from '../slider-crank/presets.ts';
import { predict } from './prediction.ts';
import { drawRitterhaus } from './steps.ts';

export const ritterhaus = defineConstruction({
  name: 'ritterhaus',
  title: 'Ritterhaus’s construction',
  summary: 'The piston’s acceleration from its velocity, by one parallel and two right angles.',
  notes: [
    'The piston’s velocity and acceleration are positive toward the crankshaft. The crank must be steady.',
  ],
  question: 'How fast do the parts move?',
  opening: {
    sentence:
      'From the point that gives the piston’s velocity, three lines with the set square give its acceleration. No compass is needed.',
    answer: ['pistonVelocity', 'pistonAcceleration'],
    picture: ['mechanism'],
  },
  parameters: PARAMETERS,
  presets: PRESETS,
  validate: validateSteady,
  scales: (engine, round) => pistonScales(engine, round),
  figures: { mechanism: steadyFigure('Ritterhaus’s figure'), curves: PISTON_CURVES },
  layout: [[['mechanism']], [['curves']]],
  draw: drawRitterhaus,
  mechanism: SLIDER_CRANK,
  predict,
});
