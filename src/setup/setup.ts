import type { Cycle } from '../drafting/cycle.ts';
import type { Givens } from '../drafting/drawing.ts';
import type { AnyEngine } from '../drafting/givens.ts';
import { Op } from '../drafting/operations.ts';
import type { Box } from '../drafting/perform.ts';
import type { Plan } from '../drafting/plan.ts';
import { requireNoSlips } from '../drafting/trial.ts';
import { formatQuantity } from '../input/format.ts';
import { InputError, quoted, suggestion } from '../input/input-error.ts';
import {
  type EngineInput,
  isRecord,
  readParameters,
  requireKnownNames,
} from '../input/parameters.ts';
import { fairedTables } from '../input/tables/faired.ts';
import { UNIT_SYSTEMS, type UnitSystem } from '../input/units.ts';
import { wrapped } from '../input/wrap.ts';
import { blamed, laidOver } from '../input/wordings.ts';
import { type Construction, hasCrank, type Scale } from '../definition/construction.ts';
import { findConstruction, parameterNames } from '../definition/registry.ts';
import { planFor } from './plans.ts';
import { chooseScales, type HeldScales } from './scales.ts';

/** One engine, read and checked, with the scales and steps of one construction. */
export interface Setup extends Givens {
  construction: Construction;
  /** The parameters as they were given. */
  input: EngineInput;
  /** The crank angle that was given or assumed; 0 if there is no crank to turn. */
  angle: number;
  units: UnitSystem;
  scales: Readonly<Record<string, Scale>>;
  /** The round numbers that its scales were built on, in the order in which they were asked for. */
  roundings: readonly Scale[];
  plan: Plan;
  /** The keys that the reader has opened or shut, by name. */
  toggled: readonly string[];
  assumed: string[];
  unused: string[];
  /** Doubts about how the givens were read, as sentences. */
  doubts: string[];
  /** It is one frame of a drag, in which a faired curve stands for some fine table. */
  isFaired: boolean;
}

export interface SetupOptions {
  units?: UnitSystem;
  /** In place of the engine's own crank angle. It settles which range a crank that cannot go round is in. */
  angle?: number | string;
  /** The keys of the macros and set-square steps that the reader has opened or shut. */
  toggled?: readonly string[];
  /** Round numbers and frames to keep, so that a figure holds still while one of its sizes is dragged. */
  held?: HeldScales & Pick<Setup, 'frames'>;
}

const CLOSE_GAP = (1e-5 * 180) / Math.PI;
const PLAIN_CYCLE: Cycle = {
  period: 360,
  landmarks: [],
  gap: CLOSE_GAP,
  stride: 0.02,
  ordinates: 360,
};
const UNBOUNDED: Box = { left: -Infinity, right: Infinity, bottom: -Infinity, top: Infinity };

export function readUnitSystem(name: unknown): UnitSystem {
  const system = UNIT_SYSTEMS.find((known) => known === name);
  if (system) return system;
  throw new InputError(
    `${quoted(name)} is not a system of units. ${suggestion(String(name), UNIT_SYSTEMS)}`,
    'units',
  );
}

const mapValues = <From, To>(from: Readonly<Record<string, From>>, map: (value: From) => To) =>
  Object.fromEntries(Object.entries(from).map(([name, value]) => [name, map(value)]));

/** Reads an engine for a construction. Bad input throws an `InputError`. */
export function setUp(
  named: string | Construction,
  input: EngineInput = {},
  options: SetupOptions = {},
): Setup {
  const construction = typeof named === 'string' ? findConstruction(named) : named;
  const units = readUnitSystem(options.units ?? 'si');
  if (!isRecord(input))
    throw new InputError(`An engine is an object of parameters, not ${quoted(input)}.`);
  if (Object.keys(input).some((name) => !Object.hasOwn(construction.parameters, name)))
    requireKnownNames(input, parameterNames(construction));

  const {
    engine: values,
    assumed,
    unused,
    warnings,
  } = readParameters(
    options.angle === undefined || !hasCrank(construction)
      ? input
      : laidOver(input, { angle: options.angle }, construction.parameters),
    construction.parameters,
  );
  const followsRays = options.held?.plan.steps.some(({ op }) => op === Op.FollowRays);
  const faired = followsRays ? fairedTables(values, construction.parameters) : [];
  const engine = Object.assign(values, Object.fromEntries(faired)) as AnyEngine;
  try {
    construction.validate?.(engine, (value, dimension) => formatQuantity(value, dimension, units));
  } catch (error) {
    throw blamed(error, input, construction.parameters);
  }

  const { scales, roundings } = chooseScales(construction, engine, units, options.held);
  const sizes = mapValues(scales, ({ size }) => size);
  const givens: Givens = {
    engine,
    sizes,
    frames:
      options.held?.frames ??
      mapValues(construction.figures, ({ frame }) => ({ ...UNBOUNDED, ...frame?.(engine, sizes) })),
    cycle: { ...PLAIN_CYCLE, ...construction.cycle?.(engine) },
  };
  const { plan, toggled } = planFor(construction, engine, scales, options.toggled ?? []);
  // A drag has no time to spare, and ends with a setup of its own.
  if (!options.held) requireNoSlips(plan, givens, scales);
  return {
    ...givens,
    construction,
    input,
    angle: typeof values.angle === 'number' ? values.angle : 0,
    units,
    scales,
    roundings,
    plan,
    toggled,
    assumed,
    unused,
    doubts: warnings,
    isFaired: faired.length > 0,
  };
}

/** The same crank position within the cycle. Its end is kept, so that a curve can be followed to it. */
export function withinCycle(angle: number, { period }: Cycle): number {
  return angle >= 0 && angle <= period ? angle : wrapped(angle, period);
}
