import { defineConstruction, type Figure, wrapped } from '../../src/api.ts';
import { DOUBLED, planesOf, sideFrame, square } from '../balancing/frames.ts';
import { CURVES, forEachPolygon, POLYGONS } from '../balancing/paper.ts';
import { STEADY_NOTE, validateRod } from '../balancing/parameters.ts';
import { sidesOf } from '../balancing/prediction.ts';
import { shakingScales } from '../balancing/scales.ts';
import { HANDLE_RADIUS, PARAMETERS } from './parameters.ts';
import { predict } from './prediction.ts';
import { PRESETS } from './presets.ts';
import { drawInLine } from './steps.ts';

const curves = (title: string, scale: string): Figure => ({
  title,
  frame: () => ({ left: 0, right: 8 }),
  graph: { across: 'turn', degree: () => 1, up: { [scale]: 'ink' } },
});

export const balance = defineConstruction({
  name: 'balance',
  title: 'The balance of an in-line engine',
  summary:
    'Force and couple polygons for 1 to 16 cranks, and the shaking that they leave through a revolution.',
  notes: [
    'The masses are the reciprocating ones. Angles run anticlockwise from the upright stroke, and an upward force on the frame is positive. F₁, F₂, C₁ and C₂ are amplitudes. The secondaries carry the factor r/l, and higher orders are left out.',
    'A couple depends on the reference plane unless the force of the same order is balanced.',
    STEADY_NOTE,
  ],
  question: 'Will it shake?',
  opening: {
    sentence:
      'Laid end to end, the pistons’ forces and couples leave a gap, which is the shaking that remains.',
    answer: ['primaryForce', 'secondaryForce', 'primaryCouple', 'secondaryCouple'],
    picture: ['end', 'side'],
  },
  parameters: PARAMETERS,
  presets: PRESETS,
  validate: validateRod,
  tableAngles: [0],
  scales(engine, round) {
    const { cranks, crank, referencePlane } = engine;
    const all = shakingScales(engine, round, {
      cranks,
      polygons: (name) => [sidesOf(name, cranks, referencePlane)],
      share: 1,
      rise: 1.2,
    });
    return {
      ...all,
      turn: { dimension: 'angle', size: 45, label: 'Crank angle' },
      moment: { dimension: 'massMoment', size: all.primaryForceSides.size * crank },
      couple: { dimension: 'massCouple', size: all.primaryCoupleSides.size * crank },
    };
  },
  figures: {
    end: { title: 'End view', frame: () => square(HANDLE_RADIUS + 0.05) },
    doubled: { ...DOUBLED, frame: () => square(HANDLE_RADIUS + 0.05) },
    side: {
      title: 'Side view',
      scales: { length: 'along the shaft' },
      frame: ({ cranks, referencePlane }, sizes) =>
        sideFrame(planesOf(cranks, referencePlane), sizes, 8.4),
    },
    ...forEachPolygon((name) => ({
      title: POLYGONS[name].title,
      scales: { [name]: POLYGONS[name].symbol },
    })),
    [CURVES.Force]: curves('Shaking force through a revolution', CURVES.Force),
    [CURVES.Couple]: curves('Shaking couple through a revolution', CURVES.Couple),
  },
  layout: [
    [['end'], ['doubled'], ['side']],
    [['primaryForce'], ['secondaryForce'], [CURVES.Force]],
    [['primaryCouple'], ['secondaryCouple'], [CURVES.Couple]],
  ],
  variant: ({ cranks }) => cranks.length,
  draw: drawInLine,
  predict,
  uncounted: /secondary-mass/,
  workings: ({ cranks, referencePlane }, measured, show) => [
    {
      title: 'Table of planes',
      columns: ['Plane', 'Mass m', 'Angle', 'Doubled', 'Force m·r', 'Distance z', 'Couple m·r·z'],
      rows: cranks.map(({ mass, angle, position }, n) => ({
        colour: n,
        cells: [
          String(n + 1),
          show(mass, 'mass'),
          show(wrapped(angle), 'angle'),
          show(wrapped(2 * angle), 'angle'),
          show(measured[`moment${n + 1}`], 'massMoment'),
          show(position - referencePlane, 'length'),
          show(measured[`couple${n + 1}`], 'massCouple'),
        ],
      })),
    },
  ],
});
