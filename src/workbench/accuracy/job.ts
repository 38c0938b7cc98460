import { html, nothing, type ReactiveControllerHost } from 'lit';
import { isInputError } from '../../input/input-error.ts';
import type { Control } from '../../pencil/slices.ts';

/** A drag changes the engine on every frame, so work waits this many milliseconds for it to rest. */
export const REST = 300;

/** One long piece of work at a time for an element. Starting another drops the one before. */
export class Job<T> {
  state: 'idle' | 'running' | 'done' | 'cancelled' | 'failed' = 'idle';
  result: T | undefined;
  /** Why it failed, and the setting at fault if there is one. */
  problem: { message: string; field?: string } | undefined;
  #percent = 0;
  #controller: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #host: ReactiveControllerHost;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController({
      hostDisconnected: () => this.suspend(),
      hostConnected: () => host.requestUpdate(),
    });
  }

  start(work: (control: Control) => Promise<T>, delay = 0): void {
    this.reset();
    this.state = 'running';
    const { signal } = (this.#controller = new AbortController());
    this.#timer = setTimeout(() => void this.#run(work, signal), delay);
  }

  reset(): void {
    clearTimeout(this.#timer);
    this.#controller?.abort();
    this.state = 'idle';
    this.result = this.problem = undefined;
    this.#percent = 0;
    this.#host.requestUpdate();
  }

  /** Stops unfinished work that nobody can see, so that it starts afresh when they can. */
  suspend(): void {
    if (this.state === 'running') this.reset();
  }

  cancel(): void {
    if (this.state !== 'running') return;
    this.reset();
    this.state = 'cancelled';
  }

  async #run(work: (control: Control) => Promise<T>, signal: AbortSignal): Promise<void> {
    const onProgress = (done: number) => {
      if (Math.floor(100 * done) === this.#percent) return;
      this.#percent = Math.floor(100 * done);
      this.#host.requestUpdate();
    };
    try {
      const result = await work({ signal, onProgress });
      if (signal.aborted) return;
      [this.state, this.result] = ['done', result];
    } catch (error) {
      if (signal.aborted) return;
      const message = error instanceof Error ? error.message : String(error);
      this.problem = { message, field: isInputError(error) ? error.field : undefined };
      this.state = 'failed';
    }
    this.#host.requestUpdate();
  }

  /** The buttons that submit the form and cancel, with the progress and any problem. */
  renderControls(verb: string, progressLabel: string) {
    const isRunning = this.state === 'running';
    // Cancel stays in place and in reach, so that the keyboard's focus is not lost when work ends.
    return html`<div class="controls">
        <button class="main" type="submit">${verb}</button>
        <button type="button" aria-disabled=${!isRunning} @click=${() => this.cancel()}>
          Cancel
        </button>
        ${isRunning ? html`<progress aria-label=${progressLabel} max="100" value=${this.#percent}></progress>` : nothing}
      </div>
      <p class="bad" id="problem" role="alert">${this.problem?.message ?? nothing}</p>`;
  }
}
