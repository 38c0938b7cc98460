import { defineConstruction, type Preset, type RoundScale, type Scale } from '../../src/api.ts';
import { positionsOf } from '../balance-weights/parameters.ts';
import { scales as weightScales } from '../balance-weights/scales.ts';
import { tableOfWeights } from '../balance-weights/workings.ts';
import { square } from '../balancing/frames.ts';
import { MADE_UP, STEADY_NOTE } from '../balancing/parameters.ts';
import { rotorFigures } from '../balancing/rotor.ts';
import { reachOf, readAs } from '../balancing/scales.ts';
import {
  canSway,
  PARAMETERS,
  type PartlyBalanced,
  rotorOf,
  validate,
  WHOLE,
} from './parameters.ts';
import { predict, sidesLeft } from './prediction.ts';
import { drawPartial } from './steps.ts';

/** In divisions: how far the polygons reach from their starts. */
const REACH = 2;

function scales(engine: PartlyBalanced, round: RoundScale): Record<string, Scale> {
  const { cranks, crank, revolvingMass, speed } = engine;
  const all = weightScales(rotorOf(engine), round, REACH);
  const mass = round('mass', (Math.max(...cranks.map((each) => each.mass)) + revolvingMass) / 2.8);
  const sides = sidesLeft(engine);
  const add = (name: string, label: string, reach: number, kind: 'Force' | 'Couple' = 'Force') => {
    const least = 0.05 * mass.size * (kind === 'Force' ? 1 : all.length.size);
    return readAs(
      kind,
      [name, label],
      Math.max(least, reach / REACH),
      speed.greatest ** 2 * crank,
      round,
    );
  };
  return {
    ...all,
    mass,
    fraction: { dimension: 'ratio', size: 1 / WHOLE },
    ...add('hammer', 'Hammer blow', reachOf(sides.hammer)),
    ...add('tractive', 'Tractive force', reachOf(sides.tractive)),
    ...add('swaying', 'Swaying couple', reachOf(sides.swaying), 'Couple'),
    ...add('residual', 'Primary force left', reachOf(sides.tractive) + reachOf(sides.balanced)),
  };
}

/** Two cranks at right angles, with a weight in each wheel. Lengths are in metres. */
const locomotive = (mass: string, cylinders: number[], gauge: number, radius: number) => ({
  cranks: cylinders.map((position, n) => ({ mass, angle: 90 * n, position: `${position} m` })),
  planes: [0, gauge].map((position) => ({ position: `${position} m`, radius: `${radius} m` })),
});

const PRESETS: Preset[] = [
  {
    name: 'Inside-cylinder locomotive',
    note: 'After Sarkar, “Theory of Machines”, example 12.3.',
    engine: {
      crank: '0.3 m',
      speed: '300 rpm',
      revolvingMass: '130 kg',
      fraction: 0.67,
      ...locomotive('210 kg', [0.35, 1.05], 1.4, 0.64),
    },
  },
  {
    name: 'Outside-cylinder locomotive',
    note: MADE_UP,
    engine: {
      crank: '0.33 m',
      speed: '280 rpm',
      revolvingMass: '160 kg',
      fraction: 0.5,
      ...locomotive('250 kg', [-0.2, 1.7], 1.5, 0.7),
    },
  },
  {
    name: 'One cylinder',
    note: MADE_UP,
    engine: {
      crank: '150 mm',
      speed: '240 rpm',
      revolvingMass: '35 kg',
      fraction: 0.6,
      cranks: [{ mass: '50 kg', angle: 0, position: 0 }],
      planes: [{ position: 0, radius: '300 mm' }],
    },
  },
];

const ROTOR = rotorFigures(
  (engine: PartlyBalanced) => positionsOf(rotorOf(engine)),
  'Couples about plane A',
);

export const balancePartial = defineConstruction({
  name: 'balance-partial',
  title: 'Partial balance of a locomotive or one cylinder',
  summary:
    'The weights that balance the revolving masses and a fraction of the reciprocating ones, with the hammer blow, swaying couple and variation of tractive force.',
  notes: [
    'The masses of the cranks are the reciprocating ones. The stroke is level, and θ runs anticlockwise from it. The angles of the cranks and the weights run on from θ. Only primary forces are counted.',
    'H, T and S are amplitudes. The hammer blow is that of plane A: swap the planes for the other.',
    STEADY_NOTE,
  ],
  question: 'How can it be balanced?',
  opening: {
    engine: { angle: 30 },
    sentence:
      'Weights that cancel part of the pistons’ force along the stroke bring a new force across it.',
    answer: ['mass1', 'hammerBlow', 'tractiveVariation', 'swayingCouple'],
    picture: ['end', 'residual'],
  },
  parameters: PARAMETERS,
  presets: PRESETS,
  validate,
  scales,
  figures: {
    ...ROTOR,
    // The polygons turn with the shaft, and need the room more than the views do.
    end: { ...ROTOR.end, emphasis: 0.6 },
    side: { ...ROTOR.side, emphasis: 0.6 },
    couple: { ...ROTOR.couple, fills: true },
    force: { ...ROTOR.force, fills: true },
    share: { title: 'Share to balance', scales: { mass: 'masses' }, emphasis: 1.2 },
    hammer: { title: 'Hammer blow', scales: { hammer: 'H' }, fills: true },
    tractive: { title: 'Tractive force', scales: { tractive: 'T' }, fills: true },
    swaying: { title: 'Swaying couple', scales: { swaying: 'S' }, fills: true },
    residual: {
      title: 'Primary force left',
      scales: { residual: 'R' },
      // It holds the ellipse at any fraction.
      frame: () => square(1.15 * REACH),
      graph: { across: 'residual', up: { residual: 'ink' } },
    },
  },
  layout: [
    [['end'], ['side']],
    [['share'], ['couple'], ['force']],
    [['hammer'], ['tractive'], ['swaying'], ['residual']],
  ],
  variant: (engine) => ({
    count: engine.cranks.length,
    planes: engine.planes.length,
    canSway: canSway(engine),
  }),
  draw: drawPartial,
  predict,
  workings(engine, measured, show) {
    const { masses, planes } = rotorOf(engine);
    const drawn = masses.map((each, n) => ({ ...each, mass: measured[`balanced${n + 1}`] }));
    return tableOfWeights({ masses: drawn, planes }, measured, show);
  },
});
