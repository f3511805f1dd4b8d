import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ask } from './ask.ts';

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
const pages = [
  'README.md',
  ...readdirSync(new URL('../docs', import.meta.url))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/```graphql\n([^`]*)```(?:\s*```json\n([^`]*)```)?/g)].map(([, query, answer], i) => [
    page,
    i,
    query,
    answer,
  ]),
);

it.each(examples)('%s: query %i runs, and gives the answer shown', async (_page, _i, query, answer) => {
  const data = await ask(query);
  if (answer) expect({ data }).toEqual(JSON.parse(answer));
  // A query that selects only the answer's type gets an empty object for a refusal.
  expect(JSON.stringify(data)).not.toContain('{}');
});
