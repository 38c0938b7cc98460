import { type Dimension, fittingUnit, unitSymbol, type UnitSystem } from './units.ts';

/** A number as a table prints it, with a true minus sign and no trailing zeros. */
export function formatNumber(value: number, digits = 5): string {
  if (Number.isNaN(value)) return 'undefined';
  if (!Number.isFinite(value)) return '∞';
  const size = Math.abs(value);
  const text =
    size !== 0 && (size < 1e-4 || size >= 1e9)
      ? Number(value.toPrecision(digits)).toExponential().replace('+', '')
      : String(Number(value.toPrecision(Math.max(digits, Math.floor(Math.log10(size || 1)) + 1))));
  return text.replaceAll('-', '−');
}

/** A number and its unit's symbol, spaced as print has it. */
export function withUnit(number: string, unit: string): string {
  const symbol = unitSymbol(unit);
  return symbol === '' || symbol === '°' ? number + symbol : `${number} ${symbol}`;
}

/** An SI value in a system's unit, such as `18.85 ft/s`. */
export function formatQuantity(
  value: number,
  dimension: Dimension,
  system: UnitSystem,
  digits?: number,
): string {
  const unit = fittingUnit(dimension, system, value);
  return withUnit(formatNumber(value / unit.size, digits), unit.name);
}

/** A count with commas between thousands. A small one skips `toLocaleString`, which is too slow for every frame. */
export const grouped = (count: number): string =>
  count < 1000 ? String(count) : count.toLocaleString('en');

export const plural = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** `rodMass` as `rod mass`. A capital that starts a word is kept, as in `mass A`. */
export const inWords = (name: string): string =>
  name.replaceAll(/(?<! )[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

/** `rodMass` as `Rod mass`. */
export const asLabel = (name: string): string =>
  name.charAt(0).toUpperCase() + inWords(name.slice(1));
