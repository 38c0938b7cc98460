import type { EngineInput, Preset } from '../../src/api.ts';
import { FOUR_BAR } from './parameters.ts';

const mm = (length: number) => `${length} mm`;
const pivot = (name: string, x: number, y: number) => ({ name, kind: 'pivot', x: mm(x), y: mm(y) });
const crank = (name: string, from: string, length: number) => ({
  name,
  kind: 'crank',
  from,
  length: mm(length),
});
const pin = (
  name: string,
  from: string,
  length: number,
  to: string,
  toLength: number,
  side: string,
) => ({ name, kind: 'pin', from, length: mm(length), to, toLength: mm(toLength), side });
const slider = (
  name: string,
  from: string,
  length: number,
  x: number,
  y: number,
  angle = 0,
  side = 'ahead',
) => ({ name, kind: 'slider', from, length: mm(length), x: mm(x), y: mm(y), angle, side });
const lever = (name: string, from: string, through: string, length: number) => ({
  name,
  kind: 'lever',
  from,
  through,
  length: mm(length),
});
const point = (name: string, from: string, to: string, along: number, across = 0) => ({
  name,
  kind: 'point',
  from,
  to,
  along: mm(along),
  across: mm(across),
});
const plots = (...results: string[]) => results.map((result) => ({ result }));

const preset = (
  name: string,
  note: string,
  speed: string,
  angle: number,
  joints: object[],
  more: EngineInput = {},
): Preset => ({
  name,
  note,
  engine: { joints, speed, angle, ...more },
});

const MADE_UP = 'The sizes are made up.';

export const PRESETS: Preset[] = [
  preset(
    'Four-bar',
    'A crank and rocker: Khurmi and Gupta’s Theory of Machines, example 7.1.',
    '120 rpm clockwise',
    60,
    FOUR_BAR,
  ),
  preset(
    'Offset slider-crank',
    `The stroke passes to one side of the shaft, so one way is quicker than the other. ${MADE_UP}`,
    '600 rpm',
    50,
    [pivot('O', 0, 0), crank('A', 'O', 100), slider('B', 'A', 300, 0, -50)],
    {
      bodies: [
        { from: 'A', to: 'B', along: mm(110), mass: '3 kg', gyration: mm(100) },
        { from: 'B', mass: '2 kg' },
      ],
      centres: 'hidden',
    },
  ),
  preset(
    'Slotted lever',
    `A shaping machine’s quick return, with a Coriolis part at the block. ${MADE_UP}`,
    '60 rpm',
    20,
    [
      pivot('Q', 0, 0),
      pivot('O', 0, 200),
      crank('A', 'O', 100),
      lever('R', 'Q', 'A', 400),
      slider('S', 'R', 150, 0, 420),
    ],
    { plots: plots('S.vx'), centres: 'hidden' },
  ),
  preset(
    'Whitworth quick return',
    `The lever’s pivot is inside the crank circle, so the lever goes right round. ${MADE_UP}`,
    '60 rpm',
    20,
    [
      pivot('Q', 0, 0),
      pivot('O', 0, 60),
      crank('A', 'O', 130),
      lever('R', 'Q', 'A', -100),
      slider('S', 'R', 350, 0, 0, 0, 'behind'),
    ],
    { plots: plots('S.vx'), centres: 'hidden' },
  ),
  preset(
    'Toggle',
    'Khurmi and Gupta’s Theory of Machines, example 8.8. The place of C and the crank angle are inferred from its answers.',
    '180 rpm',
    45,
    [
      pivot('O', 0, 0),
      pivot('C', -105, -360),
      crank('A', 'O', 180),
      pin('B', 'A', 360, 'C', 240, 'left'),
      slider('D', 'B', 540, -105, -360),
    ],
    { angularAcceleration: '50 rad/s^2' },
  ),
  preset(
    'Oscillating cylinder',
    `The piston rod AP, drawn as a slotted lever, slides through a cylinder that rocks on the trunnion Q. ${MADE_UP}`,
    '300 rpm',
    125,
    [pivot('O', 0, 0), pivot('Q', 300, 0), crank('A', 'O', 100), lever('P', 'A', 'Q', 460)],
  ),
  preset(
    'Watt’s beam engine',
    `The link CD and the radius rod RD keep P, the head of the piston rod, to a nearly straight line. ${MADE_UP}`,
    '20 rpm',
    205,
    [
      pivot('O', 1800, -2400),
      pivot('Q', 0, 0),
      pivot('R', -3540, -1000),
      crank('A', 'O', 500),
      pin('B', 'A', 2400, 'Q', 1800, 'right'),
      point('C', 'Q', 'B', -1800),
      pin('D', 'C', 1000, 'R', 1800, 'left'),
      point('P', 'C', 'D', 500),
    ],
    { centres: 'hidden' },
  ),
  preset(
    'Master rod and link rod',
    `Two cylinders at 60°. The link rod CD is pinned to the big end of the master rod AB. ${MADE_UP}`,
    '2000 rpm',
    15,
    [
      pivot('O', 0, 0),
      crank('A', 'O', 75),
      slider('B', 'A', 280, 0, 0, 60),
      point('C', 'A', 'B', 35, 60),
      slider('D', 'C', 215, 0, 0, 120),
    ],
    { plots: plots('B.ay', 'D.ay'), centres: 'hidden' },
  ),
  preset(
    'Walking leg',
    'Theo Jansen’s leg, in his proportions. The foot F runs nearly level for half of each turn.',
    '30 rpm',
    20,
    [
      pivot('O', 0, 0),
      pivot('Q', -380, -78),
      crank('A', 'O', 150),
      pin('B', 'A', 500, 'Q', 415, 'right'),
      pin('C', 'A', 619, 'Q', 393, 'left'),
      point('D', 'Q', 'B', 26.1, 400.1),
      pin('E', 'D', 394, 'C', 367, 'right'),
      point('F', 'C', 'E', -77.5, 483.8),
    ],
    { centres: 'hidden' },
  ),
];
