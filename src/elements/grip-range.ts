import { endsOf } from '../drafting/cycle.ts';
import type { Grip } from '../drafting/plan.ts';
import { oncePer } from '../input/once.ts';
import { settingOf } from '../session/adjusting.ts';
import type { Sheet } from '../sheet/sheet.ts';

/** The ends of a grip as a slider, in SI or degrees. */
export interface Range {
  least: number;
  most: number;
}

/** The ranges of a sheet's grips. They pass from sheet to sheet as a grip is moved, so that they hold still. */
interface Ranges {
  usual: Map<string, Range>;
  /** Where the engine stopped the grip that was last moved. */
  stops: { parameter: string; range: Partial<Range> } | undefined;
}

const rangesOf = oncePer((_: Sheet): Ranges => ({ usual: new Map(), stops: undefined }));

function firstRange(sheet: Sheet, grip: Grip): Range {
  const { value, unit, keyStep } = settingOf(sheet, grip);
  // A whole turn would bring it back to nought.
  if (unit.dimension === 'angle') return { least: 0, most: 360 - keyStep };
  const wanted = Math.max(1.5 * Math.abs(value), 3 * keyStep) / unit.size;
  const decade = 10 ** Math.floor(Math.log10(wanted));
  const most = ([2, 5].find((round) => round * decade >= wanted) ?? 10) * decade * unit.size;
  return { least: value < 0 ? -most : 0, most };
}

/** Where Home and End send a grip. The engine may stop it sooner. */
export function usualRange(sheet: Sheet, grip: Grip): Range {
  if (grip.parameter === 'angle') {
    const [least, most] = endsOf(sheet.setup.cycle);
    return { least, most };
  }
  const { usual } = rangesOf(sheet);
  const { value } = settingOf(sheet, grip);
  const { least, most } = usual.get(grip.parameter) ?? firstRange(sheet, grip);
  const range = { least: Math.min(least, value), most: Math.max(most, value) };
  usual.set(grip.parameter, range);
  return range;
}

/** The usual range, cut short where the engine is known to stop the grip. */
export function knownRange(sheet: Sheet, grip: Grip): Range {
  const { stops } = rangesOf(sheet);
  const { value } = settingOf(sheet, grip);
  const { least, most } = {
    ...usualRange(sheet, grip),
    ...(stops?.parameter === grip.parameter && stops.range),
  };
  return { least: Math.min(least, value), most: Math.max(most, value) };
}

/** Hands the ranges on to the sheet that a grip has made, with any stop that it met. */
export function passRanges(from: Sheet, to: Sheet, moved?: Grip, stop?: Partial<Range>): void {
  const ranges = rangesOf(from);
  if (moved) {
    const { parameter } = moved;
    const before = ranges.stops?.parameter === parameter ? ranges.stops.range : {};
    ranges.stops = { parameter, range: { ...before, ...stop } };
  }
  Object.assign(rangesOf(to), ranges);
}
