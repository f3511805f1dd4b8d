import { availableParallelism, cpus } from 'node:os';
import { holdingTime } from './holding-time.ts';
import { memory } from './memory.ts';
import type { Result } from './results.ts';
import { speed } from './speed.ts';

const PARTS: Readonly<Record<string, () => Promise<Result[]>>> = { speed, memory, guards: holdingTime };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
for (const name of names) {
  for (const { work, measured, target, met } of (await PARTS[name]?.()) ?? []) {
    console.log(`${met ? 'met   ' : 'MISSED'} ${work}: ${measured}; target ${target}`);
    if (!met) process.exitCode = 1;
  }
}
