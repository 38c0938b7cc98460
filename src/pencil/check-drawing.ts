import type { EngineInput } from '../input/parameters.ts';
import { chooseAngles } from '../setup/angles.ts';
import type { Construction } from '../definition/construction.ts';
import { assumptionsIn, type Assumptions, type Options } from '../reports/library.ts';
import { type Setup, setUp } from '../setup/setup.ts';
import { Draughtsman } from './draughtsman.ts';
import { type MeasuredInput, type Measurement, readMeasured } from './measured.ts';
import { sample } from './sample.ts';
import { type PencilSettings, readSettings, type SlipOptions } from './settings.ts';
import { type Control, inSlices, type Work } from './slices.ts';
import { departure, type Spread, spreadOf } from './spread.ts';
import { captionOf, stageDrawing } from '../drafting/stages.ts';
import { limitWork } from './workload.ts';

/** `angle` is the crank angle of values that name none. The default is the engine's. */
export type CheckOptions = Options & SlipOptions & Control & { angle?: number };

/** A measured value beside its band, all in the unit in which it was written. */
export interface CheckedValue extends Spread {
  name: string;
  symbol: string;
  angle: number;
  value: number;
  inside: boolean;
  /** The captioned step that draws it, from 1. */
  step: number;
  caption: string;
}

export interface DrawingCheck extends Assumptions {
  construction: string;
  settings: PencilSettings;
  /** Every value is inside its band. */
  ok: boolean;
  /** Every value could be judged: none lies in a band that is too wide to tell right from wrong. */
  complete: boolean;
  /** In the order in which they were given. */
  values: CheckedValue[];
  /** The first that is outside, in the order of the construction. */
  firstOutside: CheckedValue | undefined;
}

/** Outside a wide band is still wrong, but inside one is not right. */
export const isUnjudged = ({ inside, tooWide }: CheckedValue): boolean => inside && tooWide;

/** A value that is nearer the truth than a pencil would come is not wrong, so the band is stretched to it. */
function stretched(spread: Spread): Spread {
  const { exact, low = exact, high = exact } = spread;
  if (exact === undefined || low === undefined || high === undefined) return spread;
  return { ...spread, low: Math.min(low, exact), high: Math.max(high, exact) };
}

function isInside({ measure, value, unit }: Measurement, { exact, low, high }: Spread): boolean {
  if (exact === undefined || low === undefined || high === undefined) return false;
  if (exact === Infinity) return Math.abs(value) >= low;
  const error = departure(measure, value * unit.size, exact * unit.size) / unit.size;
  // The exact value is itself drawn, so a true zero may be 1e-16.
  const rounding = 1e-9 * Math.max(Math.abs(exact), Number.isFinite(high) ? high - exact : 0);
  return error >= low - exact - rounding && error <= high - exact + rounding;
}

function* check(setup: Setup, measured: MeasuredInput, options: CheckOptions): Work<DrawingCheck> {
  const { construction, plan } = setup;
  const [usualAngle] = chooseAngles(setup, { angles: [options.angle ?? setup.angle] }, 1);
  const given = readMeasured(setup, measured, usualAngle);
  const angles = [...new Set(given.map(({ angle }) => angle))];
  const measures = [...new Set(given.map(({ measure }) => measure))];
  const settings = readSettings(setup, options);
  yield 0;
  const draughtsman = new Draughtsman(setup, settings);
  limitWork(draughtsman, angles.length, measures);

  const values: CheckedValue[] = [];
  yield* sample(draughtsman, { angles, measures }, ({ angle, readings }) => {
    given.forEach((measurement, n) => {
      const { measure, value, unit } = measurement;
      const runs = measurement.angle === angle && readings.get(measure);
      if (!runs) return;
      const spread = stretched(spreadOf(setup, measure, runs, unit));
      const stage = stageDrawing(plan, draughtsman.exact.chosen(measure.step));
      values[n] = {
        name: measure.name,
        symbol: measure.symbol ?? measure.name,
        angle,
        value,
        ...spread,
        inside: isInside(measurement, spread),
        step: stage + 1,
        caption: captionOf(draughtsman.exact, stage),
      };
    });
  });

  const [firstOutside] = values
    .map((value, n) => ({ value, drawn: given[n].measure.step }))
    .filter(({ value }) => !value.inside)
    .sort((a, b) => a.value.step - b.value.step || a.drawn - b.drawn)
    .map(({ value }) => value);
  const ok = values.every(({ inside }) => inside);
  const complete = !values.some(isUnjudged);
  return {
    construction: construction.name,
    settings,
    ...assumptionsIn(setup),
    ok,
    complete,
    values,
    firstOutside,
  };
}

export const checkSetup = (
  setup: Setup,
  measured: MeasuredInput,
  options: CheckOptions = {},
): Promise<DrawingCheck> => inSlices(check(setup, measured, options), options);

/** Marks each value measured on a drawing as inside or outside the pencil's 95% band. */
export async function checkDrawing(
  construction: string | Construction,
  engine: EngineInput | undefined,
  measured: MeasuredInput,
  options: CheckOptions = {},
): Promise<DrawingCheck> {
  return checkSetup(setUp(construction, engine, { units: options.units }), measured, options);
}
