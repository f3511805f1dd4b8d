import { expect, it } from 'vitest';
import { ask, codes, ends, thread } from '../ask.ts';
import { ThreadTraceDocument } from '../generated/operations.ts';

it('gives the published limits of M10-6H/6g, and the fit between them', async () => {
  const { external, internal, fit, notices } = await thread('M10-6H/6g');
  expect([external.major, external.pitch, external.minor].map(ends)).toEqual([
    [9.732, 9.968],
    [8.862, 8.994],
    [7.938, 8.128],
  ]);
  expect([internal.major, internal.pitch, internal.minor].map(ends)).toEqual([
    [10, null],
    [9.026, 9.206],
    [8.376, 8.676],
  ]);
  expect([fit.pitchClearance, fit.majorClearance].map(ends)).toEqual([
    [0.032, 0.344],
    [0.032, null],
  ]);
  expect(fit.minFlankOverlap.mm).toBe(0.528);
  expect(notices).toEqual([]);
});

it('rounds d3 once, as DIN 13-1 prints it for M8', async () => {
  expect((await thread('M8-6h')).external.minor.max.mm).toBe(6.466);
});

it.each([
  ['M1.2', '1.2', true, 'APPLIED'],
  ['M2', '2', false, 'NOT_MET'],
])('shows the 1.4 mm condition for %s', async (designation, actual, met, status) => {
  const { decisions } = (await ask(ThreadTraceDocument, { designation })).thread;
  const decision = decisions.find(({ applied }) => applied.id.includes('default-class'));
  const verdict = decision.verdicts.find(({ rule }) => rule.id === 'din-13-14/default-class-up-to-1.4');
  expect(decision.applied.clause.citation).toBe('DIN 13-14:1982, 4');
  expect(verdict.status).toBe(status);
  expect(verdict.conditions).toContainEqual({ fact: 'd', operator: 'lessThanInclusive', expected: '1.4', actual, met });
  expect(decision.verdicts[0].status).toBe(met ? 'OVERRIDDEN' : 'APPLIED');
});

it('names the cell and fills in the operands', async () => {
  const { max } = (await ask(ThreadTraceDocument, { designation: 'M10-6g' })).thread.external.pitchDiameter;
  const texts = max.steps.map(({ text }) => text);
  expect(texts).toContain('es = -32 µm (ISO 965-1:2013, Table 1; row: P 1.5 mm; column: position g)');
  expect(texts.at(-1)).toBe('d2max = d2 + es = 9.026 mm - 32 µm = 8.994 mm');
});

it('uses the formula only where the basis allows', async () => {
  const calculated = await thread('M7x0.5-6H');
  expect(ends(calculated.internal.pitch)).toEqual([6.675, 6.787]);
  expect(codes(calculated)).toEqual(['FROM_FORMULA']);
  expect((await thread('M7x0.5-6H', { basis: 'TABLE_ONLY' })).code).toBe('NOT_DEFINED');
  // Table 1 prints -60 for e at P 1; 9.1 gives -(50 + 11).
  expect((await thread('M6-6e')).external.pitch.upperDeviation.um).toBe(-60);
  expect((await thread('M6-6e', { basis: 'FORMULA' })).external.pitch.upperDeviation.um).toBe(-61);
});

it.each([
  ['a', -308],
  ['b', -223],
  ['c', -153],
  ['d', -103],
])('calculates position %s at P 2 by 9.1', async (position, es) => {
  const { external, notices } = await thread(`M16-6${position}`);
  expect(external.pitch.upperDeviation.um).toBe(es);
  expect(notices.find(({ code }) => code === 'FROM_FORMULA').message).toContain('DIN 13-15');
});

it('gives each diameter its own position', async () => {
  const answer = await thread('M10-4e6g');
  expect(['major', 'pitch', 'minor'].map((name) => answer.external[name].upperDeviation.um)).toEqual([-32, -67, -67]);
  expect(codes(answer)).toEqual(['NOT_RECOMMENDED', 'RESTS_ON_READING', 'NOT_RECOMMENDED']);
});

it.each([
  ['M1-6H', 'NOT_DEFINED', 'din-13-14/9.5.2', 'M1x0.25-5H'],
  ['M10-7g', 'NOT_DEFINED', 'din-13-14/2.1', 'M10x1.5-7g6g'],
  ['M10-5g', 'NOT_DEFINED', 'din-13-14/2.1', 'M10x1.5-5g6g'],
  ['M10-6E', 'NOT_DEFINED', 'din-13-14/2.2', 'M10x1.5-6G'],
  ['M2-6e', 'NOT_DEFINED', 'din-13-14/9.1', 'M2x0.4-6f'],
  ['M24-6d', 'NOT_DEFINED', 'din-13-14/9.1', 'M24x3-6e'],
  ['M1-6a', 'NOT_DEFINED', 'toltrace/geometry'],
  ['M10x0.9-6H', 'NOT_DEFINED', 'din-13-14/9.4', 'M10x1-6H'],
  ['M7x0.5-7H', 'NOT_DEFINED', 'din-13-14/9.5.2', 'M7x0.5-6H'],
  ['M7x0.5-8g6g', 'NOT_DEFINED', 'din-13-14/9.5.1'],
  ['M0.9x0.2', 'OUT_OF_SCOPE', 'din-13-14/1'],
  ['M1001x8', 'OUT_OF_SCOPE', 'din-13-14/table-2', 'M1000x8-6H/6g'],
  ['M100x10', 'OUT_OF_SCOPE', 'din-13-14/table-2', 'M100x8-6H/6g'],
  ['M16xPh4P1.5', 'NOT_DEFINED', 'toltrace/geometry', 'M16xPh4.5P1.5-6H/6g'],
])('refuses %s', async (designation, code, id, suggestion) => {
  const refusal = await thread(designation);
  expect(refusal).toMatchObject({ code, clause: { id } });
  expect(refusal.suggestions).toContainEqual(suggestion ?? expect.any(String));
});

it.each([
  ['M3x0.35-6H', []],
  ['M2x0.25', ['CLASS_ASSUMED', 'DEFAULT_CLASS_UNDEFINED']],
  // Once by clause 7, and once because Table 6 has 5H here.
  ['M1.4-6H/6h', ['NOT_RECOMMENDED', 'NOT_RECOMMENDED']],
  ['M10-6G/6g', ['NOT_RECOMMENDED']],
  ['M10-5G/4h', []],
  ['M16xPh3P1.5-6H', ['START_FACTOR_NOT_APPLIED']],
])('gives %s the notices %j', async (designation, expected) => {
  expect(codes(await thread(designation))).toEqual(expected);
});

it.each([
  [5, 'S', ''],
  [5.001, 'N', ''],
  [15, 'N', ''],
  [15.001, 'L', '-L'],
])('puts M10 at %s mm in group %s', async (length, group, mark) => {
  expect(await thread('M10-6g', { length })).toMatchObject({ engagement: { group }, designation: `M10x1.5-6g${mark}` });
});

it('refuses a length that is negative or contradicts the designation', async () => {
  expect((await thread('M10-6g-L', { length: 10 })).message).toContain('lies in group N');
  expect((await thread('M10-6g', { length: -1 })).message).toBe('engagementLengthMm is -1, which is negative.');
});
