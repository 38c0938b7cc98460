// The pencil mode's findings as text and as rows of CSV.

import type { CsvCell } from '../export/csv.ts';
import { plural, withUnit } from '../input/format.ts';
import { unitSymbol } from '../input/units.ts';
import { isUnjudged } from '../pencil/check-drawing.ts';
import type { DrawingCheck, PencilReport, PencilSettings } from '../pencil/index.ts';
import { aboutNormals, remedy, TOO_WIDE } from '../pencil/wording.ts';
import { aligned, plainNumber } from './output.ts';

const STEPS_NAMED = 3;
/** With more crank angles than this, the text gives only the summary. */
const MOST_ANGLES_SHOWN = 12;

const figure = (value: number | undefined, digits = 4) => plainNumber(value ?? NaN, digits);

function conditions(settings: PencilSettings): string {
  const { slip, paper, division, runs, seed } = settings;
  return `A slip of ${slip} mm on ${paper}, at ${division} mm to a division; ${runs} runs from seed ${seed}.${aboutNormals(settings)}`;
}

/** A bias of less than this share of the typical error is not worth a figure. */
const LEAST_BIAS = 0.01;

function wideBands({ settings, results, rows }: PencilReport): string[] {
  const wide = Object.entries(results)
    .filter(([, { tooWideAngles }]) => tooWideAngles > 0)
    .map(([name, { tooWideAngles }]) =>
      rows.length > 1 ? `${name} (at ${tooWideAngles} of ${rows.length} angles)` : name,
    );
  if (wide.length === 0) return [];
  return ['', `The band is ${TOO_WIDE} for ${wide.join(', ')}. ${remedy(settings)}`];
}

export function pencilText(report: PencilReport, hasAngles: boolean): string[] {
  const { settings, results, rows } = report;
  const summary = Object.entries(results).map(
    ([name, { typicalError, worstBias = 0, unit, steps, undefinedRuns }]) => [
      name,
      `± ${withUnit(figure(typicalError, 2), unit)}`,
      worstBias > LEAST_BIAS * (typicalError ?? 0) + 1e-9
        ? withUnit(figure(worstBias, 2), unit)
        : '',
      steps
        .slice(0, STEPS_NAMED)
        .map(({ step, share }) => `step ${step} (${Math.round(100 * share)}%)`)
        .join(', '),
      undefinedRuns > 0 ? `${undefinedRuns} runs could not be finished` : '',
    ],
  );
  const bands = (rows.length > MOST_ANGLES_SHOWN ? [] : rows).flatMap(
    ({ angle, results: spreads }) => {
      const lines = Object.entries(spreads).map(([name, { exact, low, high, unit, tooWide }]) => [
        name,
        unitSymbol(unit),
        ...[exact, low, high].map((value) => figure(value)),
        tooWide ? 'too wide' : '',
      ]);
      const at = hasAngles ? `at ${plainNumber(angle, 9)}°` : '';
      return ['', ...aligned([[at, '', 'exact', '95% from', 'to', ''], ...lines], 2)];
    },
  );
  const named = Object.values(results).flatMap(({ steps }) => steps.slice(0, STEPS_NAMED));
  const captions = [...new Map(named.map(({ step, caption }) => [step, caption]))].sort(
    ([a], [b]) => a - b,
  );
  return [
    conditions(settings),
    '',
    ...aligned([
      ['result', 'typical 95% error', 'worst bias', 'steps that add most to it'],
      ...summary,
    ]),
    ...bands,
    ...wideBands(report),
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
    Object.keys(results)
      .filter((name) => row.results[name].tooWide)
      .join(' '),
  ]);
  return [['angle (deg)', ...headings, 'too wide'], ...lines];
}

export function checkText(
  { settings, values, firstOutside }: DrawingCheck,
  hasAngles: boolean,
): string[] {
  const at = (angle: number) => (hasAngles ? ` at ${plainNumber(angle, 9)}°` : '');
  const lines = values.map(({ name, angle, unit, value, exact, low, high, inside, tooWide }) => [
    name + at(angle),
    unitSymbol(unit),
    plainNumber(value, 6),
    ...[exact, low, high].map((bound) => figure(bound)),
    inside ? (tooWide ? 'CANNOT TELL' : 'inside') : 'OUTSIDE',
  ]);
  const unjudged = values.filter(isUnjudged).length;
  const verdicts = [
    firstOutside &&
      `The first outside its band is ${firstOutside.name}${at(firstOutside.angle)}. Look again at step ${firstOutside.step}: ${firstOutside.caption}`,
    unjudged > 0 &&
      `${unjudged} of ${plural(values.length, 'value')} could not be judged: the band is ${TOO_WIDE}. ${remedy(settings)}`,
    !firstOutside && unjudged === 0 && 'Every value is inside the band of a careful drawing.',
  ].filter((line) => typeof line === 'string');
  const headings = ['', '', 'measured', 'exact', '95% from', 'to', ''];
  return [conditions(settings), '', ...aligned([headings, ...lines], 2), '', ...verdicts];
}

export const checkRows = ({ values }: DrawingCheck): CsvCell[][] => [
  ['name', 'angle (deg)', 'unit', 'measured', 'exact', 'low', 'high', 'inside', 'step', 'too wide'],
  ...values.map(({ name, angle, unit, value, exact, low, high, inside, step, tooWide }) => [
    name,
    angle,
    unit,
    ...[value, exact, low, high].map((amount) => amount ?? NaN),
    String(inside),
    step,
    String(tooWide),
  ]),
];
