import { expect, it } from 'vitest';
import { ruleSets } from '../../src/rules/index.ts';
import { ask } from '../ask.ts';

it('asks each question in full where there is no subject', async () => {
  const { rules } = await ask('{ rules { id question } }');
  expect(
    rules.filter(({ question }) => /[{}]|subject|\b(the|for|of|position|Is|Does|Can) it\b/.test(question)),
  ).toEqual([]);
  expect(rules).toContainEqual({
    id: 'din-13-14/nut-grades-medium-n',
    question: 'Which grades are recommended for the nut or bolt?',
  });
});

it('names the subject in a decision', async () => {
  const { callout } = await ask(
    '{ callout(text: "42", note: "ISO 2768-m") { ... on Characteristic { decisions { question } } } }',
  );
  expect(callout.decisions).toContainEqual({ question: 'Does the note name a class for lengths and angles?' });
  const { thread } = await ask('{ thread(designation: "M10-6g") { ... on Thread { decisions { question } } } }');
  expect(thread.decisions).toContainEqual({ question: 'Is g a tolerance position?' });
});

it('fills a message from nothing but the subject and the facts', () => {
  const strangers = ruleSets.flatMap(({ here = '', facts }) =>
    [...here.matchAll(/\{(.+?)\}/g)].filter(([, name]) => name !== 'subject' && !(name in facts)),
  );
  expect(strangers).toEqual([]);
});

it.each([
  ['M10-7g', 'The major diameter of a bolt has grades 4, 6 and 8 only. Here the grade is 7.'],
  [
    'M30-6d',
    'The formula for position d is stated only for pitches up to 2.5 mm. DIN 13-15 may print a value, but toltrace does not hold it. Here P = 3.5 mm.',
  ],
  ['M8 P3', 'No metric thread has a pitch over a quarter of its diameter. Here the number after the diameter is 3.'],
  ['4000 H7', 'ISO 286-1 ends at 3150 mm. Here the size is 4000 mm.'],
  ['25 -7/-20', 'A deviation this large is more likely meant in µm. Write it in mm.'],
])('refuses %s in whole sentences', async (text, message) => {
  expect(await ask(`{ callout(text: "${text}") { ... on Refusal { message } } }`)).toEqual({ callout: { message } });
});
