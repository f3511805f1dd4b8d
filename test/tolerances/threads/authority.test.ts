import { describe, expect, it } from 'vitest';
import { rules } from '../../../src/rules/index.ts';
import { ask, codes, ends, thread } from '../../ask.ts';

const DECISIONS = 'decisions { applied { id summary } }';

async function answer(designation, fields = '', more = '') {
  const { thread } = await ask(`{ thread(designation: "${designation}" ${more}) {
    ... on Refusal { code message suggestions clause { id } }
    ... on Thread { recommended notices { code message clause { id } } ${DECISIONS} ${fields} } } }`);
  return thread;
}

const ids = ({ decisions }) => decisions.map(({ applied }) => applied.id);
const messages = ({ notices }, code) => notices.filter((notice) => notice.code === code).map(({ message }) => message);
const ruleOf = (id) => rules.find((rule) => rule.id === id);
const readings = (result) => ids(result).filter((id) => ruleOf(id).authority === 'READING');

it('owns the choice between table and formula as a convention', () => {
  const sources = rules.filter(({ id }) => id.includes('/source-'));
  expect(sources.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['din-13-14/source-blank', 'din-513-3/source-blank']),
  );
  expect(new Set(sources.map(({ authority, clause }) => `${authority} ${clause.id}`))).toEqual(
    new Set(['CONVENTION toltrace/tables']),
  );
});

it.each(['M10-6g', 'M10', 'M1.4', 'M10m', 'S40x7-7H/7e', 'Tr40x7-7e'])(
  'answers %s with no reading of ours',
  async (designation) => {
    expect(readings(await answer(designation))).toEqual([]);
  },
);

it.each([
  ['M10f', 'din-13-14/old-form-fine'],
  ['M10-4e6g', 'din-13-14/two-positions'],
  ['M10-4g', 'din-13-14/class-recommended-as-read'],
  ['M3-8g', 'din-13-14/blank-of-recommended-class'],
  ['S40x28(P7)-7e', 'din-513-3/screw-minor-as-single-start'],
])('marks what %s rests on as a reading', async (designation, id) => {
  expect(readings(await answer(designation))).toContain(id);
});

it.each(['M2-6e', 'M24-6d'])('says of %s that the formula ends, not the position', async (designation) => {
  const { message } = await answer(designation);
  expect(message).toMatch(/^The formula for position . is stated only .* DIN 13-15 may print a value/);
});

describe('a class that Table 6 recommends where ISO 965-1 is blank', () => {
  // By clause 9: M3 has Td = 1.6 × 106 → 170 and Td2 = 1.6 × 80 → 125; M4 has 1.6 × 140 → 224 and 1.6 × 90 → 140.
  it.each([
    ['M3-8g', [2.81, 2.98], [2.53, 2.655]],
    ['M4-8g', [3.754, 3.978], [3.383, 3.523]],
    ['M3-8e', [2.78, 2.95], [2.5, 2.625]],
  ])('answers %s by formula', async (designation, major, pitch) => {
    const result = await thread(designation);
    expect([ends(result.external.major), ends(result.external.pitch)]).toEqual([major, pitch]);
    expect(codes(result)).toContain('FROM_FORMULA');
  });

  it.each(['M3-8h', 'M2-8g', 'M3-9g8g', 'M1x0.2-5H', 'M2x0.25-6H'])('leaves %s refused', async (designation) => {
    expect((await answer(designation)).code).toBe('NOT_DEFINED');
  });

  it('uses no formula under TABLE_ONLY', async () => {
    expect((await answer('M3-8g', '', 'basis: TABLE_ONLY')).code).toBe('NOT_DEFINED');
  });

  it('is advised without a word of its not existing', async () => {
    const { classAdvice } = await ask(
      '{ classAdvice(size: "M4", quality: COARSE) { ... on ClassAdvice { notices { code } } } }',
    );
    expect(codes(classAdvice)).not.toContain('ADVISED_CLASS_UNDEFINED');
  });
});

it('advises 4g as a reading, and does not say that Table 6 lists it', async () => {
  const { classAdvice } = await ask(`{ classAdvice(size: "M10", quality: FINE, surface: THIN_COATING) {
    ... on ClassAdvice { external { toleranceClass } ${DECISIONS} } } }`);
  expect(classAdvice.external).toEqual([{ toleranceClass: '4g' }]);
  expect(readings(classAdvice)).toEqual(['din-13-14/bolt-position-g-fine', 'din-13-14/fine-bolt-4g']);
  expect(ids(classAdvice)).not.toContain('din-13-14/class-listed');
});

// Table 12: 2.24 and 6.7 × 14 × 355^0.2 are 101.49 and 303.56 mm.
it.each([
  [101, null],
  [102, 'N'],
  [302, 'N'],
  [304, 'L'],
])('puts %s mm of S400x14 in group %s, by lengths not rounded to R 40', async (length, group) => {
  const { engagement } = await answer('S400x14', 'engagement { group }', `engagementLengthMm: ${length}`);
  expect(engagement.group).toBe(group);
});

it.each([
  ['M10-4H8H', /4H8H.*4H5H.*5H.*6H.*7H/],
  ['M1.2-5H/6g', /6g.*4h.*6h/],
  ['M10-6g-L', /6g.*group L.*7g6g/],
  ['M20-6H7H', /6H7H/],
  ['S40x7-9H/7c', /9H.*7H and 8H.*7c.*7e and 8c/],
])('says why %s is not recommended, and what is', async (designation, classes) => {
  const result = await answer(designation);
  expect(result.recommended).toBe(false);
  expect(ids(result).join()).toContain('/class-not-recommended');
  expect(messages(result, 'NOT_RECOMMENDED').join()).toMatch(classes);
});

it.each([
  ['M3', true],
  ['M16', true],
  ['M18', false],
  ['M8x1', true],
  ['M30x2', true],
  ['M10x0.75', false],
  ['M33x2', false],
])('knows whether 6H7H is established for a rolled nut %s', async (size, established) => {
  expect(codes(await answer(`${size}-6H7H`))).toEqual([established ? 'ESTABLISHED_USE' : 'NOT_RECOMMENDED']);
});

it('cites clause 12 for what several starts leave unchanged, and Table 15 for what grows', async () => {
  const cited = '{ origin reasons { role clause { id } } steps { clause { id } } }';
  const { internal, external } = await answer(
    'S40x28(P7)-7H/7e',
    `internal { minorDiameter { tolerance ${cited} } } external { pitchDiameter { upperDeviation ${cited} tolerance ${cited} } }`,
  );
  for (const value of [internal.minorDiameter.tolerance, external.pitchDiameter.upperDeviation]) {
    expect(value.origin).toBe('TABLE');
    expect(value.reasons).toContainEqual({ role: 'CHOOSES', clause: { id: 'din-513-3/12' } });
  }
  expect(external.pitchDiameter.upperDeviation.steps).toEqual([{ clause: { id: 'din-513-3/table-2' } }]);
  expect(external.pitchDiameter.tolerance.steps).toContainEqual({ clause: { id: 'din-513-3/table-15' } });
});

it('speaks of an old letter, whether it answers or refuses', async () => {
  expect(messages(await answer('M10m'), 'CLASS_ASSUMED')[0]).toMatch(/^The letter m is the old form for medium/);
  for (const [designation, suggestion] of [
    ['M2g', 'M2x0.4-6g'],
    ['M3x0.35g', 'M3x0.35-6g'],
  ]) {
    const { message, suggestions } = await answer(designation);
    expect(message).toMatch(/^The letter g is the old form for coarse quality, not position g/);
    expect(suggestions[0]).toBe(suggestion);
  }
});

it('says that a length lies below group N', async () => {
  const result = await answer('S40x7-7e', '', 'engagementLengthMm: 10');
  expect(messages(result, 'ENGAGEMENT_BELOW_NORMAL')[0]).toContain('10 mm, and N starts at 30 mm');
});

it.each([
  ['M1-6H', /^A nut has no grade 6 at a pitch of 0.25 mm.*quarter of the pitch/, /[GH]$/],
  ['M1-8g', /^A bolt has no grade 8 .* at a pitch of 0.25 mm/, /^[^/]*[gh]$/],
])('refuses %s in shop words, and suggests the same side first', async (designation, cause, side) => {
  const { message, suggestions } = await answer(designation);
  expect(message).toMatch(cause);
  for (const suggestion of suggestions.slice(0, 3)) expect(suggestion).toMatch(side);
});

it.each([
  ['M12x1.2-6g', '1.2 mm is no standard pitch; the nearest is 1.25 mm'],
  ['M20x2.4-6H/6g', '2.4 mm is no standard pitch; the nearest is 2.5 mm'],
  ['S40x7.2-7H/7e', '7.2 mm is no standard pitch; the nearest is 7 mm'],
])('has one notice for the odd pitch of %s', async (designation, words) => {
  expect((await answer(designation)).notices).toMatchObject([
    { code: 'FROM_FORMULA', message: expect.stringContaining(words) },
  ]);
});
