import type { Quantity } from '../quantity.ts';
import type { Datum, UnitSystem } from '../units.ts';

export const AGAINST = ['angle', 'travel', 'volume'] as const;
export type Against = (typeof AGAINST)[number];

export const VALUE_DIMENSION = {
  pressure: 'pressure',
  speed: 'angularVelocity',
  torque: 'torque',
} as const;
export type TableQuantity = keyof typeof VALUE_DIMENSION;

export const BETWEEN = ['smooth', 'straight'] as const;
export type Between = (typeof BETWEEN)[number];

/** The end of the cylinder that a pressure acts in. */
export type Side = 'head' | 'crank';

/** How a table's rows are to be taken, whether they stand in a file or inline. */
export interface Adjustments {
  /** The table's angle at inner dead centre, in degrees. The default is 0. */
  deadCentre?: Quantity;
  /** The value over the part of the cycle that the rows leave out. */
  fill?: Quantity;
  /** Multiplies the values. */
  factor?: Quantity;
  /** The curve between two rows. The default is `smooth`. */
  between?: Between;
}

/** A table with its rows written out: the form that engine files, links and attributes hold. */
export interface InlineTable extends Adjustments {
  /** Pairs of crank angle in degrees (or travel, or volume) and value, in time order. */
  rows: [number, number][];
  /** The unit of the values. A pressure's may end in `abs` or `gauge`. */
  unit: string;
  /** What the first of each pair is. The default is `angle`. */
  against?: Against;
  /** The degrees after which the table repeats: 360 or 720, or for a torque any whole turns. Left out, it is read from the rows. */
  cycle?: number;
  /** Where the rows came from, for messages and title blocks. */
  name?: string;
  /** Doubts from the reading of a file that its rows no longer show. They are repeated as warnings. */
  doubts?: string[];
}

interface Cyclic {
  /** The degrees after which the curve repeats. */
  readonly period: number;
  /** The extremes, in SI. */
  readonly least: number;
  readonly greatest: number;
  /** How many points it was given; 1 for a constant. */
  readonly points: number;
  /** What it was given as, if not as rows: "2 harmonics". */
  readonly form?: string;
  /** @internal Its harmonics or its loops, written out as a book gives them. */
  readonly inFull?: (units: UnitSystem) => string;
  /** What a pressure is measured from, where that was said. An engine holds no absolute ones. */
  readonly datum?: Datum;
  /** Sentences on why it may have been read wrongly. */
  readonly doubts?: readonly string[];
}

/** A given quantity as a periodic curve on the crank angle. A constant is one too. */
export interface AngleCurve extends Cyclic {
  readonly against: 'angle';
  /** The value in SI at any crank angle in degrees. */
  at(angle: number): number;
  /** Its rate of change per degree. Only the solver may use this: the drawing finds slopes. */
  slope(angle: number): number;
  /** Angles in [0, period) that a drawn curve must visit to keep the table's peaks and troughs. */
  readonly landmarks: readonly number[];
  /** The angle of every row. Between two of them the curve is one polynomial, of at most the fifth degree, or a short piece of a wave. */
  readonly corners: ArrayLike<number>;
  /** The narrowest gap between two rows, in degrees; `period` for a constant. */
  readonly finestStep: number;
}

/** A pressure as an indicator diagram: a closed loop on the piston's travel. */
export interface IndicatorDiagram extends Cyclic {
  readonly against: 'travel';
  /**
   * The pressure in Pa. `stroke` counts from 0, the one that leaves the inner dead centre, and
   * repeats with the cycle. `travel` runs from 0 at the inner dead centre to 1 at the outer.
   */
  at(stroke: number, travel: number): number;
  /** The places that a drawn curve must visit to keep the loop's corners and peaks. */
  readonly landmarks: readonly { stroke: number; travel: number }[];
  /** For each stroke, the travel of every row, in rising order. */
  readonly corners: readonly ArrayLike<number>[];
}

export type Curve = AngleCurve | IndicatorDiagram;
