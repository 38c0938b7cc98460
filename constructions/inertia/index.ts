import { defineConstruction } from '../../src/api.ts';
import { validateInertia } from '../slider-crank/parameters.ts';
import { SLIDER_CRANK } from '../slider-crank/prediction.ts';
import { PRESETS } from '../slider-crank/presets.ts';
import {
  CURVES,
  inertiaCycle,
  MECHANISM,
  REDUCED_PARALLELS,
  shortMethodScales,
  TRIANGLE,
} from '../slider-crank/sheet.ts';
import { PARAMETERS, validateNeighbour } from './parameters.ts';
import { predict } from './prediction.ts';
import { drawInertia } from './steps.ts';

export const inertia = defineConstruction({
  name: 'inertia',
  title: 'Inertia of the connecting rod',
  summary:
    'MacGregor’s short method: the instant centre, similar triangles and a normal give S′ − S.',
  notes: [
    'After J. G. MacGregor, “On the Graphical Treatment of the Inertia of the Connecting Rod” (1892).',
    'The paper says that vv touches VV at 90° and lies under it elsewhere. The curves only touch if G is at the crank pin; otherwise they cross. For the default engine vv rises through VV at 68.60°, peaks at 79.13° and crosses back at 90°, so ff changes sign before 90°. The method is right, and the sheet shows what it gives.',
  ],
  question: 'How much does the rod’s inertia matter?',
  opening: {
    engine: { angle: 30 },
    sentence:
      'A swinging rod takes effort from the crank pin as it speeds up, and gives it back as it slows. MacGregor finds how much, with ruler and compass alone.',
    answer: 'inertiaEffort',
    picture: ['mechanism'],
  },
  parameters: PARAMETERS,
  presets: PRESETS,
  validate: (engine, show) => {
    validateInertia(engine, show);
    validateNeighbour(engine);
  },
  cycle: inertiaCycle,
  scales: (engine, round) => shortMethodScales(engine, round, engine.speed.period),
  figures: { mechanism: MECHANISM, triangle: TRIANGLE, curves: CURVES },
  layout: [[['mechanism'], ['triangle', 'curves']]],
  draw: drawInertia,
  mechanism: SLIDER_CRANK,
  predict,
  uncounted: REDUCED_PARALLELS,
});
