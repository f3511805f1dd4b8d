import fc from 'fast-check';
import { expect, it } from 'vitest';
import { run } from '../../src/schema/run.ts';
import { outline, rows } from './rows.ts';

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 129, numRuns });
const any = (texts) => fc.constantFrom(...texts.split(' '));
const outlines = async (callouts) => (await rows(callouts.map((callout) => ({ callout })))).map((one) => outline(one));

// In these templates, _ is a space that may be left out.
const FORMS = [
  'Ø_A_±_B',
  'A_+_B_/_-_C',
  '4_x_Ø_A THRU',
  'Ø_A_H7_/_g6',
  'A_x_45_°',
  'Ø_A_↧_A',
  '⌖_Ø_B_Ⓜ A',
  'Ra_A',
  'R_A_max',
  '2_-_M_10_x_1.5_-_6H',
];
const SPELLINGS = {
  Ø: ['Ø', '⌀', 'ø', 'Φ', '%%c', '<MOD-DIAM>', '∅'],
  '±': ['±', '+/-', '%%p', '+-'],
  '-': ['-', '–', '−', '－'],
  x: ['x', 'X', '×', '*', 'х'],
  '°': ['°', 'º', '%%d', 'deg'],
  '↧': ['↧', '▼', '<HOLE-DEPTH>', '深さ'],
  'Ⓜ': ['Ⓜ', '(M)', '<MOD-MMC>'],
  _: ['', ' ', '\u00a0', '  '],
};

it('gives the same answer whatever the spacing, the decimal mark and the spelling of a symbol', async () => {
  const picks = fc.array(fc.nat(), { minLength: 30, maxLength: 30 });
  const cases = sample(
    fc.tuple(
      fc.constantFrom(...FORMS),
      fc.integer({ min: 100, max: 900 }),
      fc.integer({ min: 1, max: 50 }),
      picks,
      any('. ,'),
    ),
    600,
  );
  const pairs = cases.map(([form, size, deviation, choices, mark]) => {
    const numbers = { A: (size / 10).toFixed(1), B: (deviation / 100).toFixed(2), C: '0.05' };
    const filled = form.replace(/(?<!Ⓜ )[ABC]/g, (name) => numbers[name]);
    const varied = [...filled.replace('max', 'MAX')].map(
      (sign, at) => SPELLINGS[sign]?.[choices[at % 30] % SPELLINGS[sign].length] ?? sign,
    );
    return [filled.replaceAll('_', ''), varied.join('').replaceAll('.', mark)];
  });
  const plain = await outlines(pairs.map(([one]) => one));
  expect(plain.filter((text) => !/^(\dx )?[\d.M]/.test(text))).toEqual([]);
  const varied = await outlines(pairs.map(([, other]) => other));
  expect(pairs.filter((_, at) => plain[at] !== varied[at])).toEqual([]);
});

it('reads the canonical form of a fit and of a note back as the same', async () => {
  const ANSWER = `query($text: String!) { callout(text: $text) { ... on Refusal { message }
    ... on Fit { text: callout hole { min { mm } max { mm } } shaft { min { mm } max { mm } } }
    ... on GeneralTolerances { text: note linearClass geometricClass envelope } } }`;
  const fits = fc.tuple(any('Ø ⌀ dia'), any('3,5 25 120.25 1"'), any('H7 g6 Js9 H8/f7 N7-h6'));
  const line = fc.tuple(any('.X X.XX .XXX X ANGLES X.X° FRACTIONS'), any('±.01 +0.2/-0,1 ±1/64'));
  const notes = fc
    .tuple(any('ISO2768-mK DIN-ISO-2768-f Tolerances: ISO2768-cL-E'), line, line)
    .map((parts) => parts.flat());
  for (const words of sample(fc.oneof(fits, notes), 120)) {
    const { callout: first } = await run(ANSWER, { text: words.join(' ') });
    expect(first.message, words.join(' ')).toBeUndefined();
    expect((await run(ANSWER, { text: first.text })).callout).toEqual(first);
  }
});

it('gives every string an outcome, and no refusal a broken message or a suggestion that fails', async () => {
  const piece = any(
    `0 1 2 4 25 0.1 , . x Ø R C M ° ' " ± + - / ~ ( ) [ ] | ; H7 g6 6H L= max THRU deep ↧ ⌴ ⌵ ⌖ ⏥ Ⓜ A Ra mm in REF PLCS
    %%c \\S ^ { } \\Fgdt; ½ фаски 深 circularity`.replace(/\s+/g, ' '),
  );
  const likely = fc.array(fc.oneof(piece, fc.constant(' ')), { maxLength: 9 }).map((pieces) => pieces.join(''));
  const texts = sample(fc.oneof(fc.string({ unit: 'binary' }), likely, likely, likely), 4000);
  for (const unit of ['MM', 'INCH']) {
    const answers = await rows(
      texts.map((callout) => ({ callout })),
      { unit },
    );
    const refusals = answers.flatMap(({ refusal }) => refusal ?? []);
    expect(refusals.filter(({ message }) => /NaN|(?<!as )undefined|\[object/.test(message))).toEqual([]);
    const suggested = await rows(
      refusals.flatMap(({ suggestions }) => suggestions.map((callout) => ({ callout }))),
      { unit },
    );
    expect(suggested.filter(({ outcome }) => outcome === 'REFUSED')).toEqual([]);
  }
});
