/** A column's numbers in outline, enough to tell what it holds. */
export interface Profile {
  least: number;
  greatest: number;
  /** How many of its steps go up, and how many down. */
  rises: number;
  falls: number;
}

/** The share of its steps that an angle takes one way. A loop takes about half. */
const STEADY = 0.75;

export const isSteady = ({ rises, falls }: Profile): boolean =>
  Math.max(rises, falls) >= STEADY * Math.max(rises + falls, 1);

export function profiler() {
  const profile = { least: Infinity, greatest: -Infinity, rises: 0, falls: 0 };
  let last = NaN;
  const add = (number: number) => {
    if (!Number.isFinite(number)) return;
    profile.least = Math.min(profile.least, number);
    profile.greatest = Math.max(profile.greatest, number);
    if (number > last) profile.rises++;
    if (number < last) profile.falls++;
    last = number;
  };
  return { profile, add };
}

export function profileOf(numbers: Iterable<number>): Profile {
  const { profile, add } = profiler();
  for (const number of numbers) add(number);
  return profile;
}
