import { expect, it } from 'vitest';
import { ask, codes, ends, thread } from '../ask.ts';
import { ThreadTraceDocument } from '../generated/operations.ts';

const pitchTrace = async (designation) =>
  (await ask(ThreadTraceDocument, { designation })).thread.external.pitchDiameter;

it('gives the limits of S40x7-7H/7e', async () => {
  const { external, internal } = await thread('S40x7-7H/7e');
  expect([external.major, external.pitch, external.minor].map(ends)).toEqual([
    [39.938, 40],
    [34.27, 34.625],
    [27.282, 27.851],
  ]);
  expect([internal.major, internal.pitch, internal.minor].map(ends)).toEqual([
    [40, 40.1],
    [35.59, 36.065],
    [29.5, 30.06],
  ]);
});

it('sets the formula of 11.6 beside the printed es', async () => {
  expect((await pitchTrace('S40x7-7e')).upperDeviation).toMatchObject({
    um: -125,
    origin: 'TABLE',
    clauses: [{ citation: 'DIN 513-3:2020, 6, Table 2' }],
    byFormula: { um: -126, clauses: [{ citation: 'DIN 513-3:2020, 11.6' }] },
  });
});

it.each([
  [14, 398],
  [21, 444],
  [28, 497],
  [35, 568],
  [70, 568],
])('widens only Td2 for a lead of %s', async (lead, um) => {
  const { pitch, minor } = (await thread(`S40x${lead}(P7)-7e`)).external;
  expect([pitch.tolerance.um, pitch.upperDeviation.um, minor.tolerance.um]).toEqual([um, -125, 569]);
  expect((await pitchTrace(`S40x${lead}(P7)-7e`)).tolerance.clauses).toContainEqual({
    citation: 'DIN 513-3:2020, 12, Table 15',
  });
});

it('takes H10 and h9 from ISO 286-1 beyond Tables 5 and 6', async () => {
  const { internal, external } = await thread('S640x44');
  expect([internal.major.tolerance.um, external.major.tolerance.um]).toEqual([320, 200]);
});

it('calculates a size with no row by clause 11', async () => {
  // 90 × 4^0.4 × 31.75^0.1 = 221.4, to R 40 224; × 1.25 = 280; Td3 = 1.25 × 280 + 95.
  const { pitch, minor } = (await thread('S30x4-7e')).external;
  expect([pitch.tolerance.um, minor.tolerance.um]).toEqual([280, 445]);
});

it('serves an odd cell as printed, with a notice', async () => {
  const answer = await thread('S60x14-7c');
  expect(answer.external.minor.tolerance.um).toBe(970);
  expect(codes(answer)).toEqual(['NOT_RECOMMENDED', 'TABLE_DIFFERS_FROM_FORMULA']);
});

it.each([
  [29.9, null, '7H/7e'],
  [30, 'N', '7H/7e'],
  [85, 'N', '7H/7e'],
  [85.1, 'L', '8H/8e'],
])('puts S40x7 at %s mm in group %s', async (length, group, classes) => {
  expect(await thread('S40x7', { length })).toMatchObject({ engagement: { group }, designation: `S40x7-${classes}` });
});

it.each([
  ['S20x2.5-7c', 'NOT_DEFINED', 'din-513-3/11.6'],
  ['S40x6.5-7e', 'NOT_DEFINED', 'din-513-3/11.6'],
  ['S40x7-6e', 'NOT_DEFINED', 'din-513-3/table-1'],
  ['S40x7-7g', 'NOT_DEFINED', 'din-513-3/6'],
  ['S40x7-7e-S', 'NOT_DEFINED', 'din-513-3/7'],
  ['S5.6x2', 'OUT_OF_SCOPE', 'din-513-3/table-9'],
  ['S10x8', 'OUT_OF_SCOPE', 'toltrace/geometry'],
  ['Tr40x7-6e', 'UNSUPPORTED', 'toltrace/tables'],
  ['Tr40x4-7e', 'UNSUPPORTED', 'iso-2903/external-pitch-tolerances'],
])('refuses %s', async (designation, code, id) => {
  const refusal = await thread(designation);
  expect(refusal).toMatchObject({ code, clause: { id } });
  expect(refusal.suggestions).not.toEqual([]);
});

it('gives the limits of Tr40x7-7H/7e, and the same for two starts', async () => {
  const { external, internal, engagement } = await thread('Tr40x7-7H/7e');
  expect([external.major, external.pitch, external.minor].map(ends)).toEqual([
    [39.575, 40],
    [36.02, 36.375],
    [31.431, 32],
  ]);
  expect([internal.major, internal.pitch, internal.minor].map(ends)).toEqual([
    [41, null],
    [36.5, 36.975],
    [33, 33.56],
  ]);
  expect(engagement).toBeNull();
  const double = await thread('Tr40x14(P7)-LH');
  expect(double).toMatchObject({ external, internal, starts: 2, hand: 'LEFT' });
  expect(codes(double)).toContain('START_FACTOR_NOT_APPLIED');
});
