import { expect, it } from 'vitest';
import { run } from '../../src/schema/run.ts';
import { MAX_TEXT_LENGTH } from '../../src/support/input-limits.ts';

const READERS = `query($text: String!) {
  thread(designation: $text) { ...Why }
  fit(callout: $text) { ...Why }
  callout(text: $text) { ...Why }
  generalTolerances(note: $text) { ...Why }
  threadClasses(size: $text) { ...Why }
  classAdvice(size: $text) { ...Why }
  threadFrom(input: { family: METRIC, diameterMm: 10, externalClass: $text }) { ...Why }
  inspect(note: $text, characteristics: []) { ...Why }
} fragment Why on Refusal { message suggestions }`;

const STARTS = ['', 'M', 'M10', 'M10x1-', '25 ', 'ISO 2768', 'flatness '];
const PIECES = [
  '1',
  '1.',
  '1,',
  ' ',
  '1 ',
  'x1',
  '-',
  '(',
  '6g',
  ' A',
  ' A-B',
  ' THRU',
  ' 1 deep',
  '○',
  '//',
  '1/',
  '±1',
];

// A pattern that backtracks without bound would never finish on 200 characters.
it.each(STARTS)('comes to an end on every long repetition after "%s"', async (start) => {
  for (const piece of PIECES) {
    const text = `${start.padEnd(MAX_TEXT_LENGTH - 1, piece)}?`;
    const { thread, fit, callout } = await run(READERS, { text });
    expect([thread.message, fit.message, callout.message], text).toEqual(Array(3).fill(expect.any(String)));
  }
});

it.each(PIECES)('refuses megabytes of "%s" by their length, before any pattern runs', async (piece) => {
  const answers = await run(READERS, { text: 'M'.padEnd(3_000_000, piece) });
  for (const { message } of Object.values(answers)) expect(message).toContain('the limit is 200');
});
