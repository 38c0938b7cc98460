import { defineConstruction, type Figure, wrapped } from '../../src/api.ts';
import { DOUBLED, sideFrame, square } from '../balancing/frames.ts';
import { forEachPolygon, POLYGONS } from '../balancing/paper.ts';
import { CURVES, HANDLE_RADIUS, PARAMETERS, validate } from './parameters.ts';
import { predict } from './prediction.ts';
import { PRESETS } from './presets.ts';
import { planesOf, scales } from './scales.ts';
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
    'The speed is steady. If it is given as a table, the greatest speed in the table is used throughout.',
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
  validate,
  tableAngles: [0],
  scales,
  figures: {
    end: { title: 'End view', frame: () => square(HANDLE_RADIUS + 0.05) },
    doubled: { ...DOUBLED, frame: () => square(HANDLE_RADIUS + 0.05) },
    side: {
      title: 'Side view',
      scales: { length: 'along the shaft' },
      frame: (engine, sizes) => sideFrame(planesOf(engine), sizes, 8.4),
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
