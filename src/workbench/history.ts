import { isSameDrawing, type Work } from './work.ts';

const DEEPEST = 200;

/** Undo and redo. Zooming and stepping are remembered with a state, but are not undone by themselves. */
export class History {
  readonly #past: Work[] = [];
  #future: Work[] = [];
  #present: Work;

  constructor(first: Work) {
    this.#present = first;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  record(work: Work): void {
    if (!isSameDrawing(work, this.#present)) {
      if (this.#past.push(this.#present) > DEEPEST) this.#past.shift();
      this.#future = [];
    }
    this.#present = work;
  }

  undo(): Work {
    return this.#move(this.#past, this.#future);
  }

  redo(): Work {
    return this.#move(this.#future, this.#past);
  }

  #move(from: Work[], to: Work[]): Work {
    const work = from.pop();
    if (work) {
      to.push(this.#present);
      this.#present = work;
    }
    return this.#present;
  }
}
