import type { Sourced } from './origin.ts';
import { isSameDrawing } from './work.ts';

const DEEPEST = 200;

/** Undo and redo. Zooming and stepping are remembered with a state, but are not undone by themselves. */
export class History {
  readonly #past: Sourced[] = [];
  #future: Sourced[] = [];
  #present: Sourced;

  constructor(first: Sourced) {
    this.#present = first;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  record(state: Sourced): void {
    if (!isSameDrawing(state.work, this.#present.work)) {
      if (this.#past.push(this.#present) > DEEPEST) this.#past.shift();
      this.#future = [];
    }
    this.#present = state;
  }

  undo(): Sourced {
    return this.#move(this.#past, this.#future);
  }

  redo(): Sourced {
    return this.#move(this.#future, this.#past);
  }

  #move(from: Sourced[], to: Sourced[]): Sourced {
    const state = from.pop();
    if (state) {
      to.push(this.#present);
      this.#present = state;
    }
    return this.#present;
  }
}
