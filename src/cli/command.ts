import type { FlagName, Flags } from './flags.ts';

export const EXIT = { fine: 0, disagrees: 1, badInput: 2, fault: 3 } as const;

export interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
  once?(event: 'drain' | 'error', listener: () => void): unknown;
  off?(event: 'drain' | 'error', listener: () => void): unknown;
}

export interface Streams {
  stdout: Stream;
  stderr: Stream;
}

export interface Request extends Streams {
  positionals: string[];
  flags: Flags;
}

export interface Command {
  /** Its positional arguments, as the help shows them. */
  usage: string;
  summary: string;
  /** Each flag that it takes, with its own help where the usual one will not do. */
  flags: Partial<Record<FlagName, string | true>>;
  examples: string[];
  /** Gives the exit status. */
  run(request: Request): number | Promise<number>;
}
