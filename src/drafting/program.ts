import { WIDTH } from '../geometry/values.ts';
import { ancestry, NONE, type Phase, type Plan } from './plan.ts';

/** Words to an instruction: operation, step, three inputs, sense. */
export const INSTRUCTION = 6;

/** In place of an operation: pass over the steps of a branch that does not hold. */
export const SKIP = -1;

/** Some of a plan's steps, laid out flat for the loop that performs them. */
export type Program = Int32Array;

/** The steps of one phase; only those that `targets` need, if any are named. */
export function compile(plan: Plan, phase: Phase, targets?: readonly number[]): Program {
  const needed = targets && ancestry(plan.steps, targets);
  const code: number[] = [];
  let guard = NONE;
  let skip = NONE;
  plan.steps.forEach((step, index) => {
    if (step.phase !== phase || needed?.[index] === false) return;
    if (step.guard !== guard) {
      guard = step.guard;
      skip = guard === NONE ? NONE : code.length;
      if (guard !== NONE) code.push(SKIP, guard, 0, 0, 0, 0);
    }
    const [a = 0, b = 0, c = 0] = step.inputs.map((input) => input * WIDTH);
    code.push(step.op, index, a, b, c, step.sense);
    if (skip !== NONE) code[skip + 2] += INSTRUCTION;
  });
  return Int32Array.from(code);
}
