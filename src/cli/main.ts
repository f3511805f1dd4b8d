#!/usr/bin/env node
import { run } from './program.ts';
import { EXIT } from './terminal.ts';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early, which changes no verdict.
  if (error.code === 'EPIPE') return;
  console.error(`Cannot write the output: ${error.message}`);
  process.exit(EXIT.badInput);
});

process.exitCode = await run(process.argv.slice(2), {
  write: (text) => process.stdout.write(text),
  warn: (text) => process.stderr.write(text),
  readStandardInput: () => process.stdin,
  env: process.env,
});
