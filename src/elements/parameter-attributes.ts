import { parseJson } from '../input/engine-file.ts';
import { InputError, isInputError, nearestName } from '../input/input-error.ts';
import type { EngineInput } from '../input/parameters.ts';
import { toKebabCase } from '../input/paths.ts';
import { laidOver } from '../input/wordings.ts';
import { parameterNames, parametersOf } from '../definition/registry.ts';

/**
 * Reads an element's kebab-case attributes as parameters. They are watched, not declared,
 * because a construction that is registered later brings names of its own. A parameter that is set
 * as a property is taken in the same way.
 */
export class ParameterAttributes {
  readonly #element: Element;
  readonly #observer: MutationObserver;
  readonly #own: readonly string[];
  readonly #changed = new Set<string>();
  readonly #assigned = new Map<string, unknown>();
  readonly #unknown = new Set<string>();
  readonly #errors = new Map<string, InputError>();
  #hasStarted = false;

  /** `own` are the element's other attributes. */
  constructor(element: Element, own: readonly string[], onChange: () => void) {
    this.#element = element;
    this.#own = own;
    this.#observer = new MutationObserver((records) => {
      if (this.#note(records)) onChange();
    });
    this.#observer.observe(element, { attributes: true });
  }

  /** An attribute that is not valid JSON, or that looks like a slip for a parameter. */
  get error(): InputError | undefined {
    return this.#errors.values().next().value;
  }

  /** Has the next `applyTo` look again at the attributes that named no parameter. */
  reconsider(): void {
    for (const name of this.#unknown) this.#changed.add(name);
  }

  /** Has the next `applyTo` take this value for a parameter. */
  assign(name: string, value: unknown): void {
    this.#catchUp();
    this.#assigned.set(toKebabCase(name), value);
    this.#changed.add(toKebabCase(name));
  }

  /** The engine with the attributes that have changed since the last call; the same object if none has. */
  applyTo(engine: EngineInput): EngineInput {
    this.#catchUp();
    if (this.#changed.size === 0) return engine;

    const parameters = new Map(parameterNames().map((name) => [toKebabCase(name), name]));
    const changes: Record<string, unknown> = {};
    for (const attribute of this.#changed) {
      const name = parameters.get(attribute);
      const given = this.#assigned.has(attribute)
        ? this.#assigned.get(attribute)
        : this.#element.getAttribute(attribute);
      this.#errors.delete(attribute);
      try {
        if (name) changes[name] = readValue(given, attribute);
        else if (given !== null) this.#requireNoSlip(attribute, [...parameters.keys()]);
      } catch (error) {
        if (!isInputError(error)) throw error;
        this.#errors.set(attribute, error);
      }
    }
    this.#changed.clear();
    this.#assigned.clear();
    const applied = Object.entries(laidOver(engine, changes, parametersOf()));
    return Object.fromEntries(applied.filter(([, value]) => value !== undefined));
  }

  #catchUp(): void {
    if (!this.#hasStarted)
      for (const name of this.#element.getAttributeNames()) this.#changed.add(name);
    this.#hasStarted = true;
    this.#note(this.#observer.takeRecords());
  }

  #note(records: MutationRecord[]): boolean {
    const names = records
      .flatMap(({ attributeName }) => attributeName ?? [])
      .filter((name) => !this.#isOthers(name));
    for (const name of names) {
      this.#changed.add(name);
      this.#assigned.delete(name);
    }
    return names.length > 0;
  }

  #isOthers(attribute: string): boolean {
    return (
      this.#own.includes(attribute) ||
      /^(class|style|role|name|ref|(data|aria)-.*)$/.test(attribute) ||
      attribute in HTMLElement.prototype
    );
  }

  #requireNoSlip(attribute: string, parameters: string[]): void {
    this.#unknown.add(attribute);
    const meant = this.#isOthers(attribute)
      ? undefined
      : nearestName(attribute, [...parameters, ...this.#own]);
    if (meant)
      throw new InputError(`there is no such attribute. Did you mean "${meant}"?`, attribute);
  }
}

/** In text, lists and tables are written as JSON. */
function readValue(given: unknown, attribute: string): unknown {
  if (typeof given !== 'string') return given ?? undefined;
  requireNoLostObject(given, attribute);
  return /^\s*[[{]/.test(given) ? parseJson(given, `The attribute ${attribute}`) : given;
}

/** React writes an object as an attribute if the element is not defined yet. */
export function requireNoLostObject(text: string, attribute: string): void {
  if (text.startsWith('[object Object]'))
    throw new InputError(
      'an object was written as an attribute, and its values were lost. Load the script first and set the property, or write JSON.',
      attribute,
    );
}
