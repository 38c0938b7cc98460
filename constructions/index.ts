import type { Construction } from '../src/sheet/construction.ts';
import { BALANCING } from './balance-list.ts';
import { inertia } from './inertia/index.ts';

export const BUILT_IN: readonly Construction[] = [inertia, ...BALANCING];
