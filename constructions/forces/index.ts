import { defineConstruction, STANDARD_GRAVITY } from '../../src/api.ts';
import { cycleOf } from '../crank-effort/cycle.ts';
import { periodOf, validate } from '../crank-effort/parameters.ts';
import { INDICATOR, loadScales } from '../crank-effort/scales.ts';
import { pistonScales } from '../klein/sheet.ts';
import { SLIDER_CRANK } from '../slider-crank/prediction.ts';
import { PRESETS } from '../slider-crank/presets.ts';
import { onPinTravel } from '../slider-crank/sheet.ts';
import { PARAMETERS, variantOf } from './parameters.ts';
import { predict } from './prediction.ts';
import { drawForces } from './steps.ts';

const POLAR = { emphasis: 1.3, graph: { across: 'load', up: { load: 'ink' } } } as const;
/** The polygon is drawn to this many divisions for the largest force, and the diagrams to half as many. */
const POLYGON_SIZE = 7;
/** In divisions: the engine's length, and the crank pin's greatest acceleration toward the shaft. */
const [ENGINE_SIZE, ACCELERATION_SIZE] = [14, 3];

export const forces = defineConstruction({
  name: 'forces',
  title: 'Forces on the bearings',
  summary:
    'The loads on the guide, the crosshead, the crank pin and the main bearing, from the rod’s two equivalent masses and a polygon of forces.',
  notes: [
    'The crank is taken as balanced, so the main bearing carries the same load as the crank pin. The load on the guide is positive upward in the figure, and leaves out the weight of the reciprocating parts.',
    'The figures of the presets are illustrative, and come from no real engine.',
  ],
  question: 'What do the bearings carry?',
  opening: {
    engine: { angle: 45 },
    sentence:
      'Two masses stand for the rod and show where its inertia force acts. A polygon of forces then gives the load on each bearing.',
    answer: ['crankPinForce', 'guideForce', 'torque'],
    picture: ['mechanism'],
  },
  parameters: PARAMETERS,
  presets: PRESETS,
  validate,
  cycle: cycleOf,
  scales(engine, round) {
    const speed = engine.speed.greatest || 1;
    const {
      length,
      velocity,
      acceleration: arrow,
    } = pistonScales(engine, round, speed, ENGINE_SIZE);
    const acceleration = round('acceleration', (engine.crank * speed ** 2) / ACCELERATION_SIZE);
    const loads = loadScales(engine, round, {
      rodShare: 1 / 2,
      divisions: POLYGON_SIZE,
      least: engine.friction,
    });
    const force = loads.force.size;
    const travel =
      engine.distanceScale ?? round('length', (1.4 * engine.crank * periodOf(engine)) / 360).size;
    const curve = engine.speed.points > 1 ? (engine.velocityScale ?? velocity.size) : 0;
    return {
      length,
      acceleration,
      arrow: { ...arrow, label: 'Arrow for F' },
      ...loads,
      load: { dimension: 'force', size: 2 * force, label: 'Bearing load' },
      travel: { dimension: 'length', size: travel },
      torque: { dimension: 'torque', size: 2 * force * engine.crank },
      couple: { dimension: 'torque', size: force * length.size },
      mass: { dimension: 'mass', size: force / acceleration.size },
      weight: { dimension: 'mass', size: force / STANDARD_GRAVITY },
      pinSpeed: { ...velocity, size: Math.sqrt(acceleration.size * length.size) },
      velocity: { dimension: 'velocity', size: curve },
      subnormal: { dimension: 'acceleration', size: curve ** 2 / travel },
    };
  },
  figures: {
    mechanism: {
      title: 'The rod’s inertia force',
      scales: { length: 'lengths' },
      emphasis: 1.2,
      frame({ crank, rod, offset, gyration }, { length }) {
        const half = (1.3 * crank + Math.abs(offset)) / length;
        return {
          left: (-1.5 * crank) / length,
          right: (rod + 1.12 * crank) / length,
          top: Math.max(half, (Math.min(gyration, rod / 2) + crank + Math.abs(offset)) / length),
          bottom: -half,
        };
      },
    },
    accelerations: {
      title: 'Accelerations',
      scales: { acceleration: 'accelerations' },
      fills: true,
    },
    indicator: INDICATOR,
    polygon: {
      title: 'Polygon of forces',
      scales: { force: 'forces' },
      fills: true,
      emphasis: 1.5,
    },
    bearing: { title: 'Main bearing', ...POLAR },
    pin: { title: 'Crank pin', ...POLAR },
    curves: {
      title: 'Loads on pin travel',
      scales: { travel: 'base', load: 'S, U and Y′', torque: 'S as torque', velocity: 'VV' },
      graph: onPinTravel({ load: 'ink', torque: 'blue' }),
    },
  },
  layout: [
    [['mechanism'], ['accelerations'], ['polygon']],
    [['indicator'], ['bearing'], ['pin'], ['curves']],
  ],
  variant: variantOf,
  draw: drawForces,
  mechanism: SLIDER_CRANK,
  predict,
});
