import { constructions } from '/product.js';
import { RADIANS_PER_DEGREE } from './givens.js';

const TRACE_ROWS = 7200;

/** A four-stroke pressure trace at every tenth of a degree, with a ripple as a sensor would give. */
function longTrace() {
  const rows = Array.from({ length: TRACE_ROWS }, (_, row) => {
    const angle = (row * 720) / TRACE_ROWS;
    const firing = 55 / (1 + ((angle - 375) / 28) ** 2);
    return [angle, firing + 0.05 * Math.sin(170 * angle * RADIANS_PER_DEGREE)];
  });
  return { unit: 'bar', cycle: 720, rows };
}

/** Every construction with its default engine; and crank effort with each preset and a long trace. */
export function sheetsToDrag() {
  return constructions().flatMap(({ name, presets, opening }) => {
    const sheet = (id, engine) => ({
      id,
      construction: name,
      engine: { ...opening?.engine, ...engine },
    });
    if (name !== 'crank-effort') return [sheet(name, {})];
    const car = presets.find((preset) => preset.name === 'Car engine').engine;
    return [
      sheet(name, {}),
      ...presets.map((preset) =>
        sheet(`${name}/${preset.name.split(' ')[0].toLowerCase()}`, preset.engine),
      ),
      sheet(`${name}/${TRACE_ROWS}-rows`, { ...car, pressure: longTrace() }),
    ];
  });
}
