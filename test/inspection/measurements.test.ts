import { describe, expect, it } from 'vitest';
import { INCH, outline, row, rows } from '../notation/rows.ts';

const messages = ({ notices }) => notices.map(({ message }) => message).join(' ');

it.each([
  ['1.250 ±.005', { ...INCH, measured: 1.255 }, 'PASS'],
  ['1.250 ±.005', { ...INCH, measured: 1.2550001 }, 'FAIL'],
  ['.1234567 max', { ...INCH, measured: 0.1234567 }, 'PASS'],
  ['1.250" ±.005', { measured: 31.877 }, 'PASS'],
  ['25 H7', { measured: 25.010333333333 }, 'PASS'],
  ['25 H7', { measured: 25.0210004 }, 'FAIL'],
  ['0 ±0.05', { measured: -0.05 }, 'PASS'],
  ['0 +0.1/0', { measured: -0.01 }, 'FAIL'],
  ['-12.5 ±0.1', { measured: 12.5 }, 'FAIL'],
  ['≤ 0.2', { measured: 0 }, 'PASS'],
  ['≤ 0.2', { measured: -5 }, 'REFUSED'],
  ['< 0.2', { measured: 0.2 }, 'FAIL'],
  ['Ra 1.6', { measured: 1.6 }, 'PASS'],
  ['Ra 1.6', { ...INCH, measured: 1.7 }, 'FAIL'],
  ['⌖ Ø0.3 Ⓜ A', { measured: 0.3 }, 'PASS'],
  ['⌖ Ø0.3 Ⓜ A', { measured: 0.35 }, 'REFUSED'],
  ['⊥ 0.05 M A', { measured: 0.06 }, 'REFUSED'],
  ['⌖ Ø0.3 Ⓛ A', { measured: 0.35, bonus: 0.05 }, 'PASS'],
  ['⌖ Ø0.3 Ⓜ A', { measured: 0.36, bonus: 0.05 }, 'FAIL'],
  ['⌖ Ø0.3 A Ⓜ', { measured: 0.35, bonus: 0.1 }, 'FAIL'],
  ['Ø25 H7/g6', { measured: 24.99 }, 'REFUSED'],
  ['Ø25 H7/g6', { measured: 24.99, part: 1 }, 'FAIL'],
  ['Ø25 H7/g6', { measured: 24.99, partName: 'SHAFT' }, 'PASS'],
  ['M6-6H ↧12', { measured: 12.2, part: 2 }, 'PASS'],
  ['M6-6H ↧12', { measured: 12.2, part: 3 }, 'REFUSED'],
  ['Ø8 ↧10 ⌴ Ø12 ↧3', { measured: 3, partName: 'DEPTH' }, 'REFUSED'],
  ['3x45°', { measured: 46.1, part: 2 }, 'FAIL'],
  ['No burrs', { accepted: true }, 'PASS'],
  ['M6-6H', { accepted: false }, 'FAIL'],
  ['42', { accepted: true, measured: 50 }, 'REFUSED'],
  ['42', { readings: Array(1001).fill(42) }, 'REFUSED'],
])('judges %s with %j', async (callout, more, outcome) => {
  expect((await row(callout, more)).outcome).toBe(outcome);
});

it.each(['(42)', '42'])('says that a bonus beside %s is not used', async (callout) => {
  expect(messages(await row(callout, { measured: 42, bonus: 0.1 }))).toMatch(/bonus/i);
});

it('judges each reading, and the row by its worst', async () => {
  const answer = await row('42', { readings: [42, 42.4, 41.9] });
  expect(answer.readings.map(({ outcome }) => outcome)).toEqual(['PASS', 'FAIL', 'PASS']);
  expect(answer).toMatchObject({ outcome: 'FAIL', margin: { mm: -0.1 } });
});

it('names the parts left unjudged, and gives the measured one the outcome', async () => {
  const answer = await row('⌀20 THRU ⌴ ⌀32 ↧ 1.5', { part: 2, measured: 33 });
  expect(answer.parts.map(({ outcome }) => outcome)).toEqual(['NOT_MEASURED', 'FAIL', 'NOT_MEASURED']);
  expect(messages(answer)).toMatch(/"⌀20" was not used.*"↧ 1.5" was not used/);
});

it("lets a row have a unit of its own, and says when the callout's is another", async () => {
  const [own, mixed] = await rows([
    { callout: '1.000 ±.002', unit: 'INCH', measured: 1.001 },
    { callout: '1" ±.002', measured: 1.001 },
  ]);
  expect([own.outcome, own.unit, mixed.outcome, mixed.calloutUnit]).toEqual(['PASS', 'INCH', 'FAIL', 'INCH']);
  expect(messages(mixed)).toContain('read in mm, not in inches');
});

describe('a title block', () => {
  const note = '.XX ±.01 .XXX ±.005 ANGLES ±0.5°';
  const words =
    'UNLESS OTHERWISE SPECIFIED: DIMENSIONS ARE IN INCHES TOLERANCES: FRACTIONAL ±1/64 TWO PLACE DECIMAL ±.03';

  it.each([
    [note, '1.25', '1.24..1.26'],
    [note, '1.250', '1.245..1.255'],
    [note, '.03 x 45°', '0.02..0.04 | 44.5..45.5°'],
    [note, '1.2', 'REFUSED'],
    [note, '12.50 mm', 'REFUSED'],
    [words, '3/8', '0.359375..0.390625'],
    [words, '2.00', '1.97..2.03'],
    ['ANGULAR: MACH ±0.5° BEND ±1°', '30°', 'REFUSED'],
  ])('"%s" gives %s in inches', async (note, callout, limits) => {
    expect(outline(await row(callout, { note, unit: 'INCH' }), 'inch')).toBe(limits);
  });

  it.each([
    ['X.X ±0.2 X.XX ±0.05', '12,50', '12.45..12.55'],
    ['0.0 = ±0.2, 0.00 = ±0.05', '12.5', '12.3..12.7'],
    ['ISO 2768-m; X.XX ±0.05', '12.5', '12.3..12.7'],
    ['TOLERANCES: LINEAR: ±0.2 ANGULAR: ±0.5°', '1x45°', '0.8..1.2 | 44.5..45.5°'],
    ['X.X ±0.1 ANGLES ±30', '30°', 'REFUSED'],
    ['ISO 2768-f / ISO 8015', '42', '41.85..42.15'],
    ['.XX ±.01"', '1.25', 'REFUSED'],
  ])('"%s" gives %s in mm', async (note, callout, limits) => {
    expect(outline(await row(callout, { note }))).toBe(limits);
  });

  it.each([
    ['ISO 2768-m, holes H12', 'Cannot read "holes H12"'],
    ['ISO 2768-m ISO 2768-f', 'two classes'],
    [words, 'in inches'],
    ['INCH .XX ±.01 MM .X ±0.25', 'both'],
    ['.XX - .010', 'not a general-tolerance note'],
    ['Tolerances: edges ±0.5', 'not a general-tolerance note'],
  ])('"%s" is refused', async (note, cause) => {
    expect((await row('42', { note })).message).toContain(cause);
  });
});
