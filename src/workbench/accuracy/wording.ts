import { formatNumber, withUnit } from '../../input/format.ts';
import type { Spread } from '../../pencil/spread.ts';

export const degrees = (angle: number): string => `${formatNumber(angle)}°`;

/** A number and its unit, which a narrow column must not part. */
export const quantity = (number: string, unit: string): string =>
  number === '∞' ? number : withUnit(number, unit).replace(' ', '\u00a0');

export const percent = (share: number): string =>
  share < 0.001 ? '<0.1%' : `${(100 * share).toFixed(1)}%`;

/** A value to about a hundredth of its band's width, since more digits would be noise. */
function figure(value: number | undefined, { low = 0, high = 0 }: Spread): string {
  if (value === undefined) return 'undefined';
  const width = high - low;
  if (!(width > 0 && Number.isFinite(width))) return formatNumber(value, 4);
  const place = 10 ** (Math.floor(Math.log10(width)) - 2);
  return formatNumber(Math.round(value / place) * place + 0, 6);
}

export function bandText(spread: Spread): string {
  const { exact, low, high, unit } = spread;
  if (low === undefined) return 'cannot be drawn';
  if (exact === Infinity) return `beyond ${quantity(figure(low, spread), unit)}`;
  return `${figure(low, spread)} to ${quantity(figure(high, spread), unit)}`;
}

/** A bias of less than this share of its band's width is not worth a line. */
const LEAST_BIAS = 0.02;

export function biasText(spread: Spread): string | undefined {
  const { bias = 0, low = 0, high = 0, exact = 0, unit } = spread;
  if (!(Math.abs(bias) > LEAST_BIAS * (high - low) + 1e-9 * (1 + Math.abs(exact))))
    return undefined;
  return `includes a bias of ${quantity(formatNumber(bias, 2), unit)}`;
}

export const exactText = (spread: Spread): string =>
  spread.exact === undefined ? 'undefined' : quantity(figure(spread.exact, spread), spread.unit);
