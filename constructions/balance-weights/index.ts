import { defineConstruction } from '../../src/api.ts';
import { rotorFigures } from '../balancing/rotor.ts';
import { PARAMETERS, positionsOf, validate } from './parameters.ts';
import { predict } from './prediction.ts';
import { scales } from './scales.ts';
import { drawRotor } from './steps.ts';
import { tableOfWeights } from './workings.ts';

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
    'With one plane only the forces are balanced, and any couple is left.',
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
  figures: rotorFigures(positionsOf, 'Couple polygon about plane A'),
  layout: [
    [['end'], ['side']],
    [['couple'], ['force']],
  ],
  variant: ({ masses, planes }) => [masses.length, planes.length],
  draw: drawRotor,
  predict: (rotor, sizes) => predict(rotor, sizes),
  workings: tableOfWeights,
});
