import { ConstructionError } from '../drafting/construction-error.ts';
import type { Cycle } from '../drafting/cycle.ts';
import type { Draw } from '../drafting/draw.ts';
import type { Colour } from '../drafting/marks.ts';
import type { Box } from '../drafting/perform.ts';
import type { Plan } from '../drafting/plan.ts';
import {
  type BriefParameters,
  type Engine,
  type EngineInput,
  inFull,
  type Parameters,
} from '../input/parameters.ts';
import type { Dimension } from '../input/units.ts';
import { withWordings } from '../input/wordings.ts';
import type { Mechanism } from '../solver/mechanism.ts';
import type { Motion } from '../solver/motion.ts';
import type { Vector } from '../solver/vector.ts';

/** What one division of the paper stands for. */
export interface Scale {
  dimension: Dimension;
  /** In SI. */
  size: number;
  /** What a printed sheet calls it, if not by its name. */
  label?: string;
}

/** The size of a division on each scale, by the scale's name. */
export type Sizes = Readonly<Record<string, number>>;

/** Makes a scale near `size` that is a round number in the reader's units. */
export interface RoundScale {
  (dimension: Dimension, size: number): Scale;
  /** In a drag it repeats its first answers, and these are the scales that were built on them. */
  readonly held?: Readonly<Record<string, Scale>>;
}

/** Writes an SI value with its unit, in the reader's units. */
export type Show = (value: number, dimension: Dimension) => string;

export interface Figure<E = unknown> {
  title: string;
  /** The scales to print under it, each with what it measures here. */
  scales?: Readonly<Record<string, string>>;
  /** Sides, in divisions, that are fixed beforehand. The others are fitted to the drawing. */
  frame?: (engine: E, sizes: Sizes) => Partial<Box>;
  /** On a screen it is magnified to fill its room at each crank angle, for a drawing whose size changes greatly. */
  fills?: boolean;
  /** On a wide screen, the whole sheet draws it this many times as large as the other figures. */
  emphasis?: number;
  /** Rules it as squared paper. */
  graph?: {
    /** The scale of the base. */
    across: string;
    /** How much of that scale a degree of the crank makes, to graduate the base in degrees. */
    degree?: (engine: E) => number;
    /** The scales that graduate the ordinates, each in its curves' colour. */
    up: Readonly<Record<string, Colour>>;
  };
}

/** The solver's answer at one crank angle. */
export interface Prediction {
  /** By figure and name, in divisions. A number is the length that `stepOff` should give. */
  points: Readonly<Record<string, Readonly<Record<string, Vector | number | undefined>>>>;
  /** In SI, or degrees. */
  results: Readonly<Record<string, number | undefined>>;
}

/** The constructed results at the present crank angle, in SI. */
export type Measured = Readonly<Record<string, number>>;

/** Where a result that is the ordinate of a traced curve is largest, sign aside. */
export type Peak = (result: string) => { value: number; angle: number };

/** A result as it is constructed at each of some other crank angles, in SI. */
export type ReadAt = (result: string, angles: readonly number[]) => number[];

export interface WorkingTable {
  title: string;
  columns: string[];
  rows: { cells: string[]; colour?: Colour }[];
}

export interface Preset {
  name: string;
  /** Where its figures come from. */
  note?: string;
  /** It has no masses or loads, so that a problem can be typed over it. */
  bare?: boolean;
  engine: EngineInput;
}

/** How the workbench presents a sheet. */
export interface Opening {
  /** Givens that make the figure clear, laid over the first preset. */
  engine?: EngineInput;
  /** What is found, and why. */
  sentence: string;
  /** The results that answer it; by default the last. A pattern stands for the last that it matches. */
  answer?: string | readonly (string | RegExp)[];
  /** The figures for its picture in the gallery. The default is all. */
  picture?: readonly string[];
}

export interface Definition<P extends BriefParameters, Variant> {
  /** Lower case with hyphens: what the command and the element call it. */
  name: string;
  title: string;
  summary?: string;
  /** The question that it answers, under which the workbench's gallery groups it. */
  question?: string;
  opening?: Opening;
  /** What the reader should know about it. */
  notes?: readonly string[];
  /** With a parameter called `angle`, it has a crank to turn. */
  parameters: P;
  presets?: readonly Preset[];
  /** Throws an `InputError` if the values cannot be an engine. */
  validate?: (engine: Engine<P>, show: Show) => void;
  cycle?: (engine: Engine<P>) => Partial<Cycle>;
  /** The crank angles of its table, if not every 30°. */
  tableAngles?: readonly number[];
  scales: (engine: Engine<P>, round: RoundScale) => Readonly<Record<string, Scale>>;
  figures: Readonly<Record<string, Figure<Engine<P>>>>;
  /** Rows of columns of figures. The default is one row. */
  layout?: readonly (readonly (readonly string[])[])[];
  /** All that the list of steps depends on, as JSON: a count of cranks, say, but never a size. */
  variant?: (engine: Engine<P>) => Variant;
  draw: (draw: Draw<Engine<P>>, variant: Variant) => void;
  /** For the solver: the joints to which the drawing's meanings refer. */
  mechanism?: Mechanism | ((engine: Engine<P>) => Mechanism);
  /** What the meanings leave out. `motion` is the mechanism's, if there is one. */
  predict?: (engine: Engine<P>, sizes: Sizes, angle: number, motion: Motion) => Partial<Prediction>;
  /** Links of format version 1 may count macros and set-square steps. These are the keys that they do not count. */
  uncounted?: RegExp;
  /** Sets out the givens and the constructed results as a textbook would. */
  workings?: (
    engine: Engine<P>,
    measured: Measured,
    show: Show,
    peak: Peak,
    readAt: ReadAt,
  ) => WorkingTable[];
  /** Offers the constructed engine to another construction. */
  opensIn?: {
    construction: string;
    label: string;
    /** Whether this engine can be offered. */
    when?: (engine: Engine<P>) => boolean;
    /** `given` is the engine as it was written. */
    engine: (
      engine: Engine<P>,
      measured: Measured,
      readAt: ReadAt,
      given: EngineInput,
    ) => EngineInput;
  };
}

/** Any construction. Only its own functions know the shape of its engine. */
export type Construction = Definition<Parameters, unknown>;

/** Checks a construction's types. `register` makes it known by its name. */
export function defineConstruction<const P extends BriefParameters, Variant = undefined>(
  definition: Definition<P, Variant>,
): Construction {
  for (const part of ['name', 'title', 'parameters', 'scales', 'figures', 'draw'] as const) {
    if (definition[part] === undefined)
      throw new ConstructionError(`A construction needs "${part}".`);
  }
  if (!definition.mechanism && !definition.predict)
    throw new ConstructionError('A construction needs "predict" or "mechanism", to be checked.');
  const parameters = Object.entries(definition.parameters).map(([name, parameter]) => [
    name,
    inFull(name, parameter),
  ]);
  return {
    ...definition,
    parameters: withWordings(Object.fromEntries(parameters) as Parameters),
  } as unknown as Construction;
}

/** The figures on which these steps draw. One that is left blank takes no room. */
export const figuresDrawn = ({ figures }: Construction, { steps }: Plan): string[] =>
  Object.keys(figures).filter((name) => steps.some(({ figure }) => figure === name));

export const hasCrank = ({ parameters }: Construction): boolean => 'angle' in parameters;
