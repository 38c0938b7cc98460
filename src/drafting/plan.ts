import type { Meaning } from '../meaning/meanings.ts';
import type { AnyEngine, Source } from './givens.ts';
import type { Colour, Marks, MarkStyle } from './marks.ts';
import { type Kind, Op, type OpCode } from './operations.ts';

/** The index of no step, or of no group. */
export const NONE = -1;

/** When a value changes: with the engine, with the crank, or with a whole curve. */
export type Phase = 'fixed' | 'moving' | 'summary';

/** Where and when something was put on the sheet. */
export interface Placed {
  figure: string;
  /** The captioned stage that it belongs to, from 0. */
  stage: number;
  /** The branch step that must hold for it to be drawn. */
  guard: number;
  /** The macro that must be open for it to show. */
  owner: number;
  /** Constructed and checked, but beyond the edge of the paper. */
  offSheet: boolean;
}

export interface Step extends Placed {
  op: OpCode;
  kind: Kind;
  inputs: number[];
  phase: Phase;
  /** The macro that made it. */
  group: number;
  /** The step that gives the crank angle at which it is drawn. */
  station: number;
  /** 1 or −1: which cut, which way to carry, which side of a test. */
  sense: number;
  /** Unique in its figure: `O`, or `M/result` inside a macro. */
  name?: string;
  /** Its part in each macro that knows it, innermost first. */
  roles?: { group: number; role: string }[];
  /** What a given is called, or what a test says when it fails. */
  label?: string;
  source?: Source;
  /** Its value comes out of the author's own code, not from the problem's data. */
  isCalculated?: boolean;
  /** What a point stands for: the first of these whose test holds. */
  meanings: Standing[];
  scale?: string;
  /** The scale of the length at which a given is looked up. */
  inputScale?: string;
  /** For a step of a repeat: the crank position's name. */
  copy?: string;
  /** For a step of a repeat: the step of which it is a copy, however many repeats lie between. */
  original?: number;
  /** The key that opens a set-square step into compass arcs. */
  opens?: string;
  /** The results whose looser tolerance it shares, because it stems from a chord. */
  heldTo: string[];
}

/** How a meaning is drawn: to a scale, from a point, and turned anticlockwise by some degrees. */
export interface Standing {
  meaning: Meaning;
  scale: string;
  from: number;
  turn: number;
  /** The test that must hold, or fail if `sense` is −1. */
  test: number;
  sense: number;
}

/** One use of a macro, or one repeat. */
export interface Group {
  key: string;
  /** Which macro: the solver's algebra for its points goes by this. */
  kind: string;
  name: string;
  title: string;
  parent: number;
  inputs: Record<string, number>;
  open: boolean;
}

export interface Stage {
  /** Its name in links. It is called after the first point that it finds. */
  name: string;
  caption: string;
  /** The caption to use where a test fails. */
  alternative?: { test: number; caption: string };
}

export interface Mark extends Placed, MarkStyle {
  kind: keyof Marks;
  inputs: number[];
}

export interface TraceStyle {
  name: string;
  colour?: Colour;
  dashed?: boolean;
  /** The curve runs off to infinity: the frame ignores it, and it is broken there. */
  poles?: boolean;
}

export interface Trace extends Placed, TraceStyle {
  point: number;
}

export interface MeasureStyle<E = AnyEngine> {
  label: string;
  /** As the sheet writes it, such as `S′ − S`. The default is the result's name. */
  symbol?: string;
  /** The scale that a length is read to. An angle has none. */
  scale?: string;
  colour?: Colour;
  /** It only fills a table of workings, so the readout leaves it out unless it is wrong. */
  minor?: boolean;
  /** For a result read from a chord: its tolerance as a share of its peak, if not 1e-6. */
  tolerance?: number | ((engine: E, angle: number) => number);
  /** What it stands for; the size, if that is a vector. Left out, `predict` gives it by name. */
  means?: Meaning;
}

export interface Measure extends MeasureStyle {
  name: string;
  step: number;
}

export interface Grip extends Placed {
  point: number;
  /** A path such as `rod` or `cranks.0.angle`. */
  parameter: string;
  label: string;
  colour?: Colour;
  /** The point from which the pointer's direction or distance is taken. */
  from: number;
  along: number;
  /** The scale of that distance. With none, the direction is taken. */
  scale?: string;
  toValue?: (measured: number, engine: AnyEngine, angle: number) => number;
}

/** All that a construction function did. Everything else works from this. */
export interface Plan {
  steps: Step[];
  groups: Group[];
  stages: Stage[];
  marks: Mark[];
  traces: Trace[];
  measures: Measure[];
  grips: Grip[];
  /** The keys of the macros and set-square steps, in order, without those of repeats. */
  keys: string[];
}

/** The first step of every plan holds the crank angle. */
export const CRANK_ANGLE = 0;

/** Which steps the `targets` are built from, themselves included. */
export function ancestry(
  steps: readonly Step[],
  targets: readonly number[],
  needs = (step: Step): number[] => [...step.inputs, step.guard],
): boolean[] {
  const needed = steps.map(() => false);
  for (const target of targets) needed[target] = true;
  for (let index = steps.length - 1; index >= 0; index--) {
    if (!needed[index]) continue;
    for (const input of needs(steps[index])) if (input !== NONE) needed[input] = true;
  }
  return needed;
}

/** What some steps are drawn from, leaving out what only decides between figures. Empty if there are no steps. */
export const sourcesOf = ({ steps }: Plan, targets: readonly number[]): boolean[] =>
  targets.length === 0
    ? []
    : ancestry(steps, targets, ({ inputs, kind }) => (kind === 'test' ? [] : inputs));

/** Whether a step is the level line through a point, from which its figure is set out. */
export function isBaseLine({ steps }: Plan, { op, inputs }: Step): boolean {
  const source = op === Op.Protractor ? steps[inputs[1]].source : undefined;
  return source?.form === 'constant' && source.constant === 0;
}
