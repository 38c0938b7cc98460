import { CRANK_ANGLE } from '../drafting/plan.ts';

/** A step slips in ways 0 and 1. If it is a result, the reading of it is a third. */
export const READING = 2;
export const WAYS = 3;

/** One slip alone, at one standard deviation. */
export interface Slip {
  step: number;
  way: number;
}

/** One plotted point alone, moved by a slip across (way 0) or up (way 1). */
export interface Nudge {
  plotted: object;
  way: number;
}

/** Which slips are made: all those of a numbered run, or one alone. */
export type Hand = { run: number } | Slip | Nudge;

export const STEADY: Slip = { step: CRANK_ANGLE, way: 0 };
