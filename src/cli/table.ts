import { tableLines } from '../export/csv.ts';
import { plural } from '../input/format.ts';
import { unitSymbol } from '../input/units.ts';
import { hasCrank } from '../definition/construction.ts';
import { assumptionsIn, type Row, rowsOf } from '../reports/library.ts';
import { unitOf } from '../reports/results.ts';
import type { Setup } from '../setup/setup.ts';
import { divisionOf } from '../verify/tolerances.ts';
import { type Command, EXIT } from './command.ts';
import { readFormat } from './flags.ts';
import {
  aligned,
  asLine,
  jsonLines,
  plainNumber,
  pour,
  print,
  remarks,
  warningLines,
} from './output.ts';
import { anglesFor, ENGINE_FLAGS, readSetup } from './problem.ts';

/** A length of fewer divisions than this is rounding, and is shown as zero. */
const NOISE = 1e-8;
/** Rows are set in columns this many at a time, so that a long table starts at once. */
const BLOCK = 100;

const verdict = ({ ok, complete }: Row) => (!ok ? 'DIFFERS' : complete ? 'agrees' : 'unchecked');

function* textTable(setup: Setup, rows: Iterable<Row>): Generator<string> {
  const columns = setup.plan.measures.map((measure) => {
    const unit = unitOf(measure, setup, setup.units);
    const noise = (NOISE * divisionOf(measure, setup)) / unit.size;
    const show = (value: number) => plainNumber(Math.abs(value) < noise ? 0 : value, 6);
    const moves = setup.plan.steps[measure.step].phase === 'moving';
    return { name: measure.name, unit: unitSymbol(unit.name), show, isMinor: measure.minor, moves };
  });
  // Minor results that move are too many for a row. All minor ones then go, and what is steady is given once.
  const isCut = columns.some(({ isMinor, moves }) => isMinor && moves);
  const shown = columns.filter(({ isMinor, moves }) => !isCut || (moves && !isMinor));
  const widths: number[] = [];
  let block = [
    ['angle', ...shown.map(({ name }) => name), 'solver'],
    ['°', ...shown.map(({ unit }) => unit)],
  ];
  let [count, last]: [number, Row?] = [0];
  for (const row of rows) {
    [count, last] = [count + 1, row];
    const cells = shown.map(({ name, show }) => show(row.results[name].constructed));
    if (block.push([plainNumber(row.angle, 9), ...cells, verdict(row)]) < BLOCK) continue;
    yield* aligned(block, 0, widths).map(asLine);
    block = [];
  }
  if (count !== 1) yield* aligned(block, 0, widths).map(asLine);
  if (!last || (count > 1 && !isCut)) return;
  const { angle, results } = last;
  const listed = columns.filter(({ isMinor, moves }) => count === 1 || !(moves || isMinor));
  const lines = listed.map(({ name, unit, show }) => [
    name,
    unit,
    show(results[name].constructed),
    show(results[name].solved),
  ]);
  const at = hasCrank(setup.construction) ? `at ${plainNumber(angle, 9)}°` : '';
  const heading = [count === 1 ? at : 'at every angle', '', 'constructed', 'solved'];
  const list = lines.length > 0 ? aligned([heading, ...lines], 2) : [];
  if (count === 1) return yield* list.map(asLine);
  const rest = `Left out: ${plural(columns.length - shown.length - listed.length, 'more result')}. For all, give one angle with --at, or --format csv or json.`;
  yield* [...(list.length > 0 ? ['', ...list] : []), '', rest].map(asLine);
}

/** Passes rows on, and counts those that are amiss. */
export class Watch {
  failed = 0;
  unchecked = 0;

  *over(rows: Iterable<Row>): Generator<Row> {
    for (const row of rows) {
      if (!row.ok) this.failed++;
      if (!row.complete) this.unchecked++;
      yield row;
    }
  }

  get status(): number {
    return this.failed > 0 ? EXIT.disagrees : EXIT.fine;
  }

  get remarks(): string[] {
    const { failed, unchecked } = this;
    return [
      failed > 0 &&
        `A check fails in ${plural(failed, 'row')}. Run "crankpin verify" to find the first wrong point.`,
      unchecked > 0 &&
        `Some of the drawing is unchecked in ${plural(unchecked, 'row')}. Run "crankpin verify" to see what.`,
    ].filter((line) => line !== false);
  }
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
    const watch = new Watch();
    const rows = watch.over(rowsOf(setup, anglesFor(setup, flags)));
    if (format === 'json') {
      await pour(
        stdout,
        jsonLines({
          construction: setup.construction.name,
          ...assumptionsIn(setup),
          notes,
          rows,
          get ok() {
            return watch.failed === 0;
          },
          get complete() {
            return watch.unchecked === 0;
          },
        }),
      );
      return watch.status;
    }
    const aside = format === 'csv' ? stderr : stdout;
    const apart = (lines: string[]) => (lines.length > 0 && aside === stdout ? [''] : []);
    const warnings = warningLines(setup);
    print(aside, [...warnings, ...apart(warnings)]);
    if (format === 'text') print(stdout, [setup.construction.title, '']);
    await pour(stdout, format === 'csv' ? tableLines(rows) : textTable(setup, rows));
    const footnotes = [...remarks(setup, notes), ...watch.remarks];
    print(aside, [...apart(footnotes), ...footnotes]);
    return watch.status;
  },
};
