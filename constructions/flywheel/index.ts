import {
  defineConstruction,
  type EngineInput,
  type Figure,
  formatNumber,
  type ReadAt,
} from '../../src/api.ts';
import { INDICATOR } from '../crank-effort/scales.ts';
import { SLIDER_CRANK } from '../slider-crank/prediction.ts';
import { cycleOf, periodOf } from './cycle.ts';
import { type Flywheel, PARAMETERS, variantOf } from './parameters.ts';
import { predict } from './prediction.ts';
import { PRESETS } from './presets.ts';
import { flywheelScales } from './scales.ts';
import { drawFlywheel } from './steps.ts';
import { validate } from './validation.ts';

/** Degrees between the rows of the table of speed that is handed on. */
const ROW_STEP = 2;
const RPM = Math.PI / 30;

/** The three graphs start alike, with room for the pole, so that their bases stand over one another. */
const onCrankAngle = (
  title: string,
  scale: string,
  what: string,
  colour: 'blue' | 'green' | 'pink',
): Figure<Flywheel> => ({
  title,
  scales: { [scale]: what },
  frame: (_, { energy, torque, arc }) => ({ left: -0.15 - energy / torque / arc }),
  graph: { across: 'crankAngle', degree: () => 1, up: { [scale]: colour } },
});

/** The engine as it was given, with the constructed speed for a table. */
function withTrueSpeed(engine: Flywheel, readAt: ReadAt, given: EngineInput): EngineInput {
  const cycle = periodOf(engine);
  const angles = Array.from({ length: cycle / ROW_STEP }, (_, n) => n * ROW_STEP);
  const rows = readAt('trueSpeed', angles).map((speed, n) => [
    angles[n],
    Number((speed / RPM).toPrecision(9)),
  ]);
  return { ...given, speed: { name: 'true speed', unit: 'rpm', cycle, rows } };
}

export const flywheel = defineConstruction({
  name: 'flywheel',
  title: 'The flywheel',
  summary:
    'From the turning moment to the fluctuation of energy and the flywheel, by pole and ray, and to the true speed by Wittenbauer’s diagram.',
  notes: [
    'Give an engine, or its torque directly. Give the fluctuation of speed, (greatest − least)/mean, to find the flywheel, or the flywheel to find the fluctuation.',
    'I and k follow the usual rule, which takes the speed as steady and the flywheel as all the inertia. The true speed counts the moving parts too, so it fluctuates a little less.',
  ],
  question: 'How big a flywheel?',
  opening: {
    engine: { angle: 60 },
    sentence:
      'The torque comes in pulses, and the flywheel stores the excess. The most that it must store sets its size.',
    answer: ['energyFluctuation', 'flywheelInertia', 'speedFluctuation'],
    picture: ['torque', 'energy'],
  },
  parameters: PARAMETERS,
  presets: PRESETS,
  validate,
  cycle: cycleOf,
  scales: flywheelScales,
  figures: {
    torque: onCrankAngle('Turning moment', 'torque', 'torque', 'blue'),
    energy: onCrankAngle('Energy stored', 'energy', 'energy', 'green'),
    speed: onCrankAngle('True speed, less the mean', 'speedChange', 'speed', 'pink'),
    flywheel: { title: 'The flywheel', scales: { energy: 'ΔE', fluctuation: 'k', inertia: 'I' } },
    mechanism: {
      title: 'One cylinder',
      scales: { length: 'lengths' },
      emphasis: 1.2,
      frame({ crank, rod, offset }, { length = 1 }) {
        const half = (1.3 * crank + Math.abs(offset)) / length;
        return {
          left: (-1.3 * crank) / length,
          right: (rod + 1.2 * crank) / length,
          top: half,
          bottom: -half,
        };
      },
    },
    indicator: INDICATOR,
    wittenbauer: {
      title: 'Wittenbauer’s diagram',
      scales: { partsInertia: 'inertia', work: 'energy' },
      frame: () => ({ left: -0.6 }),
      graph: { across: 'partsInertia', up: { work: 'teal' } },
    },
  },
  layout: [
    [
      ['mechanism', 'indicator'],
      ['torque', 'energy', 'speed'],
      ['flywheel', 'wittenbauer'],
    ],
  ],
  variant: variantOf,
  draw: drawFlywheel,
  mechanism: SLIDER_CRANK,
  predict,
  workings: (_, { greatestSpeed, trueSpeed, leastSpeed }) => [
    {
      title: 'The speed',
      columns: ['Greatest', 'Here', 'Least'],
      rows: [
        {
          cells: [greatestSpeed, trueSpeed, leastSpeed].map(
            (speed) => `${formatNumber(speed / RPM, 5)} rpm`,
          ),
        },
      ],
    },
  ],
  opensIn: {
    construction: 'inertia',
    label: 'Use this speed as VV',
    when: (engine) => !engine.torque && periodOf(engine) <= 720,
    engine: (engine, _, readAt, given) => withTrueSpeed(engine, readAt, given),
  },
});
