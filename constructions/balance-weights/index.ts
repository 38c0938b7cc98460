import { defineConstruction, type RoundScale } from '../../src/api.ts';
import { extentOf, keepingLast, rangeAbout, square } from '../balancing/frames.ts';
import { PARAMETERS, PLANE_HEIGHT, positionsOf, type Rotor, validate } from './parameters.ts';
import { predict as solve, solveRotor } from './prediction.ts';
import { drawWeights } from './steps.ts';
import { tableOfPlanes } from './workings.ts';

const predict = keepingLast(solve);

/** In divisions. */
const POLYGON_SIZE = 3.6;

function scales(rotor: Rotor, round: RoundScale) {
  const { forceSides, coupleSides, weights, apart } = solveRotor(rotor);
  const [first, last] = rangeAbout(positionsOf(rotor));
  const length = round('length', (last - first) / 7);
  const radius = round(
    'length',
    Math.max(...[...rotor.masses, ...rotor.planes].map((each) => each.radius)) / 1.5,
  );
  const moment = round('massMoment', extentOf([...forceSides, weights[1]]) / POLYGON_SIZE);
  // Masses in plane A have no couple but their rounding, which must not fill the figure.
  const least = 0.05 * extentOf(forceSides) * apart;
  const couple = round('massCouple', Math.max(least, extentOf(coupleSides)) / POLYGON_SIZE);
  const mass = round('mass', Math.max(...rotor.masses.map((each) => each.mass)));
  return { length, radius, mass, moment, couple };
}

const mass = (kilograms: number, radius: number, angle: number, position: number) => ({
  mass: `${kilograms} kg`,
  radius: `${radius} m`,
  angle,
  position: `${position} m`,
});

const planes = (radius: number, ...positions: number[]) =>
  positions.map((position) => ({ position: `${position} m`, radius: `${radius} m` }));

export const balanceWeights = defineConstruction({
  name: 'balance-weights',
  title: 'Two weights to balance a shaft',
  summary:
    'For masses that revolve in several planes, the couple polygon gives one correcting weight and the force polygon the other.',
  notes: [
    'Plane A is the first of the two planes, and the reference plane. Distances z are counted from A toward B. A mass on the far side of A has a negative couple, which runs against its arm.',
    'Every force is m·r·ω², so the speed cancels. A plane that needs no weight reports a mass of 0 at an angle of 0.',
  ],
  question: 'How can it be balanced?',
  opening: {
    sentence: 'Revolving masses shake a shaft. Two weights that close both polygons stop it.',
    answer: ['mass1', 'angle1', 'mass2', 'angle2'],
    picture: ['couple', 'force'],
  },
  parameters: PARAMETERS,
  presets: [
    {
      name: 'Three masses',
      engine: { masses: PARAMETERS.masses.default, planes: PARAMETERS.planes.default },
    },
    {
      name: 'Inside-cylinder locomotive',
      engine: {
        masses: [mass(300, 0.3, 0, 0.4), mass(300, 0.3, 90, 1.1)],
        planes: planes(0.6, 0, 1.5),
      },
    },
    {
      name: 'A pure couple',
      engine: {
        masses: [mass(5, 0.1, 60, 0.2), mass(5, 0.1, 240, 0.4)],
        planes: planes(0.12, 0, 0.6),
      },
    },
  ],
  validate,
  scales,
  figures: {
    end: {
      title: 'End view',
      scales: { radius: 'radii' },
      frame: () => square(PLANE_HEIGHT + 0.1),
    },
    side: {
      title: 'Side view',
      scales: { length: 'along the shaft', radius: 'across it' },
      frame: (rotor, { length }) => {
        const [left, right] = rangeAbout(
          positionsOf(rotor).map((position) => position / length),
          9.4,
          0.6,
        );
        return { ...square(PLANE_HEIGHT + 0.1), left, right };
      },
    },
    couple: {
      title: 'Couple polygon about plane A',
      scales: { couple: 'm·r·z' },
    },
    force: {
      title: 'Force polygon',
      scales: { moment: 'm·r' },
    },
  },
  layout: [
    [['end'], ['side']],
    [['couple'], ['force']],
  ],
  variant: ({ masses }) => masses.length,
  draw: drawWeights,
  predict,
  workings: tableOfPlanes,
});
