#!/usr/bin/env node
import { main } from './main.ts';

// A reader that stops early, as `head` does, is no fault of the command's.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`crankpin: the output cannot be written (${error.message}).\n`);
  process.exit(2);
});
process.stderr.on('error', () => {});

process.exitCode = await main(process.argv.slice(2), process);
