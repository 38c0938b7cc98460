import type { Construction } from '../src/sheet/construction.ts';
import { BALANCING } from './balance-list.ts';
import { crankEffort } from './crank-effort/index.ts';
import { inertiaSquares } from './inertia-squares/index.ts';
import { inertia } from './inertia/index.ts';
import { klein } from './klein/index.ts';

export const BUILT_IN: readonly Construction[] = [
  inertia,
  inertiaSquares,
  klein,
  crankEffort,
  ...BALANCING,
];
