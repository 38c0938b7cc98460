import { type Engine, InputError, type Parameters } from '../../src/api.ts';

export const PARAMETERS = {
  spanRatio: { label: 'Outer span over inner span', dimension: 'ratio', default: 3.25 },
} as const satisfies Parameters;

export type Symmetric = Engine<typeof PARAMETERS>;

export const GREATEST_RATIO = 1000;

export function validate({ spanRatio }: Symmetric): void {
  if (spanRatio <= 1) {
    const reason = 'cylinders 2 and 3 must stand between cylinders 1 and 4. Make it more than 1.';
    throw new InputError(reason, 'spanRatio');
  }
  if (spanRatio > GREATEST_RATIO) {
    const reason = `cylinders 2 and 3 would stand on one centre line. Make it at most ${GREATEST_RATIO}.`;
    throw new InputError(reason, 'spanRatio');
  }
}
