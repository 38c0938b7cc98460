import { LitElement, type PropertyValues } from 'lit';
import { parseJson } from '../input/engine-file.ts';
import { InputError, isInputError, quoted } from '../input/input-error.ts';
import { type EngineInput, isRecord } from '../input/parameters.ts';
import { laidOver } from '../input/wordings.ts';
import { onRegister, parameterNames, parametersOf } from '../definition/registry.ts';
import { type Results, toResults } from '../reports/results.ts';
import { type Request, Session } from '../session/session.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { words } from './display.ts';
import { LastGiven } from './last-given.ts';
import { ParameterAttributes, requireNoLostObject } from './parameter-attributes.ts';

export interface ChangeDetail {
  angle: number;
  results: Results;
  /** No point or result failed its check. */
  ok: boolean;
  /** No point or result is unchecked. */
  complete: boolean;
}

/** The half of the figure element that holds the engine: its attributes, its properties and its change event. */
export abstract class FigureState extends LitElement {
  static override properties: typeof LitElement.properties = {
    construction: { noAccessor: true },
    units: { noAccessor: true },
    opened: { noAccessor: true },
    engine: { noAccessor: true },
    // Its attribute is read with the other parameters.
    angle: { attribute: false, noAccessor: true },
  };

  /** @internal */
  readonly session = new Session();
  readonly #attributes = new ParameterAttributes(
    this,
    (this.constructor as typeof LitElement).observedAttributes,
    () => this.requestUpdate(),
  );
  readonly #lastGiven = new LastGiven();
  readonly #handedOut = new WeakSet<EngineInput>();
  /** The page sets the angle by itself, so an engine that names none leaves it alone. */
  #isAngleSet = false;
  #engineError: InputError | undefined;
  #reported: { sheet: Sheet; angle: number } | undefined;
  #stopWaiting: (() => void) | undefined;

  /** Makes each parameter a property, since React and Vue pass a list or a table only to a property that exists. */
  static #defineParameters(): void {
    for (const name of parameterNames()) {
      if (name in FigureState.prototype) continue;
      Object.defineProperty(FigureState.prototype, name, {
        get(this: FigureState) {
          return this.#current().request.engine[name];
        },
        set(this: FigureState, value: unknown) {
          if (this.#lastGiven.repeats(name, value)) return;
          this.#attributes.assign(name, value);
          this.requestUpdate();
        },
      });
    }
  }

  static {
    FigureState.#defineParameters();
    onRegister(() => FigureState.#defineParameters());
  }

  /** The name of the construction. */
  get construction(): string {
    return this.session.request.construction;
  }

  set construction(name: string | null | undefined) {
    if (name !== this.construction) this.#ask({ construction: name ?? 'inertia' });
  }

  /** `si`, `imperial` or `poundal`, for what is shown. Left out, it follows the unit of the first length given. */
  get units(): string | undefined {
    return this.session.request.units;
  }

  set units(units: string | null | undefined) {
    if (units !== this.units) this.#ask({ units: units ?? undefined });
  }

  /** The macros and set-square steps that have been opened or shut, as keys with spaces between. */
  get opened(): string {
    return this.session.request.toggled.join(' ');
  }

  set opened(keys: string | null | undefined) {
    if (keys !== this.opened) this.#ask({ toggled: words(keys) });
  }

  /**
   * Every parameter as it now stands, in the form of an engine file. Setting it replaces them all,
   * unless it equals the engine that was last set.
   */
  get engine(): EngineInput {
    const { engine } = this.#current().request;
    this.#handedOut.add(engine);
    return engine;
  }

  set engine(given: EngineInput | string | null | undefined) {
    // An engine that was read from here is a saved state, and is put back whole.
    if (isRecord(given) && this.#handedOut.has(given)) this.replaceEngine(given);
    else if (!this.#lastGiven.repeats('engine', given)) {
      const { angle } = this.session.request.engine;
      this.#take(given, this.#isAngleSet && angle !== undefined ? { angle } : {});
    }
  }

  /** Replaces every parameter, and so undoes whatever the reader has dragged. */
  replaceEngine(given: EngineInput | string | null | undefined): void {
    this.#lastGiven.forget('engine');
    this.#take(given, {});
  }

  /** The crank angle in degrees. */
  get angle(): number {
    return this.#current().sheet?.angle ?? 0;
  }

  set angle(angle: number) {
    const session = this.#current();
    this.#isAngleSet = true;
    if (this.hasUpdated && Number.isFinite(angle) && session.sheet) session.turnTo(angle);
    else session.ask({ engine: { ...session.request.engine, angle } });
    this.requestUpdate();
  }

  /** Each result as constructed and as solved, in SI whatever is shown. */
  get results(): Results {
    const { sheet } = this.#current();
    return sheet ? toResults(sheet.checks.results, sheet.setup, 'si') : {};
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const retry = () => {
      this.#adoptEarlyProperties();
      this.#attributes.reconsider();
      this.#ask({});
    };
    this.#adoptEarlyProperties();
    this.#stopWaiting = onRegister(retry);
    if (this.hasUpdated && this.session.error) retry();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWaiting?.();
  }

  /** @internal */
  protected get inputError(): Error | undefined {
    return this.#engineError ?? this.#attributes.error ?? this.session.error;
  }

  protected override willUpdate(_changed: PropertyValues): void {
    this.#current();
  }

  protected override updated(_changed: PropertyValues): void {
    const { sheet } = this.session;
    if (!sheet || (sheet === this.#reported?.sheet && sheet.angle === this.#reported.angle)) return;
    const { angle, tally } = sheet;
    this.#reported = { sheet, angle };
    const { ok, complete } = tally;
    const detail: ChangeDetail = { angle, results: this.results, ok, complete };
    this.dispatchEvent(
      new CustomEvent('crankpin-change', { detail, bubbles: true, composed: true }),
    );
  }

  #take(given: unknown, kept: EngineInput): void {
    this.#engineError = undefined;
    try {
      if (typeof given === 'string') requireNoLostObject(given, 'engine');
      const engine: unknown =
        typeof given === 'string' ? parseJson(given, 'The attribute engine') : (given ?? {});
      if (!isRecord(engine))
        throw new InputError(
          `it must be an object of parameters, not ${quoted(engine)}.`,
          'engine',
        );
      // Attributes set before now are replaced too, but those in the markup stand over the first engine.
      if (this.hasUpdated) this.#current();
      const {
        formatVersion: _version,
        construction: _saved,
        units: _units,
        ...parameters
      } = engine;
      this.#ask({ engine: laidOver(kept, parameters, parametersOf()) });
    } catch (error) {
      if (!isInputError(error)) throw error;
      this.#engineError = error;
      this.requestUpdate();
    }
  }

  /** A parameter that was set before its property was defined would hide that property. */
  #adoptEarlyProperties(): void {
    for (const name of parameterNames()) {
      if (!Object.hasOwn(this, name)) continue;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  #ask(change: Partial<Request>): void {
    this.session.ask(change);
    this.requestUpdate();
  }

  /** The session, with any attributes that have changed taken in. */
  #current(): Session {
    const { session } = this;
    const engine = this.#attributes.applyTo(session.request.engine);
    if (engine !== session.request.engine) this.#ask({ engine });
    return session;
  }
}
