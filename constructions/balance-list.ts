import type { Construction } from '../src/sheet/construction.ts';

export const BALANCING: readonly Construction[] = [];
