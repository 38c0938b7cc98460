import type { Circle, Handle, Kind, Length, Line, Point } from './handles.ts';

export const COLOURS = [
  'ink',
  'muted',
  'blue',
  'red',
  'green',
  'orange',
  'purple',
  'teal',
  'brown',
  'pink',
] as const;

/** A named ink, or a number for the nth of a series such as the cranks of an engine. */
export type Colour = (typeof COLOURS)[number] | number;

export interface MarkStyle {
  label?: string;
  colour?: Colour;
  dashed?: boolean;
  /** A length's label shows only in a close view or a detail. */
  minor?: boolean;
}

/** What can be inked over a construction, and on what. A mark shows; it finds nothing new. */
export interface Marks {
  /** A length picked out in colour. */
  length: [from: Point, to: Point];
  /** The same, set a little to the left of its line, where another length lies along it. */
  bracket: [from: Point, to: Point];
  arrow: [from: Point, to: Point];
  /** The last side of a polygon with these corners. It steps aside from any side that it lies on. */
  side: Point[];
  /** The side from the last of these corners back to the first, or a sign that there is no gap. */
  closingSide: Point[];
  /** A fine line between two points. */
  thin: [from: Point, to: Point];
  /** A pale wash over a polygon. */
  wash: Point[];
  /**
   * Shades two similar triangles alike, and shows their proportion in its step: ac/ab = a′c′/a′b′.
   * If they only tend to be similar, the label says when.
   */
  similar: [a: Point, b: Point, c: Point, andA: Point, andB: Point, andC: Point];
  /** A label beside a point. */
  label: [at: Point];
  /** What a measured length reads, written in a clear corner of the figure. */
  reading: [measured: Length];
  /** A spot of colour. */
  spot: [at: Point];
  rightAngle: [corner: Point, toward: Point, andToward: Point];
  /** A right angle between a line and the segment that leaves it at `corner`. */
  squareTo: [line: Line, corner: Point, toward: Point];
  /** Chevrons on two parallel segments. */
  parallels: [from: Point, to: Point, andFrom: Point, andTo: Point];
  /** The angle anticlockwise from one arm to the other. */
  angle: [corner: Point, from: Point, to: Point];
  /** The shorter arc about a centre. */
  swing: [centre: Point, from: Point, to: Point];
  /** A broad pale band along the same arc. */
  range: [centre: Point, from: Point, to: Point];
  /** A circle drawn in full, not only where it cuts. */
  circle: [circle: Circle];
  /** A chain line right across the figure. */
  centreLine: [line: Line];
  /** A short piece of a line on each side of a point. */
  tangent: [line: Line, at: Point];
  pivot: [at: Point];
  crank: [shaft: Point, pin: Point];
  /** A bar from each point to the next. */
  link: [from: Point, to: Point, ...more: Point[]];
  /** A link with three joints. */
  plate: [joint: Point, andJoint: Point, thirdJoint: Point];
  /** A block that slides along a line. */
  slider: [pin: Point, along: Line];
  /** A fixed guide, long enough for a block at each of the `stops`. With none, it crosses the figure. */
  guide: [along: Line, ...stops: Point[]];
  /** A slotted lever, with its block. */
  lever: [pivot: Point, end: Point, block: Point];
  /** A curved arrow across a link: anticlockwise if the length is positive, and absent if it is zero. */
  turning: [from: Point, to: Point, signed: Length];
  centreOfMass: [at: Point];
  weight: [at: Point];
  /** Crosshead, guides, piston and cylinder, for a stroke that runs to the right. */
  cylinder: [crosshead: Point, shaft: Point, crank: Length, rod: Length];
  /** A crank seen along its shaft. Its pin makes a ring round any of the `others` that it hides. */
  crankEnd: [shaft: Point, pin: Point, ...others: Point[]];
  shaftEnd: [at: Point];
  /** A weight on an arm, hollow if it is dashed. It too makes a ring round any that it hides. */
  arm: [shaft: Point, weight: Point, ...others: Point[]];
  /** A level shaft through these points, seen from the side. */
  shaft: Point[];
  /** A crank seen from the side, under a sketch of its cylinder, narrow enough to clear the `others`. */
  throw: [foot: Point, pin: Point, crank: Length, ...others: Point[]];
}

type KindsOf<T> = T extends [Handle<infer K extends Kind>, ...infer Rest]
  ? [K, ...KindsOf<Rest>]
  : T extends []
    ? []
    : ['points'];

/** The same for checking a program that has no types. `points` stands for any number of them. */
export const MARK_TAKES: { [K in keyof Marks]: KindsOf<Marks[K]> } = {
  length: ['point', 'point'],
  bracket: ['point', 'point'],
  arrow: ['point', 'point'],
  side: ['points'],
  closingSide: ['points'],
  thin: ['point', 'point'],
  wash: ['points'],
  similar: ['point', 'point', 'point', 'point', 'point', 'point'],
  label: ['point'],
  reading: ['length'],
  spot: ['point'],
  rightAngle: ['point', 'point', 'point'],
  squareTo: ['line', 'point', 'point'],
  parallels: ['point', 'point', 'point', 'point'],
  angle: ['point', 'point', 'point'],
  swing: ['point', 'point', 'point'],
  range: ['point', 'point', 'point'],
  circle: ['circle'],
  centreLine: ['line'],
  tangent: ['line', 'point'],
  pivot: ['point'],
  crank: ['point', 'point'],
  link: ['point', 'point', 'points'],
  plate: ['point', 'point', 'point'],
  slider: ['point', 'line'],
  guide: ['line', 'points'],
  lever: ['point', 'point', 'point'],
  turning: ['point', 'point', 'length'],
  centreOfMass: ['point'],
  weight: ['point'],
  cylinder: ['point', 'point', 'length', 'length'],
  crankEnd: ['point', 'point', 'points'],
  shaftEnd: ['point'],
  arm: ['point', 'point', 'points'],
  shaft: ['points'],
  throw: ['point', 'point', 'length', 'points'],
};
