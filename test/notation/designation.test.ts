import fc from 'fast-check';
import { expect, it } from 'vitest';
import { codes, thread } from '../ask.ts';

it.each([
  ['M10', 'M10x1.5-6H/6g'],
  ['M 20 x 2 - 6H/5g 6g', 'M20x2-6H/5g6g'],
  ['M20×2–7G–L', 'M20x2-7G-L'],
  ['M 20 x 2 - 7 G - L', 'M20x2-7G-L'],
  ['M1,4', 'M1.4x0.3-5H/6h'],
  ['m10X1.5', 'M10x1.5-6H/6g'],
  ['M8-1.25', 'M8x1.25-6H/6g'],
  ['M6-1x20', 'M6x1-6H/6g'],
  ['M10 6g', 'M10x1.5-6g'],
  ['M10-6G', 'M10x1.5-6G'],
  ['M10-6g6g', 'M10x1.5-6g'],
  ['M10x1 LH', 'M10x1-6H/6g-LH'],
  ['M10LH-6H', 'M10x1.5-6H-LH'],
  ['M10x1-6gLH', 'M10x1-6g-LH'],
  ['M16xPh3P1.5-6H', 'M16xPh3P1.5-6H'],
  ['M10f', 'M10x1.5-5H/4h'],
  ['M1f', 'M1x0.25-4H/4h'],
  ['M10m', 'M10x1.5-6H/6g'],
  ['M10g', 'M10x1.5-7H/8g'],
  ['M10\u00a0*\u202f1\u20116g', 'M10x1-6g'],
  ['М10х1,5−6Н/6е', 'M10x1.5-6H/6e'],
  ['S 40 × 7 – 7H/7e', 'S40x7-7H/7e'],
  ['S40x14 P7', 'S40x14(P7)-7H/7e'],
  ['S40x14(P7)-LH', 'S40x14(P7)-7H/7e-LH'],
  ['TR 40x14(P7) LH', 'Tr40x14(P7)-7H/7e-LH'],
])('reads %s as %s, which reads back the same', async (written, canonical) => {
  const first = await thread(written);
  expect(first.designation).toBe(canonical);
  expect({ ...(await thread(canonical)), notices: [] }).toEqual({ ...first, notices: [] });
});

it.each([
  ['M8x30', 'M8x1.25-6H/6g'],
  ['M8x4', 'M8x1.25-6H/6g'],
  ['M8x1x30', 'M8x1-6H/6g'],
])('reads a length in %s', async (written, canonical) => {
  const answer = await thread(written);
  expect(answer.designation).toBe(canonical);
  expect(codes(answer)).toContain('READ_AS_LENGTH');
});

it.each([
  ['', 'UNREADABLE', 'empty'],
  ['M8x3', 'UNREADABLE', 'ambiguous'],
  ['M10x1.56g', 'UNREADABLE', 'ambiguous'],
  ['M10x6g', 'UNREADABLE', 'ambiguous'],
  ['M10²', 'UNREADABLE', '"²"'],
  ['M10 L', 'UNREADABLE', '"L"'],
  ['M10-6g/6H', 'UNREADABLE', 'nut first'],
  ['M10-6H6g', 'UNREADABLE', 'mixes'],
  ['M10-6H/', 'UNREADABLE', 'missing'],
  ['M10-', 'UNREADABLE', '"-"'],
  ['M10x0', 'OUT_OF_SCOPE', 'zero'],
  ['M10.00000001', 'UNREADABLE', 'too precise'],
  [`M${'1'.repeat(300)}`, 'UNREADABLE', 'limit is 200'],
  ['1/4-20 UNJC', 'UNSUPPORTED', 'UNJ'],
  ['1/2 NPTF', 'UNSUPPORTED', 'pipe thread'],
  ['M13', 'NOT_DEFINED', 'needs a pitch'],
  ['S40', 'UNREADABLE', 'needs a pitch'],
])('refuses "%s"', async (written, code, cause) => {
  expect(await thread(written)).toMatchObject({ code, message: expect.stringContaining(cause) });
});

it('gives any string a Thread that reads back, or a Refusal whose suggestions work', async () => {
  const piece = fc.constantFrom(
    ...'x x - - / ( ) P Ph LH L f g 6g 6H 7e 7H 9c 4a 5g6g 0 1 2 7 0.5 1.5 0.9 14 , . ×'.split(' '),
    ' ',
  );
  const start = fc.constantFrom('M', 'M1', 'M10', 'M400', 'S6', 'S40', 'Tr40');
  const likely = fc.tuple(start, fc.array(piece, { maxLength: 6 })).map(([head, tail]) => head + tail.join(''));
  const property = fc.asyncProperty(fc.oneof(fc.string({ unit: 'binary' }), likely, likely, likely), async (text) => {
    const answer = await thread(text);
    if (answer.__typename === 'Refusal') expect(answer.message).not.toMatch(/NaN|undefined\b/);
    for (const next of answer.suggestions ?? [answer.designation]) expect((await thread(next)).designation).toBe(next);
  });
  await fc.assert(property, { seed: 965, numRuns: 600 });
});
