import { extname, resolve } from 'node:path';
import { tableLines } from '../export/csv.ts';
import type { PrintOptions } from '../export/page.ts';
import { readPaper } from '../export/paper.ts';
import { printPdf } from '../export/pdf.ts';
import { printSvg } from '../export/svg.ts';
import { printTikz } from '../export/tikz.ts';
import { InputError, quoted } from '../input/input-error.ts';
import { seededEngine } from '../practice/seeds.ts';
import { rowsOf } from '../reports/library.ts';
import { type Setup, setUp } from '../setup/setup.ts';
import type { Command } from './command.ts';
import { writeText } from './files.ts';
import { type FlagName, type Flags, last, listed, readAngles } from './flags.ts';
import { print, remarks, warningLines } from './output.ts';
import { anglesFor, ENGINE_FLAGS, readSetup } from './problem.ts';
import { Watch } from './table.ts';

function refuse(flags: Flags, names: FlagName[], what: string): void {
  const name = names.find((flag) => flags[flag]);
  if (name) throw new InputError(`it does not apply to ${what}. Leave it out.`, `--${name}`);
}

function asTable(setup: Setup, flags: Flags, watch: Watch) {
  refuse(flags, ['paper', 'worksheet', 'figures', 'fit'], 'a table');
  return tableLines(watch.over(rowsOf(setup, anglesFor(setup, flags))), last(flags.title));
}

type Content = string | Iterable<string> | Promise<Uint8Array>;

const asSheet =
  (write: (setup: Setup, options: PrintOptions) => Content) =>
  (setup: Setup, flags: Flags, watch: Watch) => {
    refuse(flags, ['step'], 'a drawing');
    const { angles = [setup.angle] } = readAngles(flags);
    if (angles.length > 1) throw new InputError('a drawing shows one crank angle.', '--at');
    const content = write(setup, {
      angle: angles[0],
      paper: readPaper(last(flags.paper) ?? 'A4'),
      worksheet: flags.worksheet !== undefined,
      title: last(flags.title),
      fit: last(flags.fit) as PrintOptions['fit'],
      figures: listed(flags.figures),
    });
    watch.over(rowsOf(setup, { angles })).next();
    return content;
  };

const WRITERS = new Map<string, (setup: Setup, flags: Flags, watch: Watch) => Content>([
  ['.pdf', asSheet(printPdf)],
  ['.svg', asSheet(printSvg)],
  ['.tex', asSheet(printTikz)],
  ['.tikz', asSheet(printTikz)],
  ['.csv', asTable],
]);

/** Each student's own problem, with their seed in its title and, if there are several, in its file's name. */
function forStudents(setup: Setup, seeds: string[], out: string, flags: Flags) {
  const { construction, input, units } = setup;
  const ending = extname(out);
  const copies = seeds.map((seed) => ({
    setup: setUp(construction, seededEngine(construction, input, seed), { units }),
    out:
      seeds.length > 1
        ? `${out.slice(0, -ending.length)}-${seed.replaceAll(/[^\p{L}\p{N}]+/gu, '-')}${ending}`
        : out,
    flags: { ...flags, title: [`${last(flags.title) ?? construction.title}: ${seed}`] },
  }));
  if (new Set(copies.map((copy) => copy.out.toLowerCase())).size === copies.length) return copies;
  throw new InputError('two of the seeds would share one file. Make them differ more.', '--seed');
}

export const draw: Command = {
  usage: '<construction> [engine.json] --out <file>',
  summary: 'Write the sheet to scale as PDF, SVG or TikZ, or its table as CSV',
  flags: {
    out: true,
    ...ENGINE_FLAGS,
    at: 'The crank angle in degrees; for CSV, a list of them',
    step: 'For CSV, the whole cycle at this step; the default is 30',
    paper: true,
    worksheet: true,
    title: true,
    figures: true,
    seed: 'Give each of these students their own givens, such as ada,ben',
    fit: true,
  },
  examples: [
    'inertia --at 50 --out sheet.pdf',
    'klein --paper A3 --worksheet --title "Problem 4" --out problem.tex',
  ],
  async run(request) {
    const { flags, stdout } = request;
    const out = last(flags.out);
    if (!out) throw new InputError('say where to write, as in --out sheet.svg.', '--out');
    const writer = WRITERS.get(extname(out).toLowerCase());
    if (!writer) {
      const endings = [...WRITERS.keys()].join(', ');
      throw new InputError(
        `the ending of ${quoted(out)} is no known format. Use ${endings}.`,
        '--out',
      );
    }
    const { setup, notes, sources, work } = await readSetup(request);
    const seeds = listed(flags.seed)?.filter(Boolean) ?? [];
    if (flags.seed && seeds.length === 0) throw new InputError('it is empty.', '--seed');
    if (work && flags.seed)
      throw new InputError('a work file has its own givens. Leave it out.', '--seed');
    const copies =
      seeds.length > 0 ? forStudents(setup, seeds, out, flags) : [{ setup, out, flags }];
    for (const copy of copies) {
      if (sources.some((source) => resolve(source) === resolve(copy.out)))
        throw new InputError(`${copy.out} is one of the inputs. Choose another name.`, '--out');
    }
    const watch = new Watch();
    for (const copy of copies)
      await writeText(copy.out, await writer(copy.setup, copy.flags, watch));
    print(stdout, [
      ...warningLines(setup),
      ...copies.map((copy) => `Wrote ${copy.out}.`),
      ...remarks(copies[0].setup, notes),
      ...watch.remarks,
    ]);
    return watch.status;
  },
};
