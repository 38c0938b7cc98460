import type { Call, Method } from '../document/calls.ts';
import { isLetter } from '../drafting/describe.ts';
import type { Draw } from '../drafting/draw.ts';
import { letterOn } from '../scene/visibility.ts';
import { Draft } from './draft.ts';
import type { Exercise } from './exercise.ts';
import type { Use } from './strokes.ts';

const LETTERS = 'DEFGHJLMPRSUVWXYZ';
const MAKES_NOTHING = ['say', 'mark', 'trace', 'means', 'measure'];

const lettersIn = ({ plan }: Draft, figure?: string) =>
  plan.steps.flatMap((step, index) =>
    step.name !== undefined && (figure ?? step.figure) === step.figure
      ? [step.name, letterOn(plan, index)]
      : [],
  );

/** Writes down what is done with the instruments, after the calls of a draft. */
export class Move {
  readonly calls: Call[];
  /** The letters that it has handed out. */
  readonly letters: string[] = [];
  readonly #from: Draft;
  readonly #taken: Set<string | undefined>;
  readonly #better: ReadonlyMap<string, string>;
  #count: number;

  constructor({ sheet }: Exercise, from: Draft, better: ReadonlyMap<string, string> = new Map()) {
    this.calls = [...from.calls];
    this.#from = from;
    this.#count = from.calls.length;
    this.#taken = new Set([...lettersIn(sheet), ...lettersIn(from)]);
    this.#better = better;
  }

  /** A letter for a new point, which neither the sheet nor the reader has used. */
  readonly letter = (): string => {
    for (let n = 0; ; n++) {
      const letter = LETTERS[n % LETTERS.length] + (Math.floor(n / LETTERS.length) || '');
      if (this.#taken.has(letter)) continue;
      this.#taken.add(letter);
      this.letters.push(letter);
      return this.#better.get(letter) ?? letter;
    }
  };

  /** Gives what the call makes. */
  write(method: Call['do'], on: string | undefined, args: unknown[]): unknown {
    const call: Call = { do: method, on, with: args };
    this.calls.push(call);
    if (MAKES_NOTHING.includes(method)) return args[0];
    if (method !== 'neighbours') return { use: (call.as = this.#name()) };
    call.as = { 0: this.#name(), 1: this.#name() };
    return Object.values(call.as).map((use): Use => ({ use }));
  }

  /** Instruments that only write, so that the macros serve as tools. Their handles are uses. */
  on(figure: string): Draw<never> {
    const call = (method: Method, ...args: unknown[]) => {
      if (method === 'holdTo') return args[1];
      if (method !== 'macro') return this.write(method, figure, args);
      this.calls.push({ do: method, on: figure, with: [args[0], { body: true }] });
      const made = (args[1] as () => unknown)();
      this.calls.push({ do: 'end', with: [made] });
      return made;
    };
    return new Proxy({} as Draw<never>, { get: (_, method) => call.bind(null, method as Method) });
  }

  #name(): string {
    while (this.#from.steps.has(`#${++this.#count}`));
    return `#${this.#count}`;
  }
}

/** A draft with one more move. A new point that is one of the sheet's takes the sheet's letter. */
export function moved(exercise: Exercise, from: Draft, act: (move: Move) => void): Draft {
  const make = (better?: Map<string, string>) => {
    const move = new Move(exercise, from, better);
    act(move);
    return { draft: new Draft(exercise.trials, move.calls), letters: move.letters };
  };
  const { draft, letters } = make();
  const better = new Map<string, string>();
  const { method } = exercise;
  for (const point of draft.all('point')) {
    const { name = '', figure } = draft.plan.steps[point];
    if (!letters.includes(name) || exercise.isFree) continue;
    const taken = [...lettersIn(from, figure), ...better.values()];
    const letter = method
      .all('point', figure)
      .filter((its) => draft.isTwin(point, method, its))
      .map((its) => exercise.letterOf(its))
      .find((one) => one !== undefined && isLetter(one) && !taken.includes(one));
    if (letter) better.set(name, letter);
  }
  return better.size > 0 ? make(better).draft : draft;
}

/** The last point, line or circle of a draft. */
export const newest = (draft: Draft): number =>
  Math.max(...(['point', 'line', 'circle'] as const).map((kind) => draft.all(kind).at(-1) ?? 0));
