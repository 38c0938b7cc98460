import { WIDTH } from '../geometry/values.ts';
import { oncePer } from '../input/once.ts';
import { Op } from './operations.ts';
import { STEP_LOOPS } from './perform.ts';
import { ancestry, NONE, type Phase, type Plan, type Step } from './plan.ts';
import type { Instruction } from './step-loops.ts';

/** Some of a plan's steps, laid out for the loop that performs them. */
export type Program = readonly Instruction[];

/** Kept with each plan, since a drag makes a new drawing on every frame. */
const programsOf = oncePer((_: Plan) => new Map<string, Program>());

/** What a step needs to have drawn at each crank angle. What went into a survey is not drawn again. */
const drawnAnew = ({ op, phase, inputs, guard }: Step): number[] =>
  phase !== 'moving' ? [] : op === Op.FollowRays ? [inputs[0], guard] : [...inputs, guard];

function compile(plan: Plan, phase: Phase, lanes: number, targets?: readonly number[]): Program {
  const needed = targets && ancestry(plan.steps, targets, drawnAnew);
  const place = (step = NONE) => (step === NONE ? NONE : step * lanes * WIDTH);
  return plan.steps.flatMap(({ op, inputs: [a, b, c], guard, sense, phase: own }, step) =>
    own !== phase || needed?.[step] === false
      ? []
      : {
          loop: STEP_LOOPS[op],
          step,
          out: place(step),
          a: place(a),
          b: place(b),
          c: place(c),
          guard: place(guard),
          sense,
        },
  );
}

/** The steps of one phase, with room for `lanes` crank angles each; only those that `targets` need, if any are named. */
export function programFor(
  plan: Plan,
  phase: Phase,
  lanes = 1,
  targets?: readonly number[],
): Program {
  const compiled = programsOf(plan);
  const key = `${phase} ${lanes} ${targets?.join()}`;
  const program = compiled.get(key) ?? compile(plan, phase, lanes, targets);
  compiled.set(key, program);
  return program;
}
