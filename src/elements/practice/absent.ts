// Stands in for practice.ts in a script for one sheet, which is kept small.

import { css, nothing } from 'lit';
import { InputError } from '../../input/input-error.ts';

export const practiceStyles = css``;

export class Practice {
  readonly figures = [];
  readonly #host: { mode: string | undefined; seed: unknown; requestUpdate(): void };
  #hasWork = false;

  constructor(host: never) {
    this.#host = host;
  }

  get error(): InputError | undefined {
    return this.#host.mode || this.#host.seed || this.#hasWork
      ? new InputError(
          'This script only shows one sheet. Load crankpin.js for mode, work and seed.',
        )
      : undefined;
  }

  open(work: unknown): void {
    this.#hasWork = Boolean(work);
    this.#host.requestUpdate();
  }

  parts(): unknown[] {
    return [nothing, nothing, nothing];
  }

  update(): void {}

  shown(): void {}
}
