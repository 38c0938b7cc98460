import { parseArgs } from 'node:util';
import { InputError, quoted, suggestion } from '../input/input-error.ts';
import { readQuantity } from '../input/quantity.ts';
import type { AngleOptions } from '../setup/angles.ts';

/** Each flag: what its value is called, if it takes one, and its help. */
export const FLAGS = {
  set: ['name=value', 'Set a parameter: crank=9in, cranks.1.angle=90, pressure=trace.csv'],
  preset: ['name', 'Start from one of the engines that "crankpin list" names'],
  units: ['system', 'si (the default), imperial or poundal'],
  at: ['angles', 'Crank angles in degrees, such as 0,30,-45'],
  step: ['degrees', 'The whole cycle at this step; the default is 30'],
  format: ['name', 'text (the default), csv or json'],
  out: ['file', 'Where to write: .svg, .pdf, .tex, .tikz or .csv'],
  paper: ['size', 'A4 (the default) or A3'],
  worksheet: ['', 'Print the givens and the steps without the answer'],
  fit: ['what', 'Fit the frames to the angle printed, or to the whole cycle: angle or cycle'],
  title: ['text', 'A title in place of the construction’s'],
  figures: ['names', 'Print only these figures, such as mechanism,curves'],
  slip: ['length', 'How far the pencil slips at each step; the default is 0.2mm'],
  division: ['length', 'The length of a division on your drawing, if not as it prints'],
  positions: ['count', 'Points plotted in a turn, to fair a curve through; the default is 24'],
  gap: ['degrees', 'Fair no curve: draw normals from neighbours this far to each side'],
  runs: ['count', 'Drawings at each crank angle; the default is 500'],
  seed: ['number', 'The same seed gives the same answer; the default is 1'],
  measured: ['values', 'Check your own drawing: "v=4.9 m/s,k=0.9 m", or a file of such values'],
  strict: ['', 'Exit with 1 if anything is unchecked, too'],
  load: ['file.js', 'Run a construction of your own first, so that it can be named'],
  help: ['', 'Show this help'],
} as const;

export type FlagName = keyof typeof FLAGS;
/** Every value that each flag was given, in order. */
export type Flags = Partial<Record<FlagName, string[]>>;

const OPTIONS = Object.fromEntries(
  Object.entries(FLAGS).map(([name, [value]]) => [
    name,
    {
      type: value ? ('string' as const) : ('boolean' as const),
      ...(name === 'help' && { short: 'h' }),
    },
  ]),
);

export function parseFlags(args: string[], allowed: FlagName[]) {
  // The strict mode would refuse "--at -30", and its messages do not suggest a fix.
  const { tokens, positionals } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const flags: Flags = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { rawName, value, inlineValue } = token;
    const name = allowed.find((known) => known === token.name);
    if (!name) {
      const fix = suggestion(
        rawName,
        allowed.map((known) => `--${known}`),
      );
      throw new InputError(`${quoted(rawName)} is not an option of this command. ${fix}`);
    }
    const [wanted] = FLAGS[name];
    if (wanted && (value === undefined || (!inlineValue && value.startsWith('--'))))
      throw new InputError(`it needs a value, as in ${rawName} <${wanted}>.`, rawName);
    if (!wanted && value !== undefined) throw new InputError('it takes no value.', rawName);
    (flags[name] ??= []).push(value ?? '');
  }
  return { flags, positionals };
}

/** Where a flag takes one value, the last wins. */
export const last = (values: string[] | undefined): string | undefined => values?.at(-1);

export const listed = (values: string[] | undefined): string[] | undefined =>
  values?.flatMap((value) => value.split(',')).map((item) => item.trim());

export function readFormat<F extends string>(flags: Flags, formats: readonly F[]): F {
  const name = last(flags.format)?.toLowerCase() ?? formats[0];
  const format = formats.find((known) => known === name);
  if (format) return format;
  const fix = suggestion(name, formats);
  throw new InputError(`${quoted(name)} is not a format of this command. ${fix}`, '--format');
}

export function readAngles({ at, step }: Flags): AngleOptions {
  if (at && step) throw new InputError('Give --at or --step, but not both.');
  return {
    angles: listed(at)?.map((angle) => readQuantity(angle, 'angle', '--at')),
    step: step && readQuantity(last(step), 'angle', '--step'),
  };
}
