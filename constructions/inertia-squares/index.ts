import { defineConstruction, type Sizes } from '../../src/api.ts';
import {
  CHOSEN_SCALES,
  type InertiaEngine,
  LINKAGE,
  ROD_INERTIA,
  validateInertia,
} from '../slider-crank/parameters.ts';
import { SLIDER_CRANK } from '../slider-crank/prediction.ts';
import { PRESETS } from '../slider-crank/presets.ts';
import {
  curveScales,
  inertiaCycle,
  lengthScales,
  MECHANISM,
  REDUCED_PARALLELS,
  onPinTravel,
  TRIANGLE,
} from '../slider-crank/sheet.ts';
import { predict } from './prediction.ts';
import { drawSquares } from './steps.ts';

/** The base, and room after it for lengths laid off from its end. Those that run to infinity leave the frame. */
const baseAndRod = ({ crank, rod, speed }: InertiaEngine, { travel, length }: Sizes) => ({
  right: (crank * speed.period * Math.PI) / 180 / travel + Math.max(1.05, (1.15 * rod) / length),
});

export const inertiaSquares = defineConstruction({
  name: 'inertia-squares',
  title: 'Inertia of the rod, by squares',
  summary: 'MacGregor’s long method: ω², k² by parallel lines, their product, and its tangent.',
  notes: [
    'The paper sets this method out first, and then calls it laborious. It gives the same S′ − S as the short one.',
  ],
  question: 'How much does the rod’s inertia matter?',
  opening: {
    engine: { angle: 30 },
    sentence:
      'The rod’s energy goes as ω²k². The slope of that curve gives the effort that the rod takes from the crank pin.',
    answer: 'inertiaEffort',
    picture: ['rates'],
  },
  parameters: { ...LINKAGE, ...ROD_INERTIA, ...CHOSEN_SCALES },
  presets: PRESETS,
  validate: validateInertia,
  cycle: inertiaCycle,
  scales(engine, round) {
    // Squares stay on the sheet only if the rod and V are about one division each.
    const length = round('length', engine.rod / 1.1);
    const turns = engine.speed.period / 360;
    const curves = curveScales(engine, round, {
      cranksToADivision: 3 * turns,
      divisionsOfSpeed: 1.2 / Math.sqrt(turns),
    });
    const omega = curves.velocity.size / length.size;
    return {
      ...lengthScales(engine, length),
      ...curves,
      omega: { dimension: 'angularVelocity', size: omega, label: 'ω' },
      omegaSquared: { dimension: 'angularVelocitySquared', size: omega ** 2, label: 'ω²' },
      kSquared: { dimension: 'area', size: length.size ** 2, label: 'k²' },
      energy: { dimension: 'velocitySquared', size: curves.velocity.size ** 2, label: 'ω²k²' },
    };
  },
  figures: {
    mechanism: MECHANISM,
    triangle: TRIANGLE,
    rates: {
      title: 'The curves of ω and ω²',
      scales: { travel: 'base', velocity: 'VV', omega: 'ω', omegaSquared: 'ω²' },
      frame: (engine, sizes) => ({ ...baseAndRod(engine, sizes), bottom: -0.1 }),
      emphasis: 1.7,
      graph: onPinTravel({ omega: 'pink', omegaSquared: 'teal' }),
    },
    squares: {
      title: 'k² by parallel lines',
      scales: { kSquared: 'k²' },
      frame: (engine, sizes) => ({
        ...baseAndRod(engine, sizes),
        top: (2.6 * engine.rod ** 2 + engine.gyration ** 2) / sizes.kSquared,
      }),
      graph: onPinTravel({ kSquared: 'red' }),
    },
    energy: {
      title: 'ω²k² and its slope',
      scales: { energy: 'ω²k²', acceleration: 'ff', force: 'ff as S′ − S' },
      frame: baseAndRod,
      graph: onPinTravel({ force: 'orange', energy: 'purple' }),
    },
  },
  layout: [
    [['mechanism'], ['triangle'], ['rates']],
    [['squares'], ['energy']],
  ],
  draw: drawSquares,
  mechanism: SLIDER_CRANK,
  predict,
  uncounted: REDUCED_PARALLELS,
});
