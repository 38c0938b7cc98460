import type { Meaning } from '../meanings.ts';

export default {
  engine: {},
  views: {
    force: { lengths: ['1', '2', '3', '4'].map((n) => [n, `moment${n}`, 'massMoment', 'm·r']) },
    couple: { lengths: ['1', '3', '4'].map((n) => [n, `couple${n}`, 'massCouple', 'm·r·z']) },
  },
} satisfies Meaning;
