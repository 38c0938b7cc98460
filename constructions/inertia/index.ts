import { defineConstruction } from '../../src/sheet/construction.ts';
import { validateInertia } from '../slider-crank/parameters.ts';
import {
  curveScales,
  inertiaCycle,
  MECHANISM,
  mechanismScale,
  onPinTravel,
  TRIANGLE,
} from '../slider-crank/sheet.ts';
import { PARAMETERS, validateNeighbour } from './parameters.ts';
import { predict } from './prediction.ts';
import { drawInertia } from './steps.ts';

export const inertia = defineConstruction({
  name: 'inertia',
  title: 'The inertia of the connecting rod',
  summary:
    'MacGregor’s short method: the instant centre, similar triangles and a normal give S′ − S.',
  notes: [
    'After J. G. MacGregor, “On the Graphical Treatment of the Inertia of the Connecting Rod” (1892).',
    'The paper says that vv touches VV at 90° and lies under it elsewhere. That holds only with G at the crank pin; otherwise the curves cross. For the default engine vv rises through VV at 68.60°, peaks at 79.13° and crosses back at 90°, so ff changes sign before 90°. The method is right, and the sheet shows what it gives.',
  ],
  parameters: PARAMETERS,
  validate: (engine, show) => {
    validateInertia(engine, show);
    validateNeighbour(engine);
  },
  cycle: inertiaCycle,
  scales: (engine, round) => ({
    length: mechanismScale(engine, round, 5.2),
    ...curveScales(engine, round),
  }),
  figures: {
    mechanism: MECHANISM,
    triangle: TRIANGLE,
    curves: {
      title: 'Fig. 2. Curves on the base of pin travel',
      scales: { travel: 'base', velocity: 'VV and vv', acceleration: 'ff', force: 'ff as S′ − S' },
      graph: onPinTravel({ velocity: 'purple', acceleration: 'orange' }),
    },
  },
  layout: [[['mechanism'], ['triangle', 'curves']]],
  draw: drawInertia,
  predict,
});
