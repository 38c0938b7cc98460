import { type Values, WIDTH } from '../geometry/values.ts';
import { ConstructionError } from './construction-error.ts';
import type { Reader } from './givens.ts';
import { type Instruction, stepLoopsOn } from './step-loops.ts';

export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** Alters a step's value just after it is drawn, as a slipping pencil would. */
export type Disturb = (step: number, values: Values) => void;

/** What the steps need from outside. */
export interface Supplies {
  /** By step. Each gives divisions or degrees. */
  readers: (Reader | undefined)[];
  frameOf: (step: number) => Box | undefined;
  disturb: Disturb | undefined;
}

/** Every step is performed here, and nothing is kept. Memory that is never reached costs nothing. */
export const scratch: Values = new Float64Array(2 ** 20);

export const STEP_LOOPS = stepLoopsOn(scratch);

let used = 0;

/** Lends a stretch of the scratch, until it is given back. A pencil or an author's function may start another drawing meanwhile. */
export function borrowScratch(length: number): number {
  const base = used;
  if (base + length > scratch.length)
    throw new ConstructionError('The construction has too many steps to be drawn.');
  used += length;
  return base;
}

export function giveBackScratch(base: number): void {
  used = base;
}

/** Performs each step for `count` crank angles before the next. A branch runs from the first angle at which it holds to the last. */
export function performBatch(
  program: readonly Instruction[],
  base: number,
  count: number,
  supplies: Supplies,
): void {
  const { disturb } = supplies;
  const values = disturb && scratch.subarray(base);
  let guard = -1;
  let start = base;
  let end = base + count * WIDTH;
  for (const instruction of program) {
    if (instruction.guard !== guard) {
      guard = instruction.guard;
      start = base;
      end = base + count * WIDTH;
      while (guard >= 0 && start < end && scratch[guard + start] === 0) start += WIDTH;
      while (guard >= 0 && start < end && scratch[guard + end - WIDTH] === 0) end -= WIDTH;
    }
    if (start === end) continue;
    instruction.loop(instruction, start, end, supplies);
    if (values) disturb(instruction.step, values);
  }
}

/** Performs each step at one crank angle. */
export function perform(program: readonly Instruction[], values: Values, supplies: Supplies): void {
  if (program.length === 0) return;
  const base = borrowScratch(values.length);
  try {
    scratch.set(values, base);
    performBatch(program, base, 1, supplies);
    values.set(scratch.subarray(base, base + values.length));
  } finally {
    giveBackScratch(base);
  }
}
