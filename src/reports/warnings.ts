import { hasCrank } from '../definition/construction.ts';
import { Drawing } from '../drafting/drawing.ts';
import { formatQuantity } from '../input/format.ts';
import { isInputError } from '../input/input-error.ts';
import { writeQuantity } from '../input/quantity.ts';
import type { AngleCurve } from '../input/tables/types.ts';
import { systemUnit } from '../input/units.ts';
import { type Setup, setUp } from '../setup/setup.ts';
import { readResult } from '../verify/checker.ts';
import { divisionOf } from '../verify/tolerances.ts';

/** A value that the user left out, and that the answer depends on. */
export interface Assumption {
  name: string;
  /** The results that change with it. */
  moves: string[];
  /** What to give for a problem that has none, if it can have none. */
  nothing?: 0;
}

/** Crank angles at which nothing vanishes by symmetry. */
const TRIAL_ANGLES = [37.3, 251.9];
/** The second is for a value that is already at its upper limit. */
const NUDGES = [1.03, 0.97];
/** In divisions. A smaller change is the rounding in a drawn normal. */
const UNMOVED = 1e-7;
const RESULTS_NAMED = 4;

function readings(setup: Setup): number[][] {
  const drawing = new Drawing(setup.plan, setup);
  return TRIAL_ANGLES.slice(0, hasCrank(setup.construction) ? undefined : 1).map((angle) => {
    drawing.turnTo(angle);
    return setup.plan.measures.map((measure) => readResult(measure, setup, drawing));
  });
}

/** In SI, for a quantity. A default is never a table of more than one value. */
function sizeOf({ engine }: Setup, name: string): number {
  const value = engine[name] as number | AngleCurve;
  return typeof value === 'number' ? value : value.greatest;
}

/** The same engine with one quantity a little different, if that can be drawn by the same steps. */
function nudged(setup: Setup, name: string): Setup | undefined {
  const { construction, input, units, plan, toggled } = setup;
  const parameter = construction.parameters[name];
  if (!('dimension' in parameter)) return undefined;
  for (const nudge of NUDGES) {
    const value = writeQuantity(nudge * sizeOf(setup, name), systemUnit(parameter.dimension, 'si'));
    try {
      const other = setUp(construction, { ...input, [name]: value }, { units, toggled });
      if (other.plan.measures.length === plan.measures.length) return other;
    } catch (error) {
      if (!isInputError(error)) throw error;
    }
  }
  return undefined;
}

function findAssumptions(setup: Setup): Assumption[] {
  const { construction, plan, assumed } = setup;
  const before = readings(setup);
  const found = assumed.flatMap((name) => {
    const other = nudged(setup, name);
    const after = other && readings(other);
    const moves = plan.measures.flatMap((measure, n) => {
      const least = UNMOVED * divisionOf(measure, setup);
      const isMoved = after?.some((row, k) => Math.abs(row[n] - before[k][n]) > least) ?? true;
      return isMoved ? measure.name : [];
    });
    const parameter = construction.parameters[name];
    const canBeNothing = 'sign' in parameter && parameter.sign === 'not negative';
    return moves.length === 0 ? [] : { name, moves, ...(canBeNothing && { nothing: 0 as const }) };
  });
  // A mass leads, since a problem that leaves one out most often means that there is none.
  const isMass = ({ name }: Assumption) => {
    const parameter = construction.parameters[name];
    return Number('dimension' in parameter && parameter.dimension === 'mass');
  };
  return found.toSorted((one, other) => isMass(other) - isMass(one));
}

/** By the round numbers, which a drag keeps from frame to frame. */
const known = new WeakMap<object, { assumed: string; found: Assumption[] }>();

/** The assumed values that move a result. There are none for the default engine, which nobody gave. */
export function assumptionsOf(setup: Setup): Assumption[] {
  const { construction, input, roundings } = setup;
  const isGiven = Object.entries(construction.parameters).some(
    ([name, { drawing }]) => !drawing && name !== 'angle' && input[name] !== undefined,
  );
  if (!isGiven || setup.assumed.length === 0) return [];
  const assumed = setup.assumed.join();
  if (known.get(roundings)?.assumed !== assumed)
    known.set(roundings, { assumed, found: findAssumptions(setup) });
  return known.get(roundings)?.found ?? [];
}

/** What a reader must know before trusting the results. `inWords` calls things by their labels, and not by their names in code. */
export function warningsOf(setup: Setup, inWords = false): string[] {
  const { construction, plan, units } = setup;
  const symbolOf = (result: string) => plan.measures.find(({ name }) => name === result)?.symbol;
  const assumptions = assumptionsOf(setup).map(({ name, moves, nothing }) => {
    const parameter = construction.parameters[name];
    const called = inWords ? `“${parameter.label}”` : name;
    const value =
      'dimension' in parameter
        ? formatQuantity(sizeOf(setup, name), parameter.dimension, units)
        : 'the default';
    const results = moves.map((result) => (inWords && symbolOf(result)) || result);
    const more =
      results.length > RESULTS_NAMED + 1
        ? results.splice(0, results.length - RESULTS_NAMED).length
        : 0;
    const changed = `${results.join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
    const fix = nothing === 0 ? `If the problem has none, set ${called} to 0.` : 'Give your own.';
    return `${called} was not given, so ${value} is assumed. That changes ${changed}. ${fix}`;
  });
  return [...setup.doubts, ...assumptions];
}
