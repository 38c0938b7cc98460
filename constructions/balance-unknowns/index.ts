import { defineConstruction, type Preset, type RoundScale } from '../../src/api.ts';
import { extentOf, rangeAbout } from '../balancing/frames.ts';
import { MOST_CRANKS } from '../balancing/parameters.ts';
import { numbered } from '../balancing/prediction.ts';
import { rotorFigures, rotorScales, tableOfPlanes } from '../balancing/rotor.ts';
import { PARAMETERS, type Problem, SEEKABLE } from './parameters.ts';
import { predict, solve } from './prediction.ts';
import { drawUnknowns } from './steps.ts';

const positionsOf = (problem: Problem) => solve(problem).bodies.map(({ position }) => position);

function scales(problem: Problem, round: RoundScale) {
  const { bodies, sides, method } = solve(problem);
  const [first, last] = rangeAbout(positionsOf(problem));
  const inOrder = (name: keyof typeof sides) =>
    method.closures
      .flatMap(({ polygon, known, open }) => (polygon === name ? [...known, ...open] : []))
      .map((n) => sides[name][n]);
  const drawn = {
    bodies: numbered('', bodies),
    forceSides: inOrder('force'),
    coupleSides: inOrder('couple'),
    leastCouple: 0.01 * extentOf(sides.force) * (last - first),
  };
  return rotorScales(drawn, round);
}

type Row = [
  kilograms: number | '?',
  millimetres: number,
  angle: number | '?',
  position?: number | '?',
];

const written = (value: number | '?', unit: string) => (value === '?' ? value : `${value} ${unit}`);

const madeUp = (name: string, ...rows: Row[]): Preset => ({
  name,
  note: 'Illustrative figures, from no real shaft.',
  engine: {
    masses: rows.map(([mass, radius, angle, position]) => ({
      mass: written(mass, 'kg'),
      radius: written(radius, 'mm'),
      angle,
      ...(position !== undefined && { position: written(position, 'mm') }),
    })),
  },
});

export const balanceUnknowns = defineConstruction({
  name: 'balance-unknowns',
  title: 'Masses, angles or planes for complete balance',
  summary:
    'Dalby’s general problem: put “?” for any two unknowns of masses in one plane, or four in several, and the polygons find them.',
  notes: [
    'Put “?” for each mass, angle or position that is to be found. Leave out every position for masses in one plane. One angle must be given, and so must one position if any is.',
    'Angles run anticlockwise from the level. A mass with an unknown is drawn hollow, and the sides that close a polygon are dashed. Every force is m·r·ω², so the speed cancels.',
  ],
  question: 'How can it be balanced?',
  opening: {
    sentence:
      'A shaft is in balance when both its polygons close, and each polygon can fix two unknowns.',
    // Those that were given are minor, and so are left out.
    answer: Array.from({ length: MOST_CRANKS }, (_, n) =>
      SEEKABLE.map((field) => field + (n + 1)),
    ).flat(),
    picture: ['force', 'couple'],
  },
  parameters: PARAMETERS,
  presets: [
    {
      name: 'A mass, its angle and two planes',
      note: 'After Sarkar, “Theory of Machines”, example 8.4.',
      engine: { masses: PARAMETERS.masses.default },
    },
    madeUp(
      'A mass and three angles',
      ['?', 100, '?', 0],
      [14, 150, 0, 500],
      [7, 160, '?', 900],
      [5, 120, '?', 1400],
    ),
    madeUp(
      'Three masses and an angle',
      ['?', 100, '?', 0],
      [12, 100, 0, 200],
      ['?', 120, 130, 450],
      ['?', 100, 250, 700],
    ),
    madeUp(
      'Three masses and a plane',
      ['?', 100, 0, 0],
      ['?', 100, 150, 300],
      [12, 100, 260, '?'],
      ['?', 100, 60, 900],
    ),
    madeUp(
      'One plane: a mass and its angle',
      [12, 200, 0],
      [18, 150, 55],
      [9, 250, 130],
      ['?', 200, '?'],
    ),
    madeUp('One plane: two angles', [8, 100, 0], [3, 100, 70], [6, 120, '?'], [5, 100, '?']),
  ],
  validate: (problem) => void solve(problem),
  scales,
  figures: {
    ...rotorFigures(positionsOf, 'Couple polygon'),
    trialCouple: { title: 'Trial couples', scales: { couple: 'm·r·z' } },
    trialForce: { title: 'Trial forces', scales: { moment: 'm·r' } },
  },
  layout: [
    [['end'], ['side']],
    [['trialCouple'], ['trialForce'], ['couple'], ['force']],
  ],
  variant(problem) {
    const { method, branches, solutions } = solve(problem);
    return { ...method, branches, solutions };
  },
  draw: drawUnknowns,
  predict,
  workings(problem, measured, show) {
    const { reference } = solve(problem).method;
    const bodies = problem.masses.map(({ radius }, n) => {
      const [mass, angle, position] = SEEKABLE.map((field) => measured[field + (n + 1)] ?? 0);
      return { name: String(n + 1), colour: n, mass, radius, angle, position };
    });
    return tableOfPlanes(
      bodies,
      measured,
      show,
      reference === undefined ? undefined : { ...bodies[reference], way: 1 },
    );
  },
});
