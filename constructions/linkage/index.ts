import {
  defineConstruction,
  type Figure,
  InputError,
  quoted,
  type Show,
  suggestion,
} from '../../src/api.ts';
import { type Linkage, PARAMETERS } from './parameters.ts';
import { crankLength, limitsOf, mechanismOf, motionResults, predict } from './prediction.ts';
import { PRESETS } from './presets.ts';
import { reachOf, requireAssembly, usualAngle } from './range.ts';
import { graphFrame, plotsOf, scalesOf, spaceFrame, survey } from './scales.ts';
import { drawLinkage, type Variant } from './steps.ts';
import { structureOf } from './structure.ts';
import { workings } from './workings.ts';

/** Degrees to a close neighbour: 2e-6 rad, for vv may turn sharply. */
const GAP = (2e-6 * 180) / Math.PI;

const parameters = {
  ...PARAMETERS,
  angle: {
    ...PARAMETERS.angle,
    default: (earlier: object) => usualAngle((earlier as Linkage).joints, PARAMETERS.angle.default),
  },
};

function validate(engine: Linkage, show: Show): void {
  structureOf(engine);
  requireAssembly(engine, show);
  for (const plot of plotsOf(engine)) {
    const known = Object.keys(motionResults(engine, survey(engine)[0]));
    if (known.includes(plot)) continue;
    const field = `plots.${engine.plots.findIndex(({ result }) => result === plot)}.result`;
    throw new InputError(
      `${quoted(plot)} cannot be plotted. Give a place, velocity or acceleration of a joint or link. ${suggestion(plot, known)}`,
      field,
    );
  }
}

const onPinTravel = (up: NonNullable<Figure['graph']>['up']): Partial<Figure<Linkage>> => ({
  frame: graphFrame,
  graph: { across: 'travel', up, degree: (engine) => (crankLength(engine) * Math.PI) / 180 },
});

export const linkage = defineConstruction<typeof parameters, Variant>({
  name: 'linkage',
  title: 'Any linkage',
  summary:
    'Velocity and acceleration diagrams, instant centres and inertia torque for a linkage that you describe.',
  notes: [
    'Anticlockwise, +x and +y are positive. A speed may be negative, or end in “clockwise”. The crank angle is measured from +x.',
    'On each link, the full blue arrow shows which way it turns, and the dashed orange one its angular acceleration. In the acceleration diagram, radial parts are red and tangential parts teal.',
  ],
  question: 'How fast do the parts move?',
  opening: {
    sentence:
      'Describe a linkage joint by joint, and its velocity and acceleration diagrams are drawn step by step.',
    // The last joint's velocity and acceleration, and whatever is found last.
    answer: [/\.v$/, /\.a$/, /./],
    picture: ['space', 'velocity'],
  },
  parameters,
  presets: PRESETS,
  validate,
  cycle: (engine) => ({ range: reachOf(engine).range, gap: GAP }),
  scales: scalesOf,
  figures: {
    space: { title: 'Space diagram', scales: { length: 'lengths' }, frame: spaceFrame(0.3) },
    velocity: {
      title: 'Velocity diagram',
      scales: { velocity: 'velocities' },
      fills: true,
    },
    acceleration: {
      title: 'Acceleration diagram',
      scales: { acceleration: 'accelerations' },
      fills: true,
    },
    centres: {
      title: 'Instant centres',
      scales: { length: 'lengths', turnedVelocity: 'velocities, turned' },
      frame: spaceFrame(0.9),
    },
    curves: {
      title: 'MacGregor’s curves, on the base of pin travel',
      scales: { travel: 'base', 'curve vv': 'vv', torque: 'ff as torque' },
      ...onPinTravel({ torque: 'orange', 'curve vv': 'purple' }),
    },
    plots: {
      title: 'Over the cycle',
      scales: { travel: 'base', 'curve 1': 'curve 1', 'curve 2': 'curve 2', 'curve 3': 'curve 3' },
      ...onPinTravel({ 'curve 1': 0, 'curve 2': 1, 'curve 3': 2 }),
    },
  },
  layout: [
    [['space'], ['velocity'], ['acceleration']],
    [['centres'], ['curves'], ['plots']],
  ],
  variant: (engine) => ({
    structure: structureOf(engine),
    isSpeeding: engine.angularAcceleration !== 0,
    isAtRest: engine.speed === 0,
    hasPaths: engine.paths === 'shown',
    hasCentres: engine.centres === 'shown',
    plots: plotsOf(engine),
    travellers: limitsOf(engine).travellers,
  }),
  draw: drawLinkage,
  mechanism: mechanismOf,
  predict,
  workings,
});
