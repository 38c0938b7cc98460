import { version } from '../../package.json';
import '../built-in.ts';
import { isConstructionError } from '../drafting/construction-error.ts';
import { InputError, isInputError, quoted, suggestion } from '../input/input-error.ts';
import { type Command, EXIT, type Streams } from './command.ts';
import { draw } from './draw.ts';
import { type FlagName, parseFlags } from './flags.ts';
import { commandHelp, generalHelp } from './help.ts';
import { list } from './list.ts';
import { loadConstructions } from './load.ts';
import { print } from './output.ts';
import { pencil } from './pencil.ts';
import { table } from './table.ts';
import { verify } from './verify.ts';

const COMMANDS: Record<string, Command> = { list, table, verify, draw, pencil };

function findCommand(name: string): Command {
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name];
  const fix = suggestion(name, Object.keys(COMMANDS));
  throw new InputError(`${quoted(name)} is not a command. ${fix} See "crankpin --help".`);
}

async function dispatch([name, ...args]: string[], { stdout, stderr }: Streams) {
  const show = (lines: string[]) => {
    print(stdout, lines);
    return EXIT.fine;
  };
  if (name === undefined) {
    print(stderr, generalHelp(COMMANDS));
    return EXIT.badInput;
  }
  if (['--version', '-v', '-V'].includes(name)) return show([version]);
  if (['--help', '-h', 'help'].includes(name))
    return show(args[0] ? commandHelp(args[0], findCommand(args[0])) : generalHelp(COMMANDS));
  const command = findCommand(name);
  const { flags, positionals } = parseFlags(args, [
    ...(Object.keys(command.flags) as FlagName[]),
    'load',
    'help',
  ]);
  if (flags.help) return show(commandHelp(name, command));
  for (const path of flags.load ?? []) await loadConstructions(path);
  return command.run({ flags, positionals, stdout, stderr });
}

/** Runs the command, and gives its exit status. */
export async function main(argv: string[], streams: Streams): Promise<number> {
  try {
    return await dispatch(argv, streams);
  } catch (error) {
    if (isInputError(error) || isConstructionError(error)) {
      print(streams.stderr, [`crankpin: ${error.message}`]);
      return EXIT.badInput;
    }
    const detail = error instanceof Error ? error.stack : String(error);
    streams.stderr.write(`crankpin: this is a fault in crankpin, not in the input.\n${detail}\n`);
    return EXIT.fault;
  }
}
