import { readPressure, readSpeed, readTorque } from '../../input/tables/cyclic.ts';
import type { TableKind } from '../../input/tables/reading.ts';
import type { AngleCurve, Curve, IndicatorDiagram, InlineTable } from '../../input/tables/types.ts';

/** `x` runs from 0 to 1 across the plot; `value` is in SI. */
interface Sample {
  x: number;
  value: number;
}

/** As much of a table's curve as the dialog shows, in a form that a worker can send. */
export interface Outline extends Pick<
  Curve,
  'against' | 'period' | 'least' | 'greatest' | 'points'
> {
  samples: Sample[];
  /** Rows that carry their own units leave the table without one. */
  unit: string | undefined;
  doubts: readonly string[];
}

const READERS = { pressure: readPressure, speed: readSpeed, torque: readTorque };

const rising = (a: number, b: number) => a - b;

function traceSamples(curve: AngleCurve): Sample[] {
  const angles = [...Array(curve.period + 1).keys(), ...curve.landmarks].sort(rising);
  return angles.map((angle) => ({ x: angle / curve.period, value: curve.at(angle) }));
}

function loopSamples(curve: IndicatorDiagram): Sample[] {
  const even = Array.from({ length: 101 }, (_, i) => i / 100);
  const samples = [...Array(curve.period / 180).keys()].flatMap((stroke) => {
    const marks = curve.landmarks.filter((mark) => mark.stroke === stroke);
    const travels = [...even, ...marks.map(({ travel }) => travel)].sort(rising);
    if (stroke % 2 === 1) travels.reverse();
    return travels.map((x) => ({ x, value: curve.at(stroke, x) }));
  });
  return [...samples, samples[0]];
}

/** The curve that the engine will draw through a table. */
export function outlineOf(table: InlineTable, { quantity, side = 'head' }: TableKind): Outline {
  const curve = READERS[quantity](table, quantity, side);
  const { against, period, least, greatest, points, doubts = [] } = curve;
  const samples = curve.against === 'angle' ? traceSamples(curve) : loopSamples(curve);
  return { against, period, least, greatest, points, doubts, samples, unit: table.unit };
}
