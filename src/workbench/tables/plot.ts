import { html, type TemplateResult } from 'lit';
import type { TableQuantity } from '../../input/tables/types.ts';
import { findUnit, fullName, unitSymbol } from '../../input/units.ts';
import type { Outline } from './outline.ts';

const USUAL_UNIT = { pressure: 'bar', speed: 'rpm', torque: 'N*m' };

const short = (value: number) => String(Number(value.toPrecision(4)));

/** A table's curve, with its peak marked. */
export function plot(curve: Outline, quantity: TableQuantity): TemplateResult {
  const isTrace = curve.against === 'angle';
  const { samples } = curve;
  const peak = samples.reduce((best, sample) => (sample.value > best.value ? sample : best));
  const range = curve.greatest - curve.least;
  const depth = (value: number) => (range > 0 ? (100 * (curve.greatest - value)) / range : 50);
  const points = samples.map(
    ({ x, value }) => `${(100 * x).toFixed(2)},${depth(value).toFixed(2)}`,
  );

  const unit = findUnit(curve.unit || USUAL_UNIT[quantity]);
  const amount = (value: number) => short(value / (unit?.size ?? 1));
  const symbol = unitSymbol(unit ? fullName(unit) : '');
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
