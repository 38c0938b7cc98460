import type { Construction } from '../src/sheet/construction.ts';
import { inertia } from './inertia/index.ts';

export const BUILT_IN: readonly Construction[] = [inertia];
