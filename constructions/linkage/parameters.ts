import type { Engine, Parameters } from '../../src/api.ts';
import { bodyInWords, jointInWords } from './words.ts';

const joint = (label: string) => ({ label, text: true, optional: true }) as const;
const length = (label: string) => ({ label, dimension: 'length', optional: true }) as const;
const extra = (label: string) =>
  ({
    label,
    choices: ['shown', 'hidden'],
    default: 'shown',
    optional: true,
    drawing: true,
  }) as const;

/** The fields that each kind of joint has. All but `across` must be given. */
export const FIELDS = {
  pivot: ['x', 'y'],
  crank: ['from', 'length'],
  pin: ['from', 'length', 'to', 'toLength', 'side'],
  slider: ['from', 'length', 'x', 'y', 'angle', 'side'],
  lever: ['from', 'through', 'length'],
  point: ['from', 'to', 'along', 'across'],
} as const;

export type Kind = keyof typeof FIELDS;

export const SIDES = { pin: ['left', 'right'], slider: ['ahead', 'behind'] } as const;

export const FOUR_BAR = [
  { name: 'O', kind: 'pivot', x: '0 mm', y: '0 mm' },
  { name: 'Q', kind: 'pivot', x: '150 mm', y: '0 mm' },
  { name: 'A', kind: 'crank', from: 'O', length: '40 mm' },
  { name: 'B', kind: 'pin', from: 'A', length: '150 mm', to: 'Q', toLength: '80 mm', side: 'left' },
];

export const PARAMETERS = {
  joints: {
    label: 'Joints',
    item: 'joint',
    count: [2, 30],
    default: FOUR_BAR,
    inWords: jointInWords,
    fields: {
      name: { label: 'Name', text: true },
      kind: { label: 'Kind', text: true, choices: Object.keys(FIELDS) as Kind[] },
      from: joint('From'),
      length: length('Length'),
      to: joint('To'),
      toLength: length('Second length'),
      through: joint('Block at'),
      x: length('x'),
      y: length('y'),
      angle: { label: 'Guide’s angle', dimension: 'angle', optional: true },
      along: length('Along'),
      across: length('Across'),
      side: { ...joint('Side'), choices: [...SIDES.pin, ...SIDES.slider] },
    },
  },
  speed: { label: 'Crank’s speed', dimension: 'angularVelocity', default: '120 rpm', turns: true },
  angularAcceleration: {
    label: 'Crank’s acceleration',
    dimension: 'angularAcceleration',
    default: 0,
    optional: true,
    turns: true,
  },
  bodies: {
    label: 'Masses',
    item: 'body',
    inWords: bodyInWords,
    count: [0, 30],
    default: [],
    optional: true,
    fields: {
      from: { label: 'From', text: true },
      to: joint('To'),
      along: length('G along'),
      across: length('G across'),
      mass: { label: 'Mass', dimension: 'mass', sign: 'not negative' },
      gyration: { ...length('Gyration about G'), sign: 'not negative' },
    },
  },
  plots: {
    label: 'Results plotted over the cycle',
    item: 'plot',
    // The curves say what they are.
    inWords: () => undefined,
    count: [0, 3],
    default: [],
    optional: true,
    drawing: true,
    fields: { result: { label: 'Result, such as B.v', text: true } },
  },
  centres: extra('Instant centres'),
  paths: extra('Paths of points'),
  angle: { label: 'Crank angle', dimension: 'angle', default: 60, optional: true, drawing: true },
} as const satisfies Parameters;

export type Linkage = Engine<typeof PARAMETERS>;
export type GivenJoint = Linkage['joints'][number];
