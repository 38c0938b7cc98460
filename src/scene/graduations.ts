// Round numbers for the axes of a graph. Places are in divisions.

import type { Scale } from '../definition/construction.ts';
import { formatNumber } from '../input/format.ts';
import { fittingUnit, unitSymbol, type UnitSystem } from '../input/units.ts';

export interface Graduation {
  at: number;
  text: string;
}

/** A stretch of an axis, and the least space between its numbers. */
export interface Reach {
  from: number;
  to: number;
  least: number;
}

const DEGREE_STEPS = [1, 2, 5, 10, 15, 30, 45, 90, 180, 360];
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** The least of 1, 2 and 5 times a power of ten that is `least` or more. */
function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((round) => round * decade >= least) ?? 10);
}

function multiples(step: number, perDivision: number, { from, to }: Reach): Graduation[] {
  const first = Math.ceil((from * perDivision) / step - 1e-9);
  const count = Math.floor((to * perDivision) / step + 1e-3) - first + 1;
  return Array.from({ length: Math.max(0, count) }, (_, n) => {
    const value = (first + n) * step;
    return { at: value / perDivision, text: formatNumber(value, 9) };
  });
}

/** Graduations of a scale, in the unit that keeps numbers up to `greatest` divisions short. */
export function graduate(
  { size, dimension }: Scale,
  units: UnitSystem,
  greatest: number,
  reach: Reach,
): { symbol: string; hasPower: boolean; graduations: Graduation[] } {
  const unit = fittingUnit(dimension, units, greatest * size);
  const decades = Math.log10((greatest * size) / unit.size);
  const power = decades >= 4 || decades < -1 ? 3 * Math.floor(decades / 3) : 0;
  const exponent = String(power)
    .replace('-', '⁻')
    .replaceAll(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  const perDivision = size / unit.size / 10 ** power;
  return {
    symbol: `${power === 0 ? '' : `10${exponent} `}${unitSymbol(unit.name)}`.trim(),
    hasPower: power !== 0,
    graduations: multiples(roundStep(reach.least * perDivision), perDivision, reach),
  };
}

/** Graduations of a base on which a degree is `degree` divisions long. */
export function graduateDegrees(degree: number, reach: Reach): Graduation[] {
  const least = reach.least / degree;
  const step = DEGREE_STEPS.find((round) => round >= least) ?? 360 * roundStep(least / 360);
  return multiples(step, 1 / degree, reach).map(({ at, text }) => ({ at, text: `${text}°` }));
}
