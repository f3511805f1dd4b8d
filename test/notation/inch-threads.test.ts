import { expect, it } from 'vitest';
import { ask, codes, thread } from '../ask.ts';

async function read(callout, unit = 'MM') {
  const { inspect } = await ask(
    `query ($callout: String!, $unit: LengthUnit!) { inspect(unit: $unit, characteristics: [{ callout: $callout }]) { ... on Inspection {
      characteristics { count kind notices { code } refusal { code message suggestions } parts { thread { designation } limits { basic { mm } } } } } } }`,
    { callout, unit },
  );
  return inspect.characteristics[0];
}

it.each([
  ['1/4"–20UNC 2B', '1/4-20 UNC-2B'],
  ['¼ x 20 TPI-2A LH', '1/4-20 UNC-2A-LH'],
  ['No.10-32 UNF-2B', '#10-32 UNF-2B'],
  ['0.190-32 UNF-2A/2B', '#10-32 UNF-2B/2A'],
  ['.38-16 UNC-2B', '3/8-16 UNC-2B'],
  ['1-64 UNC-2A', '#1-64 UNC-2A'],
  ['1-32 UN-2A', '1-32 UN-2A'],
  ['2-10 UNS-2A', '2-10 UNS-2A'],
  ['6.000-48 UNS-2A', '6.000-48 UNS-2A'],
  ['1-1/8-7-2A', '1 1/8-7 UNC-2A'],
  ['2-4 1/2 UNC-2A', '2-4.5 UNC-2A'],
  ['5/16-18 UNC-2A x .75 LG', '5/16-18 UNC-2A'],
  ['1/4 UNF-2B', '1/4-28 UNF-2B'],
  ['7/16-20 UNRF-2A (23)', '7/16-20 UNRF-2A'],
  ['G1/2"', 'G 1/2'],
  ['ISO 228-G1-1/4B LH', 'G 1 1/4 B-LH'],
  ['R1 ISO 7-1', 'ISO 7-R 1'],
  ['PS 1/2', 'Rp 1/2'],
  ['PT1/4', 'Rc/R 1/4'],
  ['1-11 1/2 NPT', '1-11.5 NPT'],
  ['.125-27 NPT', '1/8-27 NPT'],
  ['NPT 3/8', '3/8-18 NPT'],
])('reads %s as a designation and as a callout', async (text, designation) => {
  expect((await thread(text)).designation).toBe(designation);
  expect((await read(text)).parts.map((part) => part.thread?.designation)).toEqual([designation]);
});

it.each([
  ['4X .375-16 UNC-2B THRU', 4, '3/8-16 UNC-2B'],
  ['4-1/4-20 UNC-2B', 4, '1/4-20 UNC-2B'],
  ['2-1/4-20 UN-2B', null, '2 1/4-20 UN-2B'],
  ['4-#10-32-2B', 4, '#10-32 UNF-2B'],
  ['6x 10-32 UNF-2B', 6, '#10-32 UNF-2B'],
  ['1/4-20-2B TAP 4 PLCS', 4, '1/4-20 UNC-2B'],
  ['2-Rc1/4', 2, 'Rc 1/4'],
  ['4-1/4 NPT', 4, '1/4-18 NPT'],
  ['2-1/2 NPT', null, '2 1/2-8 NPT'],
  ['2x 1 NPT', 2, '1-11.5 NPT'],
])('finds the count of %s', async (callout, count, designation) => {
  expect(await read(callout)).toMatchObject({ count, parts: [{ thread: { designation } }] });
});

it.each([
  ['G1/2" ↧14 ±1', 'MM', 14],
  ['1/4"-20 UNC-2B x 12 ±1 deep', 'MM', 12],
  ['1/4-20 UNC-2B ↧.50 ±.02', 'INCH', 12.7],
  ['Ø.201 ±.004 ↧.75 1/4-20 UNC-2B ↧.50 ±.02', 'INCH', 12.7],
])("gives the depth of %s the drawing's unit", async (callout, unit, depth) => {
  expect((await read(callout, unit)).parts.at(-1).limits.basic.mm).toBe(depth);
});

it('tells a pipe thread from a radius', async () => {
  expect((await read('R1/2')).kind).toBe('THREAD');
  expect((await read('R1/2', 'INCH')).refusal.suggestions).toContain('ISO 7-R 1/2');
  expect((await read('R1/2', 'INCH')).refusal.message).toContain('"R0.5" for the radius');
  expect((await read('ISO 7-R 1/2', 'INCH')).kind).toBe('THREAD');
  expect((await read('R1/2 ±1/64', 'INCH')).kind).toBe('EDGE');
  const { callout } = await ask(
    '{ callout(text: "R2", note: "ISO 2768-m") { ... on Characteristic { kind notices { code } } } }',
  );
  expect(callout.kind).toBe('EDGE');
  expect(codes(callout)).toContain('OTHER_READING');
});

it('does not take a number size with no sign for a count and a size', async () => {
  expect((await read('4-40 THRU', 'INCH')).refusal.suggestions).toEqual(['#4-40 UNC THRU']);
  expect((await read('10-32')).refusal.suggestions).toContain('#10-32 UNF-2B/2A');
});

it.each([
  ['7/8-9 UNJC-2A', 'UNJ'],
  ['0.80 UNM', 'UNM'],
  ['1/2-10 ACME', 'Acme'],
  ['2x 1/2-14 NPTF', 'NPTF'],
  ['1/2-14 NPSM', 'NPS'],
  ['1/4-20 BSW', 'Whitworth'],
  ['1/4-20 NC', 'American National'],
  ['1/4-20 UNC-2B STI', 'wire insert'],
  ['3/4-11.5 NH', 'hose'],
  ['1/2 BSP', 'parallel or taper'],
])('refuses %s by name', async (text, name) => {
  const refusal = { code: 'UNSUPPORTED', message: expect.stringContaining(name) };
  expect((await read(text)).refusal).toMatchObject(refusal);
  expect(await thread(text)).toMatchObject(refusal);
});
