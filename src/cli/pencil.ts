import { existsSync } from 'node:fs';
import { type CsvCell, csvText } from '../export/csv.ts';
import { InputError, isInputError } from '../input/input-error.ts';
import { type CheckOptions, checkSetup, pencilSetup } from '../pencil/index.ts';
import { hasCrank } from '../definition/construction.ts';
import type { Setup } from '../setup/setup.ts';
import { type Command, EXIT, type Stream } from './command.ts';
import { readText } from './files.ts';
import { type Flags, last, readAngles, readFormat } from './flags.ts';
import { print, printJson, remarks } from './output.ts';
import { checkRows, checkText, pencilRows, pencilText } from './pencil-report.ts';
import { anglesFor, ENGINE_FLAGS, readSetup } from './problem.ts';

const MOST_MEASURED_BYTES = 2 ** 20;
const ERASE_LINE = '\r\u001b[K';

interface Outcome {
  ok: boolean;
  json: object;
  csv: CsvCell[][];
  text: string[];
}

function progressOn(stderr: Stream): CheckOptions['onProgress'] {
  if (!stderr.isTTY) return undefined;
  let shown = -1;
  return (done) => {
    const percent = Math.floor(100 * done);
    if (percent !== shown) stderr.write(ERASE_LINE + (done < 1 ? `Drawing… ${percent}%` : ''));
    shown = percent;
  };
}

async function spread(setup: Setup, flags: Flags, options: CheckOptions): Promise<Outcome> {
  const report = await pencilSetup(setup, { ...options, ...anglesFor(setup, flags) });
  // The outlines are for drawing on a sheet, and mean nothing without one.
  const { bands: _, ...json } = report;
  return {
    ok: true,
    json,
    csv: pencilRows(report),
    text: pencilText(report, hasCrank(setup.construction)),
  };
}

async function check(setup: Setup, flags: Flags, options: CheckOptions): Promise<Outcome> {
  const { angles = [setup.angle], step } = readAngles(flags);
  if (angles.length > 1 || step !== undefined)
    throw new InputError(
      'give one crank angle with --at, or an angle beside each value.',
      '--measured',
    );
  const given = flags.measured?.join('\n') ?? '';
  const isFile = existsSync(given) || /^[^=]*\.[a-z]{3}$/i.test(given);
  const measured = isFile ? await readText(given, MOST_MEASURED_BYTES) : given;
  const report = await checkSetup(setup, measured, { ...options, angle: angles[0] }).catch(
    (error: unknown) => {
      const isInFile = isFile && isInputError(error) && /^(line|measured)/.test(error.field ?? '');
      throw isInFile ? new InputError(`${given}, ${error.message}`) : error;
    },
  );
  return {
    ok: report.ok && (report.complete || !flags.strict),
    json: report,
    csv: checkRows(report),
    text: checkText(report, hasCrank(setup.construction)),
  };
}

export const pencil: Command = {
  usage: '<construction> [engine.json]',
  summary: 'Find how accurate a drawing by hand would be, or check your own',
  flags: {
    ...ENGINE_FLAGS,
    at: true,
    step: 'The whole cycle at this step; the default is 5',
    slip: true,
    paper: 'A3 (the default) or A4',
    division: true,
    positions: true,
    gap: true,
    runs: true,
    seed: true,
    measured: true,
    strict: 'With --measured, exit with 1 if a band is too wide to judge by, too',
    format: true,
  },
  examples: ['inertia --at 50 --slip 0.3mm', 'inertia --at 50 --measured "v=5.4 m/s,k=1.32 m"'],
  async run(request) {
    const { flags, stdout, stderr } = request;
    const format = readFormat(flags, ['text', 'csv', 'json']);
    const { setup, notes } = await readSetup(request);
    const { ok, json, csv, text } = await (flags.measured ? check : spread)(setup, flags, {
      slip: last(flags.slip),
      paper: last(flags.paper),
      division: last(flags.division),
      positions: last(flags.positions),
      gap: last(flags.gap),
      runs: last(flags.runs),
      seed: last(flags.seed),
      onProgress: progressOn(stderr),
    });
    if (format === 'json') printJson(stdout, { ...json, notes });
    else if (format === 'csv') stdout.write(csvText(csv));
    else print(stdout, [setup.construction.title, ...text, '']);
    if (format !== 'json') print(format === 'csv' ? stderr : stdout, remarks(setup, notes));
    return ok ? EXIT.fine : EXIT.disagrees;
  },
};
