import { constructions, openingEngine } from '/product.js';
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

/** The same as an indicator diagram, whose rows come at other crank angles whenever a size changes. */
const longCard = () => ({
  unit: 'bar',
  against: 'travel',
  rows: longTrace().rows.map(([angle, bar]) => [
    Math.sin((angle * RADIANS_PER_DEGREE) / 2) ** 2,
    bar,
  ]),
});

/** A walking leg with a slider and a point added. */
const withTenJoints = (leg) => ({
  ...leg,
  joints: [
    ...leg.joints,
    {
      name: 'S',
      kind: 'slider',
      from: 'F',
      length: '600 mm',
      x: 0,
      y: '-900 mm',
      angle: 0,
      side: 'ahead',
    },
    { name: 'P', kind: 'point', from: 'F', to: 'S', along: '300 mm', across: '100 mm' },
  ],
});

/** Heavier engines for some sheets, made from their presets. */
const HEAVIER = {
  'crank-effort': (preset) => ({
    car: preset('Car engine'),
    [`${TRACE_ROWS}-rows`]: { ...preset('Car engine'), pressure: longTrace() },
  }),
  flywheel(preset) {
    const four = preset('Four-cylinder car engine');
    return {
      'four-cylinders': four,
      [`${TRACE_ROWS}-rows`]: { ...four, pressure: longTrace() },
      [`${TRACE_ROWS}-row-card`]: { ...four, pressure: longCard() },
    };
  },
  linkage: (preset) => ({ 'ten-joints': withTenJoints(preset('Walking leg')) }),
};

const presetsOf = (construction) => (name) =>
  constructions()
    .find((sheet) => sheet.name === construction)
    .presets.find((preset) => preset.name === name).engine;

/** Every construction as the workbench opens it, and with its heavier engines. */
export const sheetsToDrag = () =>
  constructions().flatMap((sheet) => {
    const { name: construction } = sheet;
    const heavier = HEAVIER[construction]?.(presetsOf(construction));
    return [
      { id: construction, construction, engine: openingEngine(sheet) },
      ...Object.entries(heavier ?? {}).map(([name, engine]) => ({
        id: `${construction}/${name}`,
        construction,
        engine,
      })),
    ];
  });
