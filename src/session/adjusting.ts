import type { Grip } from '../drafting/plan.ts';
import { NONE } from '../drafting/plan.ts';
import { WIDTH } from '../geometry/values.ts';
import { oncePer } from '../input/once.ts';
import { parameterAt, valueAt } from '../input/paths.ts';
import { writtenUnit } from '../input/quantity.ts';
import { fittingUnit, type Unit, unitAs } from '../input/units.ts';
import { wordingsOf } from '../input/wordings.ts';
import type { Setup } from '../setup/setup.ts';
import type { Sheet } from '../sheet/sheet.ts';

/** A ratio moves by hundredths, unless a division stands for less than this. */
const FINE_RATIO = 0.1;

/** A parameter as its grip sets it. */
export interface Setting {
  /** In SI, or degrees. */
  value: number;
  unit: Unit;
  /** The least change that a drag makes, and the change that an arrow key makes, in SI. */
  resolution: number;
  keyStep: number;
}

/** A frame asks for each grip's several times. */
const settingsOf = oncePer((_: Setup) => new Map<Grip, Setting>());

export function settingOf({ setup, angle }: Sheet, grip: Grip): Setting {
  const known = settingsOf(setup);
  const setting = known.get(grip) ?? readSetting(setup, grip);
  known.set(grip, setting);
  return grip.parameter === 'angle' ? { ...setting, value: angle } : setting;
}

function readSetting(setup: Setup, { parameter: path, scale }: Grip): Setting {
  const parameter = parameterAt(setup.construction.parameters, path);
  const dimension = 'dimension' in parameter ? parameter.dimension : 'ratio';
  const value = Number(valueAt(setup.engine, path));
  const division = scale === undefined ? 1 : setup.sizes[scale];
  const given = wordingsOf(setup.construction.parameters, path).find((name) => setup.input[name]);
  const written =
    dimension === 'angle' ? undefined : writtenUnit(valueAt(setup.input, given ?? path));
  const unit = unitAs(written, dimension) ?? fittingUnit(dimension, setup.units, division);
  if (dimension === 'angle') return { value, unit, resolution: 0.1, keyStep: 1 };
  const resolution =
    dimension === 'ratio' && division >= FINE_RATIO
      ? 0.01
      : unit.size * 10 ** Math.floor(Math.log10(division / unit.size / 30));
  return { value, unit, resolution, keyStep: (dimension === 'ratio' ? 5 : 10) * resolution };
}

/** The value that a grip asks for when it is dragged to (x, y), in divisions. */
export function valueAskedFor(sheet: Sheet, grip: Grip, [x, y]: readonly [number, number]): number {
  const { drawing, setup, angle } = sheet;
  const [fromX, fromY] = drawing.position(grip.from);
  const [dx, dy] = [x - fromX, y - fromY];
  const toValue = (measured: number) => grip.toValue?.(measured, setup.engine, angle) ?? measured;
  if (grip.scale === undefined) {
    // Of the angles that point this way, the nearest: a four-stroke cycle takes two turns.
    const asked = toValue((Math.atan2(dy, dx) * 180) / Math.PI);
    return asked + 360 * Math.round((settingOf(sheet, grip).value - asked) / 360);
  }
  const line = grip.along * WIDTH;
  const distance =
    grip.along === NONE
      ? Math.hypot(dx, dy)
      : dx * drawing.values[line + 1] - dy * drawing.values[line];
  return toValue(distance * setup.sizes[grip.scale]);
}

/** The neighbouring multiples of `resolution` on each side of the edge between a possible value and an impossible one. */
export function findEdge(
  from: number,
  wanted: number,
  resolution: number,
  isPossible: (value: number) => boolean,
): [possible: number, impossible: number] {
  let [good, bad] = [from / resolution, Math.round(wanted / resolution)];
  for (;;) {
    const middle = Math.round((good + bad) / 2);
    if ((middle - good) * (bad - middle) <= 0) return [good * resolution, bad * resolution];
    if (isPossible(middle * resolution)) good = middle;
    else bad = middle;
  }
}
