#!/usr/bin/env node
import './production.ts';
import { fstatSync } from 'node:fs';
import { run } from './program.ts';
import { EXIT } from './terminal.ts';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early, which changes no verdict.
  if (error.code === 'EPIPE') return;
  console.error(`Cannot write the output: ${error.message}`);
  process.exit(EXIT.badInput);
});

// Node would exit with 1, which a script reads as a failed part. A message that is lost changes no verdict.
process.stderr.on('error', () => {});

/** Only the first signal is caught, so a second one ends the process at once. */
function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off('SIGTERM', stop).off('SIGINT', stop);
      resolve();
    };
    process.on('SIGTERM', stop).on('SIGINT', stop);
  });
}

process.exitCode = await run(process.argv.slice(2), {
  write: (text) => process.stdout.write(text),
  untilWritten: () => new Promise((resolve) => process.stdout.write('', (error) => resolve(!error))),
  warn: (text) => process.stderr.write(text),
  readStandardInput: () => process.stdin,
  statStandardInput: () => fstatSync(0, { bigint: true }),
  env: process.env,
  isInteractive: process.stdout.isTTY,
  untilStopped,
});
