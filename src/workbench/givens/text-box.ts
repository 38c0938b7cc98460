import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Construction } from '../../definition/construction.ts';
import type { InputError } from '../../input/input-error.ts';
import type { EngineInput } from '../../input/parameters.ts';
import type { Setup } from '../../setup/setup.ts';
import { asText, causeOf } from './wording.ts';

export interface Form {
  construction: Construction;
  /** As it was typed, right or wrong. */
  engine: EngineInput;
  /** The last good reading of it. */
  setup: Setup | undefined;
  fault: InputError | undefined;
  /** A word on where a value came from, if the reader did not give it. */
  sourceOf(name: string): 'assumed' | 'preset' | undefined;
  /** Text that is being typed, and has not been taken yet. */
  draft: { path: string; text: string } | undefined;
  /** Opens an empty box for a value that has not been given yet. */
  begin(path: string): void;
  type(path: string, text: string): void;
  set(path: string, value: unknown): void;
}

/** A box for one value, which is never narrower than its text. */
export function textBox(
  form: Form,
  path: string,
  value: unknown,
  details: { label?: string; hint?: string },
): TemplateResult {
  const isWrong = form.fault?.field === path;
  const text = form.draft?.path === path ? form.draft.text : asText(value);
  const textOf = (event: Event) => (event.target as HTMLInputElement).value;
  return html`<input
    type="text"
    id=${path}
    name=${path}
    style="--letters: ${(text || details.hint || '').length}"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-label=${details.label ?? nothing}
    aria-invalid=${isWrong}
    aria-describedby=${isWrong ? 'fault' : nothing}
    placeholder=${details.hint ?? nothing}
    .value=${live(text)}
    @input=${(event: Event) => form.type(path, textOf(event))}
    @change=${(event: Event) => form.set(path, textOf(event).trim() === '' ? undefined : textOf(event))}
  />`;
}

export const faultUnder = ({ fault }: Form, name: string) =>
  fault?.field?.split('.')[0] === name
    ? html`<p class="fault" id="fault">${causeOf(fault)}</p>`
    : nothing;

export function sourceTag(form: Form, name: string): unknown {
  const source = form.sourceOf(name);
  return source ? html`<small class="source ${source}">${source}</small>` : nothing;
}
