import { expect, it } from 'vitest';
import { ask, codes, ends, thread } from '../ask.ts';
import { InspectDocument } from '../generated/operations.ts';

const row = async (callout) =>
  (await ask(InspectDocument, { note: 'ISO 2768-mK', characteristics: [{ callout }] })).inspect.characteristics[0];

it.each([
  ['0.5-0.3', 'second limit'],
  ['25 -7/-20', 'µm'],
  ['R0.2 ±0.3', 'not greater than zero'],
  ['1,200 ±0.5', 'thousands'],
  ['M10x1.25 DP', 'pitch or the depth'],
  ['Ø10 H7 x12', 'ambiguous'],
  ['runout 0.05 ±0.01', 'Cannot read'],
])('does not guess at %s', async (callout, cause) => {
  expect((await row(callout)).refusal.message).toContain(cause);
});

it.each(['runout 0.05 mm max', '↗ Ø0.05', '↗ 0.05 A-B', '◎ Ø0.05 A', '// 0.05 A', 'flatness 0.05mm max'])(
  'keeps the own tolerance of %s',
  async (callout) => {
    expect(ends((await row(callout)).limits)).toEqual([null, 0.05]);
  },
);

it('says when an x is read as a class', async () => {
  expect(codes(await row('Ø6 X4'))).toEqual(['READ_AS_CLASS']);
});

it.each([
  ['M20-4.6', 'M20x2.5-6H/6g'],
  ['M10 left hand', 'M10x1.5-6H/6g-LH'],
  ['M10x1.56H', 'M10x1.5-6H'],
  ['Tr20x8x4', 'Tr20x8(P4)-7H/7e'],
  ['Tr40x14', 'Tr40x14(P7)-7H/7e'],
])('suggests for %s the thread that was meant', async (written, meant) => {
  expect((await thread(written)).suggestions[0]).toBe(meant);
});

it.each(['M10x1 taper', 'M16x3-2 start'])('suggests no other thread for %s', async (written) => {
  expect((await thread(written)).suggestions).toEqual([]);
});

it('cites the blank Td, not the cut-off, for M2-8g', async () => {
  expect((await thread('M2-8g')).clause.id).toBe('iso-965-1/table-3');
});
