import { html, type TemplateResult } from 'lit';
import { readPressure, readSpeed } from '../../input/tables/cyclic.ts';
import type {
  AngleCurve,
  IndicatorDiagram,
  InlineTable,
  TableQuantity,
} from '../../input/tables/types.ts';
import { findUnit, unitSymbol } from '../../input/units.ts';

/** `x` runs from 0 to 1 across the plot; `value` is in SI. */
interface Sample {
  x: number;
  value: number;
}

const rising = (a: number, b: number) => a - b;
const short = (value: number) => String(Number(value.toPrecision(4)));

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

/** The curve that the engine will draw through a table, with its peak marked. */
export function plot(table: InlineTable, quantity: TableQuantity): TemplateResult {
  const curve =
    quantity === 'speed' ? readSpeed(table, quantity) : readPressure(table, quantity, 'head');
  const isTrace = curve.against === 'angle';
  const samples = isTrace ? traceSamples(curve) : loopSamples(curve);
  const peak = samples.reduce((best, sample) => (sample.value > best.value ? sample : best));
  const range = curve.greatest - curve.least;
  const depth = (value: number) => (range > 0 ? (100 * (curve.greatest - value)) / range : 50);
  const points = samples.map(
    ({ x, value }) => `${(100 * x).toFixed(2)},${depth(value).toFixed(2)}`,
  );

  // Rows that carry their own units leave the table without one.
  const unit = findUnit(table.unit || (quantity === 'speed' ? 'rpm' : 'bar'));
  const amount = (value: number) => short(value / (unit?.size ?? 1));
  const symbol = unitSymbol(unit?.name ?? '');
  const where = isTrace
    ? `${short(peak.x * curve.period)}°`
    : `${Math.round(100 * peak.x)}% of the stroke`;
  const ticks = [0, 0.25, 0.5, 0.75, 1].map((x) =>
    isTrace ? `${x * curve.period}°` : `${100 * x}%`,
  );
  const axis = isTrace ? 'crank angle' : 'piston travel';

  return html`<figure>
    <div class="plot" role="img" aria-label="Plot of ${quantity} in ${symbol} against ${axis}">
      <div class="values">
        <span>${amount(curve.greatest)}</span><span>${symbol}</span
        ><span>${amount(curve.least)}</span>
      </div>
      <svg>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          <path d="M0 0V100H100M25 0V100M50 0V100M75 0V100M100 0V100" />
          <polyline points=${points.join(' ')} />
        </svg>
        <circle cx="${100 * peak.x}%" cy="${depth(peak.value)}%" r="4" />
      </svg>
      <div class="ticks">${ticks.map((tick) => html`<span>${tick}</span>`)}</div>
    </div>
    <figcaption>
      Peak ${amount(peak.value)} ${symbol} at ${where}; ${curve.points} points against ${axis}
    </figcaption>
  </figure>`;
}
