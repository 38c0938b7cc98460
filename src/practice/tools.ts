import type { Method } from '../document/calls.ts';
import type { Draw } from '../drafting/draw.ts';
import type { Line, Point } from '../drafting/handles.ts';
import { bisectAngle } from '../drafting/macros/angles.ts';
import { multiply } from '../drafting/macros/multiply.ts';
import { rightTriangle } from '../drafting/macros/right-triangle.ts';
import { meanProportional, midpoint } from '../drafting/macros/roots.ts';
import { closeChord } from '../drafting/macros/tangent.ts';

export const TOOLS = [
  'Point',
  'Ruler',
  'Compass',
  'Set square',
  'Scale',
  'Protractor',
  'More',
] as const;

/**
 * What an instrument asks for. A `mate` is a point on the figure of the one before it, a `ray` is a way
 * along a line through the point before it, and a `length` is two points or a given.
 */
export type Slot =
  | 'place'
  | 'point'
  | 'mate'
  | 'line'
  | 'ray'
  | 'length'
  | 'scale'
  | 'protractor'
  | 'lookUp'
  | 'repeat'
  | 'meaning';

export interface Hand {
  draw: Draw<never>;
  letter: () => string;
  /** Which way along its line the chosen ray runs. */
  way: 'ahead' | 'behind';
}

/** One way of using a tool. */
export interface Way {
  tool: (typeof TOOLS)[number];
  name: string;
  asks: [Slot, string][];
  /** One that only looks at the drawing has none. */
  act?: (hand: Hand, ...taken: never[]) => unknown;
  /** The caption, from the names of what was picked and of the new point, if the last stroke does not tell it. */
  say?: (names: string[], made: string) => string;
  /** It is offered only on a sheet that has such a stroke. */
  needs?: Method;
}

const ALONG: Way['asks'] = [
  ['point', 'the point to start from'],
  ['ray', 'the way to go, along a line through it'],
];
const CENTRE: Way['asks'][number] = ['point', 'the centre'];
const ON_CURVE: Way['asks'] = [['point', 'the point that traces the curve']];

const lay = ({ draw, letter, way }: Hand, length: never, from: Point, line: Line) =>
  draw.carry(letter(), from, line, length, way);
const circle = ({ draw }: Hand, radius: never, centre: Point) => draw.circle(centre, radius);
const corner = ({ draw }: Hand, foot: Point, base: Line) => ({
  foot,
  base,
  axis: draw.perpendicular(base, foot),
});
const tangent = ({ draw, letter }: Hand, point: Point) => closeChord(draw, letter(), point, '');

const bySetSquare = (name: string, method: 'parallel' | 'perpendicular'): Way => ({
  tool: 'Set square',
  name,
  asks: [
    ['line', 'the line to lay the set square on'],
    ['point', `the point that the ${method} goes through`],
  ],
  act: ({ draw }, line, through) => draw[method](line, through),
});

export const WAYS: readonly Way[] = [
  { tool: 'Point', name: 'Mark', asks: [['place', 'a crossing, to mark a point there']] },
  { tool: 'Point', name: 'Trace', asks: [['point', 'a point, to draw its path']] },
  {
    tool: 'Point',
    name: 'Say what it means',
    asks: [
      ['point', 'one of your points'],
      ['meaning', 'what it stands for'],
    ],
  },
  {
    tool: 'Ruler',
    name: 'Join',
    asks: [
      ['point', 'the first point'],
      ['mate', 'the point to join it to'],
    ],
    act: ({ draw }, from, to) => draw.join(from, to),
  },
  {
    tool: 'Compass',
    name: 'Circle',
    asks: [CENTRE, ['mate', 'a point that the circle goes through']],
    act: ({ draw }, centre, through) => draw.circle(centre, draw.span(centre, through)),
  },
  {
    tool: 'Compass',
    name: 'Carry a length',
    asks: [['length', 'the length'], ...ALONG],
    act: lay,
  },
  {
    tool: 'Compass',
    name: 'Circle of a length',
    asks: [['length', 'the radius'], CENTRE],
    act: circle,
  },
  bySetSquare('Perpendicular', 'perpendicular'),
  bySetSquare('Parallel', 'parallel'),
  { tool: 'Scale', name: 'Lay off a given', asks: [['scale', 'a given'], ...ALONG], act: lay },
  { tool: 'Scale', name: 'Circle of a given', asks: [['scale', 'a given'], CENTRE], act: circle },
  {
    tool: 'Scale',
    name: 'Measure a length',
    asks: [
      ['point', 'one end'],
      ['mate', 'the other end'],
    ],
  },
  {
    tool: 'Scale',
    name: 'Read a graph',
    needs: 'lookUp',
    asks: [
      ['lookUp', 'the graph'],
      ['length', 'the length to read it at'],
      ['length', 'a length whose sign tells the stroke'],
      ...ALONG,
    ],
    act: (hand, [graph]: [object], at, way, from, line) =>
      lay(hand, hand.draw.lookUp(at, { ...graph, way } as never) as never, from, line),
  },
  {
    tool: 'Protractor',
    name: 'Set off an angle',
    asks: [
      ['protractor', 'an angle from the level'],
      ['point', 'the point that the line goes through'],
    ],
    act: ({ draw }, [degrees, way]: never[], through) => draw.protractor(through, degrees, way),
  },
  {
    tool: 'Protractor',
    name: 'Measure an angle',
    asks: [
      ['line', 'one line'],
      ['line', 'the other line'],
    ],
  },
  {
    tool: 'More',
    name: 'Midpoint',
    asks: [
      ['point', 'one end'],
      ['mate', 'the other end'],
    ],
    act: ({ draw, letter }, from, to) => midpoint(draw, letter(), from, to),
    say: ([from, to], made) => `Mark ${made} halfway from ${from} to ${to}.`,
  },
  {
    tool: 'More',
    name: 'Proportion',
    asks: [
      ['length', 'the length x, for x × y ÷ z'],
      ['length', 'the length y, to multiply by'],
      ['length', 'the length z, to divide by'],
      ...ALONG,
    ],
    act(hand, x, y, z, from, line) {
      const product = multiply(hand.draw, hand.letter(), corner(hand, from, line), [x, y, z]);
      return lay(hand, product as never, from, line);
    },
    say: ([x, y, z, from], made) =>
      `By similar triangles, lay off ${x} × ${y} ÷ ${z} from ${from} to ${made}.`,
  },
  {
    tool: 'More',
    name: 'Right triangle',
    asks: [
      ['length', 'the upright side'],
      ['length', 'the side along the line'],
      ['point', 'the square corner'],
      ['line', 'the line to stand it on'],
    ],
    act: ({ draw, letter }, across, along, at, line) => {
      const letters: [string, string] = [letter(), letter()];
      const sides = { corner: at, base: draw.parallel(line, at), across, along };
      const made = rightTriangle(draw, letter(), { ...sides, letters, open: true });
      draw.mark('thin', [made.acrossEnd, made.alongEnd]);
    },
    say: ([across, along, at]) => `Set ${across} and ${along} at right angles at ${at}.`,
  },
  {
    tool: 'More',
    name: 'Mean proportional',
    asks: [
      ['length', 'the length x, for √(x × y)'],
      ['length', 'the length y'],
      ['point', 'the point to start from'],
      ['line', 'the line to stand it on'],
    ],
    act: (hand, ahead, behind, foot, line) =>
      meanProportional(hand.draw, hand.letter(), {
        ...corner(hand, foot, hand.draw.parallel(line, foot)),
        ahead,
        behind,
      }),
    say: ([x, y, from], made) => `By a semicircle, erect √(${x} × ${y}) from ${from} to ${made}.`,
  },
  {
    tool: 'More',
    name: 'Bisect an angle',
    asks: [
      ['point', 'the corner'],
      ['mate', 'a point on the first arm'],
      ['mate', 'a point on the second arm, anticlockwise'],
    ],
    act({ draw, letter }, centre, from, arm) {
      const to = draw.carry(letter(), centre, draw.join(centre, arm), draw.span(centre, from));
      return bisectAngle(draw, letter(), { centre, from, to });
    },
    say: ([centre, from, to], made) => `Bisect the angle ${from}${centre}${to}, for ${made}.`,
  },
  { tool: 'More', name: 'Tangent', asks: ON_CURVE, act: tangent },
  {
    tool: 'More',
    name: 'Normal',
    asks: ON_CURVE,
    act: (hand, point) => hand.draw.perpendicular(tangent(hand, point), point),
    say: ([point]) =>
      `Draw the normal at ${point}: square to the chord of its two close neighbours.`,
  },
  {
    tool: 'More',
    name: 'Step off',
    needs: 'stepOff',
    asks: [['length', 'the length to sum over the cycle'], ...ALONG],
    act: (hand, length, from, line) =>
      lay(hand, hand.draw.stepOff(hand.letter(), length) as never, from, line),
  },
  {
    tool: 'More',
    name: 'Follow rays',
    needs: 'followRays',
    asks: [['line', 'the ray from the pole'], ...ALONG],
    act: (hand, ray, foot, line) => lay(hand, hand.draw.followRays(ray, foot) as never, foot, line),
  },
  {
    tool: 'More',
    name: 'Touch a curve',
    needs: 'touching',
    asks: [['line', 'the line that both are parallel to'], ...ON_CURVE],
    act: ({ draw }, line, point) =>
      (['left', 'right'] as const).map((side) => draw.touching(line, point, side)),
    say: ([line, point]) => `Parallel to ${line}, draw the lines that touch the curve of ${point}.`,
  },
  {
    tool: 'More',
    name: 'Repeat',
    needs: 'repeat',
    asks: [
      ['repeat', 'how far to turn the crank'],
      ['point', 'the point to draw again'],
    ],
    act: ({ draw, letter }, [shift]: never[], point) => draw.repeat(letter(), point, shift),
  },
];
