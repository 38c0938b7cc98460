import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { TableOptions } from '../../input/tables/read-table.ts';
import type { Draft } from './draft.ts';

type Key = keyof TableOptions;
export type Choice<Value> = readonly [value: Value, text: string];

/** The menus and boxes of one draft. Those that its problem or its doubts name are marked. */
export class Controls {
  readonly #draft: Draft;
  readonly #correct: (change: TableOptions) => void;

  constructor(draft: Draft, correct: (change: TableOptions) => void) {
    this.#draft = draft;
    this.#correct = correct;
  }

  isWanted = (key: Key) => this.#draft.problem?.includes(`"${key}"`) ?? false;

  isDoubted = (key: Key) =>
    this.#draft.reading?.outline.doubts.some((doubt) => doubt.includes(`"${key}"`)) ?? false;

  isAsked = (key: Key) => this.isWanted(key) || this.isDoubted(key);

  /** What was given, or else what was found. A guess that is in doubt is left open, so that it can be confirmed. */
  settled<Name extends 'column' | 'cycle' | 'sheet'>(key: Name): TableOptions[Name] {
    const { options, survey } = this.#draft;
    return options[key] ?? (this.isAsked(key) ? undefined : (survey[key] as TableOptions[Name]));
  }

  #labelled(label: string, key: Key, id: string, control: TemplateResult) {
    return html`<div class=${id === key && this.isDoubted(key) ? 'doubted' : nothing}>
      <label for=${id}>${label}</label>${control}
    </div>`;
  }

  menu<Name extends Key>(
    label: string,
    key: Name,
    current: TableOptions[Name],
    given: Choice<TableOptions[Name]>[],
    id: string = key,
  ) {
    const isListed = given.some(([value]) => value === current);
    const open = this.isAsked(key) ? 'Choose…' : 'Automatic';
    const choices = isListed ? given : [[undefined, open] as const, ...given];
    const change = (event: Event) => {
      const [value] = choices[(event.target as HTMLSelectElement).selectedIndex];
      this.#correct({ [key]: value, ...(key === 'unit' && { overrideUnit: true }) });
    };
    const menu = html`<select
      id=${id}
      aria-invalid=${id === key && this.isWanted(key)}
      @change=${change}
    >
      ${choices.map(([value, text]) => html`<option .selected=${live(value === current)}>${text}</option>`)}
    </select>`;
    return this.#labelled(label, key, id, menu);
  }

  /** `hint` is what an empty box stands for. */
  box(label: string, key: 'deadCentre' | 'fill' | 'factor' | 'speed', hint: string) {
    const change = (event: Event) =>
      this.#correct({ [key]: (event.target as HTMLInputElement).value.trim() || undefined });
    const given = this.#draft.options[key];
    const box = html`<input
      type="text"
      id=${key}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      placeholder=${hint}
      aria-invalid=${this.isWanted(key)}
      .value=${typeof given === 'object' ? `${given.value} ${given.unit}` : String(given ?? '')}
      @change=${change}
    />`;
    return this.#labelled(label, key, key, box);
  }
}
