import type { Show } from '../definition/construction.ts';
import { formatNumber, withUnit } from '../input/format.ts';
import { type Dimension, fittingUnit, type UnitSystem } from '../input/units.ts';

/** Givens take the unit of their least, as they were most likely typed. Workings may hold dust, so they take that of their greatest. */
const STYLES = {
  givens: { digits: 5, pick: Math.min },
  workings: { digits: 4, pick: Math.max },
};

/** What `write` gives with one unit for each kind of quantity, so that 45 mm never stands under 0.225 m, and the `show` that it used. */
export function inLikeUnits<Written>(
  units: UnitSystem,
  style: keyof typeof STYLES,
  write: (show: Show) => Written,
): { written: Written; show: Show } {
  const { digits, pick } = STYLES[style];
  const typical: Partial<Record<Dimension, number>> = {};
  const used: Partial<Record<Dimension, string>> = {};
  let isMixed = false;
  const show: Show = (value, dimension) => {
    const size = Math.abs(value);
    if (size > 0 && size < Infinity) typical[dimension] = pick(typical[dimension] ?? size, size);
    const unit = fittingUnit(dimension, units, typical[dimension] ?? 0);
    isMixed ||= (used[dimension] ??= unit.name) !== unit.name;
    return withUnit(formatNumber(value / unit.size, digits), unit.name);
  };
  const first = write(show);
  // Workings are written during a drag, so they are written twice only if a unit changed on the way.
  return { written: isMixed ? write(show) : first, show };
}
