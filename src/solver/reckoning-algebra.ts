import type { MacroAlgebra, MacroInputs } from './macro-algebra.ts';
import { moved } from './vector.ts';

const onAxis = (inputs: MacroInputs, length: number) =>
  moved(inputs.point('foot'), inputs.line('axis').direction, length);

const sum =
  (sense: number): MacroAlgebra =>
  (inputs) => ({
    first: onAxis(inputs, inputs.length('first')),
    result: onAxis(inputs, inputs.length('first') + sense * inputs.length('second')),
  });

export const RECKONING_ALGEBRA: Readonly<Record<string, MacroAlgebra | undefined>> = {
  'sum ahead': sum(1),
  'sum behind': sum(-1),
  product: (inputs) => ({ first: onAxis(inputs, inputs.length('first')) }),
};
