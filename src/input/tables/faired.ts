// Rays are drawn between each two rows of a table, which is too slow for a fine one while a size is dragged.

import { oncePer } from '../once.ts';
import type { Parameters } from '../parameters.ts';
import { angleCurve, indicatorDiagram, joined } from './curves.ts';
import type { AngleCurve, Curve, IndicatorDiagram } from './types.ts';

/** Degrees between the rows of a faired table. A card's fall at other angles on each stroke, which doubles the strips. */
const [TRACE_STEP, CARD_STEP] = [4, 9];
/** Degrees. A table whose rows are this far apart, on the whole, is left alone. */
const COARSE = 2;

const evenAngles = (count: number, step: number) =>
  Float64Array.from({ length: count }, (_, n) => n * step);

/** Values through which a curve has the same area about each angle as the table, noise and all. */
function balancing(angles: Float64Array, at: (angle: number) => number, rows: number) {
  const [, step] = angles;
  const samples = 4 * Math.ceil(rows / angles.length);
  const means = evenAngles(angles.length + 2, step).map((after) => {
    let sum = 0;
    for (let n = 0; n < samples; n++) sum += at(after + step * ((n + 0.5) / samples - 1.5));
    return sum / samples;
  });
  // A curve's mean over a step exceeds its middle ordinate by a 24th of its second difference.
  return angles.map((_, n) => means[n + 1] - (means[n] - 2 * means[n + 1] + means[n + 2]) / 24);
}

/** Scales and notes go by the table as it was given. A faired one has no peak for a curve to miss. */
const asGiven = ({ points, least, greatest }: Curve) => ({
  points,
  least,
  greatest,
  landmarks: [],
});

function fairedTrace(trace: AngleCurve): AngleCurve {
  const { period } = trace;
  const places = evenAngles(period / TRACE_STEP, TRACE_STEP);
  const values = balancing(places, (angle) => trace.at(angle), trace.points);
  const curve = angleCurve({ places, values, period }, (loop) => joined(loop, 'smooth', true));
  return { ...trace, ...curve, ...asGiven(trace) };
}

/** The piston's travel if the rod were endless: near enough to space the rows. */
const roughTravel = (angle: number) => Math.sin((angle * Math.PI) / 360) ** 2;

function fairedCard(card: IndicatorDiagram): IndicatorDiagram {
  const angles = evenAngles(180 / CARD_STEP + 1, CARD_STEP);
  const strokes = card.corners.map(({ length }, stroke) => ({
    places: angles.map(roughTravel),
    values: balancing(angles, (angle) => card.at(stroke, roughTravel(angle)), length),
  }));
  return { ...card, ...indicatorDiagram(strokes, 0, 'smooth'), ...asGiven(card) };
}

const fairedOnce = oncePer((curve: Curve) =>
  curve.against === 'angle' ? fairedTrace(curve) : fairedCard(curve),
);

/** A faired curve for each of an engine's pressures and torques that is a fine table. */
export function fairedTables(
  engine: Readonly<Record<string, unknown>>,
  parameters: Parameters,
): [name: string, curve: Curve][] {
  return Object.entries(parameters).flatMap(([name, parameter]) => {
    const isTable = 'table' in parameter && parameter.table !== 'speed';
    const curve = isTable ? (engine[name] as Curve | undefined) : undefined;
    const isFine = curve && !curve.form && curve.points > curve.period / COARSE + 1;
    return isFine ? [[name, fairedOnce(curve)]] : [];
  });
}
