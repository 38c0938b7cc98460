import { tableCsv } from '../export/csv.ts';
import { plural } from '../input/format.ts';
import { unitSymbol } from '../input/units.ts';
import { hasCrank } from '../definition/construction.ts';
import { type Sweep, sweepSetup } from '../reports/library.ts';
import { unitOf } from '../reports/results.ts';
import type { Setup } from '../setup/setup.ts';
import { divisionOf } from '../verify/tolerances.ts';
import { type Command, EXIT } from './command.ts';
import { readFormat } from './flags.ts';
import { aligned, plainNumber, print, printJson, remarks } from './output.ts';
import { anglesFor, ENGINE_FLAGS, readSetup } from './problem.ts';

/** A length of fewer divisions than this is rounding, and is shown as zero. */
const NOISE = 1e-8;

function textTable(setup: Setup, { rows }: Sweep): string[] {
  const columns = setup.plan.measures.map((measure) => {
    const unit = unitOf(measure, setup, setup.units);
    const noise = (NOISE * divisionOf(measure, setup)) / unit.size;
    const show = (value: number) => plainNumber(Math.abs(value) < noise ? 0 : value, 6);
    return { name: measure.name, unit: unitSymbol(unit.name), show };
  });
  if (rows.length === 1) {
    const [{ angle, results }] = rows;
    const lines = columns.map(({ name, unit, show }) => [
      name,
      unit,
      show(results[name].constructed),
      show(results[name].solved),
    ]);
    const at = hasCrank(setup.construction) ? `at ${plainNumber(angle, 9)}°` : '';
    return aligned([[at, '', 'constructed', 'solved'], ...lines], 2);
  }
  const lines = rows.map(({ angle, results, ok }) => [
    plainNumber(angle, 9),
    ...columns.map(({ name, show }) => show(results[name].constructed)),
    ok ? 'agrees' : 'DIFFERS',
  ]);
  const headings = [
    ['angle', ...columns.map(({ name }) => name), 'solver'],
    ['°', ...columns.map(({ unit }) => unit)],
  ];
  return aligned([...headings, ...lines], 0);
}

export function disagreement({ rows }: Sweep): string[] {
  const count = rows.filter(({ ok }) => !ok).length;
  const advice = 'Run "crankpin verify" to find the first wrong point.';
  return count > 0
    ? [`The drawing and the solver disagree in ${plural(count, 'row')}. ${advice}`]
    : [];
}

export const table: Command = {
  usage: '<construction> [engine.json]',
  summary: 'Tabulate the results, as constructed and as solved',
  flags: { ...ENGINE_FLAGS, at: true, step: true, format: true },
  examples: [
    'inertia --set crank=9in --set rod=36in --at 0,30,90',
    'crank-effort engine.json --set pressure=trace.csv --step 5 --format csv',
  ],
  async run(request) {
    const { flags, stdout, stderr } = request;
    const format = readFormat(flags, ['text', 'csv', 'json']);
    const { setup, notes } = await readSetup(request);
    const sweep = sweepSetup(setup, anglesFor(setup, flags));
    const footnotes = [...remarks(setup, notes), ...disagreement(sweep)];
    if (format === 'json') {
      const { rows, ...head } = sweep;
      printJson(stdout, { ...head, notes, rows });
    } else if (format === 'csv') {
      stdout.write(tableCsv(sweep));
      print(stderr, footnotes);
    } else {
      const below = footnotes.length > 0 ? ['', ...footnotes] : [];
      print(stdout, [setup.construction.title, '', ...textTable(setup, sweep), ...below]);
    }
    return sweep.ok ? EXIT.fine : EXIT.disagrees;
  },
};
