import type { Meaning } from '../meanings.ts';
import ritterhaus from './ritterhaus.ts';

export default {
  engine: { ...ritterhaus.engine, offset: 0 },
  views: {
    ...ritterhaus.views,
    quarter: { lengths: [[['A₁', 'L₁'], () => 0.25 ** 2 / 0.6, 'length', 'lengths']] },
  },
} satisfies Meaning;
