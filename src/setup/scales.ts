import type { Construction, RoundScale, Scale } from '../definition/construction.ts';
import type { AnyEngine } from '../drafting/givens.ts';
import type { Plan } from '../drafting/plan.ts';
import { valueAt } from '../input/paths.ts';
import { type Dimension, systemUnit, type UnitSystem } from '../input/units.ts';

const ROUND_NUMBERS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

interface Chosen {
  scales: Readonly<Record<string, Scale>>;
  roundings: readonly Scale[];
}

/** The sheet as it was when a drag began. */
export type HeldScales = Chosen & { engine: AnyEngine; plan: Plan };

function roundScale(dimension: Dimension, size: number, units: UnitSystem): Scale {
  const unit = systemUnit(dimension, units).size;
  const wanted = size > 0 ? size / unit : 1;
  const decade = 10 ** Math.floor(Math.log10(wanted));
  const miss = (round: number) => Math.abs(Math.log((round * decade) / wanted));
  const nearest = ROUND_NUMBERS.reduce((best, round) => (miss(round) < miss(best) ? round : best));
  return { dimension, size: nearest * decade * unit };
}

/** During a drag only the round numbers are held, since a scale with the dragged size in it must follow that size. */
export function chooseScales(
  construction: Construction,
  engine: AnyEngine,
  units: UnitSystem,
  held?: HeldScales,
): Chosen {
  const roundings: Scale[] = [];
  const round: RoundScale = (dimension, size) => {
    const before = held?.roundings[roundings.length];
    const scale = before?.dimension === dimension ? before : roundScale(dimension, size, units);
    roundings.push(scale);
    return scale;
  };
  const scales = construction.scales(engine, Object.assign(round, { held: held?.scales }));
  if (!held) return { scales, roundings };
  // A grip whose own scale followed it would run away from the pointer.
  const runsAway = held.plan.grips.some(
    ({ parameter, scale }) =>
      scale !== undefined &&
      parameter !== 'angle' &&
      valueAt(engine, parameter) !== valueAt(held.engine, parameter) &&
      scales[scale]?.size !== held.scales[scale].size,
  );
  return { scales: runsAway ? held.scales : scales, roundings: held.roundings };
}
