// The only ways in which a number reaches the board. All but the last are data, so they can be
// saved, checked against their scale, and trusted not to hold the answer.

import { valueAt } from '../input/paths.ts';
import type { AngleCurve, Curve, IndicatorDiagram } from '../input/tables/types.ts';
import { STANDARD_GRAVITY } from '../input/units.ts';
import { type Cycle, widthReader } from './cycle.ts';

/** The engine's values, whose shape only its own construction knows. */
export type AnyEngine = never;

/** A parameter's name, or a path into a list such as `cranks.0.angle`. */
type Path<E> = (keyof E & string) | `${keyof E & string}.${string}`;

/** Each form of given, under the field that marks it. */
export interface GivenForms<E> {
  /** In SI or degrees, or in divisions if no scale is named. */
  constant: { constant: number };
  /** A table is read at the crank angle. `angle` is the crank angle itself. */
  parameter: { parameter: Path<E> | 'angle' };
  /** The arc at this radius, unrolled as far as the crank has turned, or for a whole cycle. */
  arc: { arc: Path<E>; whole?: boolean };
  /** A speed of rotation, or its rate of change, times a radius. `greatest` takes a table at its peak. */
  rate: { rate: Path<E>; radius: Path<E>; greatest?: boolean };
  /** A table, taken midway between its least and its greatest. */
  midway: { midway: Path<E> };
  gravity: { gravity: true };
  /** The pole distance with which a product of lengths on the scales `from` comes out on the scale `pole`. */
  pole: { pole: string; from: readonly string[] };
  /** In degrees: the whole cycle, or the width that the present ordinate of a sum stands for. */
  cycle: { cycle: 'period' | 'strip' };
  /** For a repeat: this many of the cycle's strides. */
  strides: { strides: number };
  /** For a repeat: a parameter's degrees, but never quite 0, and turned back at the ends of the cycle. */
  nearby: { nearby: Path<E> };
  /** For a repeat: back by a parameter's degrees. */
  lag: { lag: Path<E> };
  /** For `lookUp`: a table against the crank angle, or an indicator diagram. */
  table: { table: Path<E> };
  of: { of: (engine: E) => number };
  at: { at: (engine: E, angle: number) => number };
  read: { read: (engine: E, angle: number, measured: number) => number };
}

export type Form = keyof GivenForms<never>;

/** A number that the problem supplies. A bare number is a constant, and a bare name a parameter. */
export type Given<E> =
  | number
  | Path<E>
  | 'angle'
  | ({ label?: string } & GivenForms<E>[Exclude<Form, 'table' | 'read'>]);

/** A given as the plan keeps it. */
export type Source = {
  [F in Form]: { form: F; label?: string } & GivenForms<Record<string, unknown>>[F];
}[Form];

/** One engine on one sheet, as far as its givens go. */
export interface Supply {
  engine: AnyEngine;
  /** The size of a division on each scale, in SI. */
  sizes: Readonly<Record<string, number>>;
  cycle: Cycle;
}

/** Gives SI or degrees. A look-up also has the length `measured`, and one whose sign is the piston's `way`. */
export type Reader = ((angle: number, measured: number, way: number) => number) & {
  /** For one that is a straight line in the angle, which a sweep can follow without a call. */
  line?: { slope: number; start: number };
};

export function straight(slope: number, start: number): Reader {
  const read: Reader = (angle) => slope * angle + start;
  read.line = { slope, start };
  return read;
}

/** Degrees. A nearer neighbour would be the point itself. */
const NEAREST = 0.01;
/** In divisions. A piston that is slower stands at a dead centre, and belongs to the stroke that starts there. */
const AT_REST = 1e-12;

const always = (value: number) => straight(0, value);
const numberAt = (engine: AnyEngine, path: string) => valueAt(engine, path) as number;

function parameterReader(engine: AnyEngine, path: string): Reader {
  if (path === 'angle') return straight(1, 0);
  const value = valueAt(engine, path) as number | AngleCurve;
  return typeof value === 'object' ? (angle) => value.at(angle) : always(value);
}

/** Of the strokes that run the way the piston is going, the card's is the one whose middle is nearest. */
function cardReader(card: IndicatorDiagram): Reader {
  return (angle, travel, way) => {
    const back = (Math.abs(way) > AT_REST ? way < 0 : travel > 0.5) ? 1 : 0;
    const stroke = back + 2 * Math.round((angle - 90 - 180 * back) / 360);
    return card.at(stroke, Math.min(1, Math.max(0, travel)));
  };
}

/** Whether a given is read at a length that has been drawn, and not at the crank angle alone. */
export const isReadAtLength = (source: Source | undefined, engine: AnyEngine): boolean =>
  source?.form === 'table'
    ? (valueAt(engine, source.table) as Curve).against !== 'angle'
    : source?.form === 'read';

type Binder<S> = (source: S, supply: Supply) => Reader;

const READERS: { [F in Form]: Binder<Source & { form: F }> } = {
  constant: ({ constant }) => always(constant),
  parameter: ({ parameter }, { engine }) => parameterReader(engine, parameter),
  arc({ arc, whole }, { engine, cycle }) {
    const perDegree = (numberAt(engine, arc) * Math.PI) / 180;
    return whole ? always(perDegree * cycle.period) : straight(perDegree, 0);
  },
  rate({ rate, radius, greatest }, { engine }) {
    const [value, length] = [
      valueAt(engine, rate) as number | AngleCurve,
      numberAt(engine, radius),
    ];
    if (typeof value !== 'object') return always(length * value);
    return greatest || value.points === 1
      ? always(length * value.greatest)
      : (angle) => length * value.at(angle);
  },
  midway({ midway }, { engine }) {
    const { least, greatest } = valueAt(engine, midway) as AngleCurve;
    return always((least + greatest) / 2);
  },
  gravity: () => always(STANDARD_GRAVITY),
  pole: ({ pole, from }, { sizes }) =>
    always(from.reduce((distance, scale) => distance / sizes[scale], sizes[pole])),
  cycle: (source, { cycle }) =>
    source.cycle === 'period' ? always(cycle.period) : widthReader(cycle),
  strides: ({ strides }, { cycle }) => always(strides * cycle.stride),
  nearby({ nearby }, { engine, cycle }) {
    const asked = numberAt(engine, nearby);
    const shift = Math.abs(asked) < NEAREST ? NEAREST : asked;
    return (angle) => (angle + shift > cycle.period || angle + shift < 0 ? -shift : shift);
  },
  lag: ({ lag }, { engine }) => always(-numberAt(engine, lag)),
  table({ table }, { engine }) {
    const curve = valueAt(engine, table) as Curve;
    return curve.against === 'angle' ? (angle) => curve.at(angle) : cardReader(curve);
  },
  of:
    ({ of }, { engine }) =>
    () =>
      of(engine),
  at:
    ({ at }, { engine }) =>
    (angle) =>
      at(engine, angle),
  read:
    ({ read }, { engine }) =>
    (angle, measured) =>
      read(engine, angle, measured),
};

export const FORMS = Object.keys(READERS) as Form[];

export const readerOf = (source: Source, supply: Supply): Reader =>
  (READERS[source.form] as Binder<Source>)(source, supply);
