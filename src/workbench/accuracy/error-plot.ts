import { html, nothing, svg } from 'lit';
import { formatNumber } from '../../input/format.ts';

/** One result's error round the cycle, sign aside and in the reader's units. */
export interface ErrorCurve {
  angles: readonly number[];
  errors: readonly number[];
  tolerances: readonly number[];
  ends: readonly [from: number, to: number];
}

const [WIDTH, HEIGHT] = [300, 112];
const [LEFT, RIGHT, TOP, BOTTOM] = [42, 286, 8, 94];
const COLUMNS = 240;
/** Rounding lies about this many powers of ten under the tightest tolerance. */
const DECADES_BELOW = 8;

/** The largest or least value in each narrow column, so that no spike is lost between pixels. */
function columns(
  { angles, ends: [from, to] }: ErrorCurve,
  values: readonly number[],
  pick: typeof Math.max,
) {
  const picked = new Map<number, number>();
  values.forEach((value, n) => {
    const column = Math.round(((angles[n] - from) / (to - from)) * COLUMNS);
    if (!Number.isNaN(value)) picked.set(column, pick(picked.get(column) ?? value, value));
  });
  return [...picked];
}

/** The error on a logarithmic axis, under its tolerance. An error of nothing lies on the base. */
export function errorPlot(curve: ErrorCurve, description: string) {
  const [from, to] = curve.ends;
  const errors = columns(curve, curve.errors, Math.max);
  const tolerances = columns(curve, curve.tolerances, Math.max);
  const powers = (points: number[][]) =>
    points.map(([, value]) => Math.log10(value)).filter(Number.isFinite);
  const allowed = powers(tolerances).length > 0 ? powers(tolerances) : [0];
  const top = Math.ceil(Math.max(...allowed, ...powers(errors)) + 0.3);
  const stride = Math.ceil((top - Math.min(...allowed) + DECADES_BELOW) / 3);
  const bottom = top - 3 * stride;

  const x = (share: number) => LEFT + share * (RIGHT - LEFT);
  const y = (power: number) =>
    BOTTOM - Math.min(1, Math.max(0, (power - bottom) / (top - bottom))) * (BOTTOM - TOP);
  const line = (points: number[][]) =>
    points
      .map(
        ([column, value]) => `${x(column / COLUMNS).toFixed(1)},${y(Math.log10(value)).toFixed(1)}`,
      )
      .join(' ');
  const levels = [0, 1, 2, 3].map((n) => bottom + n * stride);
  const grid = [
    levels.map(
      (power) => svg`<path class="grid" d="M${LEFT} ${y(power)}H${RIGHT}" />
        <text x=${LEFT - 4} y=${y(power) + 3} text-anchor="end">1e${String(power).replace('-', '−')}</text>`,
    ),
    [0, 0.25, 0.5, 0.75, 1].map(
      (share) => svg`<path class="grid" d="M${x(share)} ${TOP}V${BOTTOM}" />
        <text x=${x(share)} y=${HEIGHT - 4} text-anchor="middle">${formatNumber(Math.round(from + share * (to - from)))}°</text>`,
    ),
  ];
  const [errorLine, toleranceLine] = [line(errors), line(tolerances)];

  // Only the crank's mark moves, so the rest is worked out once.
  return (angle: number) =>
    html`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label=${description}>
      ${grid}
      <polyline class="tolerance" points=${toleranceLine} />
      <polyline class="error" points=${errorLine} />
      ${angle >= from && angle <= to ? svg`<path class="now" d="M${x((angle - from) / (to - from))} ${TOP}V${BOTTOM}" />` : nothing}
    </svg>`;
}
