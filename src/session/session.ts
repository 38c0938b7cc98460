import type { Grip } from '../drafting/plan.ts';
import { type InputError, isInputError } from '../input/input-error.ts';
import type { EngineInput, Field, ListParameter, Parameters } from '../input/parameters.ts';
import { valueAt, withValueAt } from '../input/paths.ts';
import { writeQuantity, writtenUnit } from '../input/quantity.ts';
import type { Unit, UnitSystem } from '../input/units.ts';
import { wrapped } from '../input/wrap.ts';
import { findEdge, settingOf } from './adjusting.ts';
import { hasCrank } from '../definition/construction.ts';
import { findConstruction } from '../definition/registry.ts';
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

const tidy = (value: number) => Number(value.toPrecision(12));

/** A sheet that the reader is working on. Bad input leaves the last good drawing in place. */
export class Session {
  #request: Request = { construction: 'inertia', engine: {}, units: undefined, toggled: [] };
  #sheet: Sheet | undefined;
  #error: Error | undefined;
  #isStale = true;
  #held: Setup | undefined;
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
    sheet.turnTo(angle);
    this.#request = { ...this.#request, engine: { ...this.#request.engine, angle: sheet.angle } };
    this.#isStale = this.#error !== undefined;
  }

  hold(): void {
    this.#held = this.sheet?.setup;
  }

  release(): void {
    if (this.#held && this.#held !== this.#sheet?.setup)
      this.#redraw(this.#sheet?.setup.input ?? {}, undefined);
    this.#held = undefined;
    this.limit = undefined;
  }

  /** Sets a grip's parameter, or goes as far toward `wanted` as the engine allows. */
  adjust(grip: Grip, wanted: number): void {
    const { sheet } = this;
    if (!sheet || !Number.isFinite(wanted)) return;
    const { construction, input, units, cycle } = sheet.setup;
    const { parameter: path, scale } = grip;
    const { value: present, unit, resolution } = settingOf(sheet, grip);
    const asked = tidy(Math.round(wanted / resolution) * resolution);
    if (path === 'angle') {
      return this.turnTo(
        scale === undefined
          ? tidy(wrapped(asked, cycle.period))
          : Math.min(cycle.period, Math.max(0, asked)),
      );
    }

    const withValue = (value: number) =>
      withValueAt(input, construction.parameters, path, writeQuantity(value, unit));
    const objection = (value: number) => {
      const outcome = attempt(() =>
        setUp(construction, withValue(value), { units, held: sheet.setup }),
      );
      return isInputError(outcome) ? outcome.message : undefined;
    };
    const [reached, beyond] = objection(asked)
      ? findEdge(present, asked, resolution, (value) => !objection(value))
      : [asked];
    const inTurn = scale === undefined ? wrapped(reached) : reached;
    const changed = withValue(inTurn !== reached && objection(inTurn) ? reached : inTurn);

    const engine = withValueAt(
      this.#request.engine,
      construction.parameters,
      path,
      valueAt(changed, path),
    );
    this.#request = { ...this.#request, engine };
    this.#redraw(changed, this.#held);
    this.limit = beyond === undefined ? undefined : objection(beyond);
  }

  /** Draws an engine that is known to be good. Whatever else was typed wrongly stays as it was typed. */
  #redraw(input: EngineInput, held: Setup | undefined): void {
    if (!this.#sheet) return;
    const { setup, angle } = this.#sheet;
    const options = { units: setup.units, toggled: this.#request.toggled, held };
    this.#sheet = new Sheet(setUp(setup.construction, input, options), angle);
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
