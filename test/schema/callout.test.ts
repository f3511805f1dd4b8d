import { expect, it } from 'vitest';
import { ask, codes } from '../ask.ts';

it('names the rule behind the reading of a fit', async () => {
  const { callout } = await ask('{ callout(text: "2 M3") { ... on Fit { decisions { applied { id } } } } }');
  expect(callout.decisions).toContainEqual({ applied: { id: 'toltrace/letter-class-or-count' } });
});

const NOTICES = 'notices { code }';

it.each([
  ['Ø25 H7', 'Fit', []],
  ['4x Ø25 H7 THRU', 'Fit', []],
  ['Ø25 H7 ↧10', 'Fit', ['INPUT_NOT_USED']],
  ['Ø25 H7/g6 ↧10', 'Fit', ['INPUT_NOT_USED']],
  ['Ø25 H7 L=10', 'Fit', ['INPUT_NOT_USED']],
  ['Ø10 x7', 'Fit', ['READ_AS_CLASS']],
  ['M8-6H', 'Thread', []],
  ['M8-6H ↧12', 'Thread', ['INPUT_NOT_USED']],
  ['M8-6H L=12', 'Thread', ['INPUT_NOT_USED']],
  ['Ø8 ±0.1 ↧12', 'Characteristic', ['INPUT_NOT_USED']],
  ['(Ø25 H7)', 'Characteristic', []],
  ['(Ø25 H7/g6)', 'Characteristic', []],
])('answers %s as a %s, with the notices that inspect gives', async (text, type, expected) => {
  const { callout, inspect } = await ask(`{
    callout(text: "${text}") { __typename ... on Fit { ${NOTICES} } ... on Thread { ${NOTICES} } ... on Characteristic { ${NOTICES} } }
    inspect(characteristics: [{ callout: "${text}" }]) { ... on Inspection { characteristics { ${NOTICES} } } } }`);
  expect([callout.__typename, codes(callout), codes(inspect.characteristics[0])]).toEqual([type, expected, expected]);
});
