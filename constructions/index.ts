import type { Construction } from '../src/api.ts';
// Like sheets are imported together, because the bundle then compresses better.
import { linkage } from './linkage/index.ts';
import { inertia } from './inertia/index.ts';
import { inertiaSquares } from './inertia-squares/index.ts';
import { klein } from './klein/index.ts';
import { bennett } from './bennett/index.ts';
import { ritterhaus } from './ritterhaus/index.ts';
import { crankEffort } from './crank-effort/index.ts';
import { forces } from './forces/index.ts';
import { flywheel } from './flywheel/index.ts';
import { balance } from './balance/index.ts';
import { balanceSymmetric } from './balance-symmetric/index.ts';
import { balanceUnsymmetric } from './balance-unsymmetric/index.ts';
import { balanceVee } from './balance-vee/index.ts';
import { balanceWeights } from './balance-weights/index.ts';
import { balancePartial } from './balance-partial/index.ts';
import { balanceUnknowns } from './balance-unknowns/index.ts';

export const BUILT_IN: readonly Construction[] = [
  inertia,
  inertiaSquares,
  klein,
  crankEffort,
  balanceSymmetric,
  balanceUnsymmetric,
  balance,
  balanceWeights,
  bennett,
  ritterhaus,
  linkage,
  forces,
  flywheel,
  balanceVee,
  balancePartial,
  balanceUnknowns,
];
