// The pencil mode's findings as text and as rows of CSV.

import type { CsvCell } from '../export/csv.ts';
import { withUnit } from '../input/format.ts';
import { unitSymbol } from '../input/units.ts';
import type { DrawingCheck, PencilReport, PencilSettings } from '../pencil/index.ts';
import { aligned, plainNumber } from './output.ts';

const STEPS_NAMED = 3;
/** With more crank angles than this, the text gives only the summary. */
const MOST_ANGLES_SHOWN = 12;

const figure = (value: number | undefined, digits = 4) => plainNumber(value ?? NaN, digits);

function conditions({ slip, paper, division, gap, runs, seed }: PencilSettings): string {
  return `A slip of ${slip} mm on ${paper}, at ${division} mm to a division; a gap of ${gap}°; ${runs} runs from seed ${seed}.`;
}

export function pencilText(
  { settings, results, rows }: PencilReport,
  hasAngles: boolean,
): string[] {
  const summary = Object.entries(results).map(
    ([name, { typicalError, unit, steps, undefinedRuns }]) => [
      name,
      `± ${withUnit(figure(typicalError, 2), unit)}`,
      steps
        .slice(0, STEPS_NAMED)
        .map(({ step, share }) => `step ${step} (${Math.round(100 * share)}%)`)
        .join(', '),
      undefinedRuns > 0 ? `${undefinedRuns} runs could not be finished` : '',
    ],
  );
  const bands = (rows.length > MOST_ANGLES_SHOWN ? [] : rows).flatMap(
    ({ angle, results: spreads }) => {
      const lines = Object.entries(spreads).map(([name, { exact, low, high, unit }]) => [
        name,
        unitSymbol(unit),
        ...[exact, low, high].map((value) => figure(value)),
      ]);
      const at = hasAngles ? `at ${plainNumber(angle, 9)}°` : '';
      return ['', ...aligned([[at, '', 'exact', '95% from', 'to'], ...lines], 2)];
    },
  );
  const named = Object.values(results).flatMap(({ steps }) => steps.slice(0, STEPS_NAMED));
  const captions = [...new Map(named.map(({ step, caption }) => [step, caption]))].sort(
    ([a], [b]) => a - b,
  );
  return [
    conditions(settings),
    '',
    ...aligned([['result', 'typical 95% error', 'steps that add most to it'], ...summary]),
    ...bands,
    '',
    ...captions.map(([step, caption]) => `Step ${step}. ${caption}`),
  ];
}

export function pencilRows({ results, rows }: PencilReport): CsvCell[][] {
  const parts = ['exact', 'low', 'high'] as const;
  const headings = Object.entries(results).flatMap(([name, { unit }]) =>
    parts.map((part) => `${name} ${part}${unit && ` (${unit})`}`),
  );
  const lines = rows.map((row) => [
    row.angle,
    ...Object.keys(results).flatMap((name) => parts.map((part) => row.results[name][part] ?? NaN)),
  ]);
  return [['angle (deg)', ...headings], ...lines];
}

export function checkText(
  { settings, values, firstOutside }: DrawingCheck,
  hasAngles: boolean,
): string[] {
  const at = (angle: number) => (hasAngles ? ` at ${plainNumber(angle, 9)}°` : '');
  const lines = values.map(({ name, angle, unit, value, exact, low, high, inside }) => [
    name + at(angle),
    unitSymbol(unit),
    plainNumber(value, 6),
    ...[exact, low, high].map((bound) => figure(bound)),
    inside ? 'inside' : 'OUTSIDE',
  ]);
  const verdict = firstOutside
    ? `The first outside its band is ${firstOutside.name}${at(firstOutside.angle)}. Look again at step ${firstOutside.step}: ${firstOutside.caption}`
    : 'Every value is inside the band of a careful drawing.';
  const headings = ['', '', 'measured', 'exact', '95% from', 'to', ''];
  return [conditions(settings), '', ...aligned([headings, ...lines], 2), '', verdict];
}

export const checkRows = ({ values }: DrawingCheck): CsvCell[][] => [
  ['name', 'angle (deg)', 'unit', 'measured', 'exact', 'low', 'high', 'inside', 'step'],
  ...values.map(({ name, angle, unit, value, exact, low, high, inside, step }) => [
    name,
    angle,
    unit,
    ...[value, exact, low, high].map((amount) => amount ?? NaN),
    String(inside),
    step,
  ]),
];
