import { inRange } from '../drafting/cycle.ts';
import type { Grip } from '../drafting/plan.ts';
import { type InputError, isInputError } from '../input/input-error.ts';
import type { EngineInput, Field, ListParameter, Parameters } from '../input/parameters.ts';
import { valueAt, withValueAt } from '../input/paths.ts';
import { writeQuantity, writtenUnit } from '../input/quantity.ts';
import type { Unit, UnitSystem } from '../input/units.ts';
import { wrapped } from '../input/wrap.ts';
import { laidOver } from '../input/wordings.ts';
import { findEdge, settingOf } from './adjusting.ts';
import { hasCrank } from '../definition/construction.ts';
import { findConstruction, parametersOf } from '../definition/registry.ts';
import { isAngleWorded } from '../reports/conversions.ts';
import { readUnitSystem, type Setup, setUp } from '../setup/setup.ts';
import { Sheet } from '../sheet/sheet.ts';

/** What the reader has asked to see. It may be wrong. */
export interface Request {
  construction: string;
  engine: EngineInput;
  /** Left out, they follow the unit of the first length given. */
  units: string | undefined;
  toggled: readonly string[];
}

/** The unit of each quantity given for these parameters, lists included, in order. */
function unitsGiven(
  given: unknown,
  parameters: Parameters | ListParameter['fields'],
): (Unit | undefined)[] {
  return Object.entries<Parameters[string] | Field>(parameters).flatMap(([name, parameter]) => {
    const value = valueAt(given, name);
    if ('fields' in parameter && Array.isArray(value))
      return value.flatMap((entry) => unitsGiven(entry, parameter.fields));
    return writtenUnit(value);
  });
}

function unitsLike(construction: string, engine: EngineInput): UnitSystem {
  const units = unitsGiven(engine, findConstruction(construction).parameters);
  const length = units.find((unit) => unit?.dimension === 'length');
  return length?.name === 'in' || length?.name === 'ft' ? 'imperial' : 'si';
}

function attempt(make: () => Setup): Setup | InputError {
  try {
    return make();
  } catch (error) {
    if (isInputError(error)) return error;
    throw error;
  }
}

/** A sheet's engine at its present crank angle, since a size may be possible at one angle and not at another. */
const inputOf = ({ setup, angle }: Sheet): EngineInput =>
  hasCrank(setup.construction) && !isAngleWorded(setup)
    ? laidOver(setup.input, { angle }, parametersOf())
    : setup.input;

const clamped = (value: number, least: number, most: number) =>
  Math.min(most, Math.max(least, value));
const tidy = (value: number) => Number(value.toPrecision(12));

/** A sheet that the reader is working on. Bad input leaves the last good drawing in place. */
export class Session {
  #request: Request = { construction: 'inertia', engine: {}, units: undefined, toggled: [] };
  #sheet: Sheet | undefined;
  #error: Error | undefined;
  #isStale = true;
  #held: Setup | undefined;
  /** The way that a crank which cannot go round is swinging. */
  #way = 1;
  /** Why the last drag or key press stopped short. */
  limit: string | undefined;

  get request(): Request {
    return this.#request;
  }

  get sheet(): Sheet | undefined {
    this.#refresh();
    return this.#sheet;
  }

  get error(): Error | undefined {
    this.#refresh();
    return this.#error;
  }

  /** A grip is being dragged, so the scales and frames stay as they were. */
  get isHeld(): boolean {
    return this.#held !== undefined;
  }

  ask(change: Partial<Request>): void {
    this.#request = { ...this.#request, ...change };
    this.#isStale = true;
    this.limit = undefined;
  }

  /** Turns the crank without reading the engine again. */
  turnTo(angle: number): void {
    const { sheet } = this;
    if (!sheet || !hasCrank(sheet.setup.construction)) return;
    const { range } = sheet.setup.cycle;
    // It may be put together again in another range. If not, the reader is told why.
    if (range && inRange(angle, range) === undefined) return this.ask({ engine: this.#at(angle) });
    sheet.turnTo(angle);
    if (range) this.limit = undefined;
    this.#request = { ...this.#request, engine: this.#at(sheet.angle) };
    this.#isStale = this.#error !== undefined || isAngleWorded(sheet.setup);
  }

  /** Turns the crank on. One that cannot go round swings to and fro. */
  turnBy(degrees: number): void {
    const { sheet } = this;
    if (!sheet) return;
    const { range, period } = sheet.setup.cycle;
    const next = Number((sheet.angle + (range ? this.#way : 1) * degrees).toFixed(6));
    if (!range) return this.turnTo(next % period);
    const reached = clamped(next, range.from, range.to);
    if (reached !== next) this.#way = -this.#way;
    this.turnTo(reached);
  }

  hold(): void {
    this.#held = this.sheet?.setup;
  }

  release(): void {
    if (this.#held && this.#sheet) {
      const { setup, angle } = this.#sheet;
      // A figure that fills its room is scaled to suit the crank angle.
      const isOutgrown =
        angle !== setup.angle &&
        Object.values(setup.construction.figures).some(({ fills }) => fills);
      try {
        if (this.#held !== setup || isOutgrown)
          this.#redraw(this.#setUp(setup, inputOf(this.#sheet), undefined));
      } catch {
        // An author's slip, in steps that the drag was the first to need. The next refresh reports it.
        this.#isStale = true;
      }
    }
    this.#held = undefined;
    this.limit = undefined;
  }

  /** Sets a grip's parameter, or goes as far toward `wanted` as the engine allows. */
  adjust(grip: Grip, wanted: number): void {
    const { sheet } = this;
    if (!sheet || !Number.isFinite(wanted)) return;
    const { construction, cycle } = sheet.setup;
    const { parameter: path, scale } = grip;
    const { value: present, unit, resolution } = settingOf(sheet, grip);
    const asked = tidy(Math.round(wanted / resolution) * resolution);
    const { range } = cycle;
    if (path === 'angle' && range) {
      this.turnTo(clamped(asked, range.from, range.to));
      if (asked !== sheet.angle) this.limit = range.stops[asked < sheet.angle ? 0 : 1];
      return;
    }
    if (path === 'angle') {
      return this.turnTo(
        scale === undefined ? tidy(wrapped(asked, cycle.period)) : clamped(asked, 0, cycle.period),
      );
    }

    const input = inputOf(sheet);
    const withValue = (value: number) =>
      withValueAt(input, construction.parameters, path, writeQuantity(value, unit));
    // Most often the first trial is the one that is drawn.
    const trials = new Map<number, Setup | InputError>();
    const tried = (value: number) => {
      const outcome =
        trials.get(value) ?? attempt(() => this.#setUp(sheet.setup, withValue(value), this.#held));
      trials.set(value, outcome);
      return outcome;
    };
    const objection = (value: number) => {
      const outcome = tried(value);
      return isInputError(outcome) ? outcome.message : undefined;
    };
    const [reached, beyond] = objection(asked)
      ? findEdge(present, asked, resolution, (value) => !objection(value))
      : [asked];
    const inTurn = scale === undefined ? wrapped(reached) : reached;
    const next = tried(objection(inTurn) ? reached : inTurn);
    if (isInputError(next)) throw next;

    const engine = withValueAt(
      this.#request.engine,
      construction.parameters,
      path,
      valueAt(next.input, path),
    );
    this.#request = { ...this.#request, engine };
    this.#redraw(next, this.isHeld);
    this.limit = beyond === undefined ? undefined : objection(beyond);
  }

  #at(angle: number): EngineInput {
    const { engine } = this.#request;
    // A good engine that has an angle has no other wording of it to displace.
    return engine.angle !== undefined && !this.#error
      ? { ...engine, angle }
      : laidOver(engine, { angle }, parametersOf());
  }

  #setUp({ construction, units }: Setup, input: EngineInput, held: Setup | undefined): Setup {
    return setUp(construction, input, { units, toggled: this.#request.toggled, held });
  }

  /** Draws an engine that is known to be good. Whatever else was typed wrongly stays as it was typed. */
  #redraw(next: Setup, isFleeting = false): void {
    this.#sheet = new Sheet(
      next,
      isAngleWorded(next) ? next.angle : this.#sheet?.angle,
      isFleeting,
    );
    this.#isStale = this.#error !== undefined;
  }

  #refresh(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    const { construction, engine, units, toggled } = this.#request;
    try {
      const system = units === undefined ? unitsLike(construction, engine) : readUnitSystem(units);
      this.#sheet = new Sheet(setUp(construction, engine, { units: system, toggled }));
      this.#error = undefined;
      this.#held = undefined;
    } catch (error) {
      // A fault in someone's own construction is shown in the same place as bad input.
      this.#error = error instanceof Error ? error : new Error(String(error));
    }
  }
}
