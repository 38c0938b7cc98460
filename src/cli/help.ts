import type { Command } from './command.ts';
import { type FlagName, FLAGS } from './flags.ts';
import { aligned } from './output.ts';

const STATUS = 'Exit status: 0 fine, 1 a check failed, 2 bad input.';

const indented = (lines: string[]) => lines.map((line) => `  ${line}`);

export const generalHelp = (commands: Record<string, Command>): string[] => [
  'Usage: crankpin <command> [arguments] [options]',
  '',
  'Ruler-and-compass constructions for engine dynamics, with every point checked by a solver.',
  '',
  'Commands:',
  ...indented(aligned(Object.entries(commands).map(([name, { summary }]) => [name, summary]))),
  '',
  'Run "crankpin <command> --help" for its options, or "crankpin --version".',
  STATUS,
];

export function commandHelp(name: string, { usage, summary, flags, examples }: Command): string[] {
  const options = Object.entries({ ...flags, load: true, help: true }).map(([flag, help]) => {
    const [value, usual] = FLAGS[flag as FlagName];
    return [`--${flag}${value && ` <${value}>`}`, typeof help === 'string' ? help : usual];
  });
  return [
    `Usage: crankpin ${name} ${usage} [options]`,
    '',
    `${summary}.`,
    '',
    'Options:',
    ...indented(aligned(options)),
    '',
    'Examples:',
    ...indented(examples.map((example) => `crankpin ${name} ${example}`.trim())),
    '',
    STATUS,
  ];
}
