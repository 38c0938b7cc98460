// A plan document lists the calls that a construction made on `Draw`. Replaying makes them again,
// so a document is held to every rule that a program is, and can do nothing that a program cannot.

import type { Draw } from '../drafting/draw.ts';
import type { EngineInput } from '../input/parameters.ts';

export const PLAN_FORMAT = 'crankpin-plan';
export const PLAN_VERSION = 1;

export type Method = Exclude<keyof Draw, 'figure'>;

/**
 * In `with`, `{ use: name }` is something drawn earlier. `{ body: true }` is the calls that follow,
 * up to their `end`. `{ code: name }` is a function that stays in the construction's own program.
 */
export interface Call {
  do: Method | 'end';
  on?: string;
  with: unknown[];
  /** The name of what it draws, or the names if it draws several things. */
  as?: string | Record<string, string>;
}

export interface PlanDocument {
  format: typeof PLAN_FORMAT;
  version: number;
  /** The construction that has the parameters, scales, figures and mechanism. */
  construction: string;
  engine: EngineInput;
  steps: Call[];
}

/** Whether a function among a method's own arguments is a body of further calls. */
export const HAS_BODIES: Record<Method, boolean> = {
  origin: false,
  scale: false,
  lookUp: false,
  protractor: false,
  angle: false,
  join: false,
  meet: false,
  circle: false,
  cut: false,
  span: false,
  along: false,
  carry: false,
  stepOff: false,
  followRays: false,
  touching: false,
  atLimit: false,
  unroll: false,
  trial: false,
  settle: false,
  parallel: false,
  perpendicular: false,
  macro: true,
  repeat: false,
  neighbours: false,
  means: false,
  holdTo: false,
  onSheet: false,
  longer: false,
  ahead: false,
  either: true,
  offSheet: true,
  say: false,
  measure: false,
  trace: false,
  mark: false,
  drag: false,
};

export const isMethod = (name: unknown): name is Method =>
  typeof name === 'string' && Object.hasOwn(HAS_BODIES, name);

export const invoke = (draw: Draw<never>, method: Method, args: unknown[]): unknown =>
  (draw[method] as (...args: unknown[]) => unknown)(...args);

/** A list or an object with each of its values changed. */
export const mapParts = (value: object, map: (part: unknown, key: string) => unknown): unknown =>
  Array.isArray(value)
    ? value.map((part, n) => map(part, String(n)))
    : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, map(part, key)]));
