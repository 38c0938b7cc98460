import type { Construction } from '../src/sheet/construction.ts';
import { balance } from './balance/index.ts';
import { balanceSymmetric } from './balance-symmetric/index.ts';
import { balanceUnsymmetric } from './balance-unsymmetric/index.ts';
import { balanceWeights } from './balance-weights/index.ts';

export const BALANCING: readonly Construction[] = [
  balanceSymmetric,
  balanceUnsymmetric,
  balance,
  balanceWeights,
];
