import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FIXED_QUOTAS, QUOTAS } from '../../src/server/guards/quotas.ts';
import { handler } from '../ask.ts';
import { ENDPOINT, send, times } from './request.ts';

const LIMITS = { ...QUOTAS, ...FIXED_QUOTAS };
const VERSION = '{ version { data } }';
const deep = (depth) => `{ __type(name: "Query") { ${'ofType { '.repeat(depth - 2)} name ${'}'.repeat(depth)}`;
const inline = (levels) => `{ ${'... { '.repeat(levels - 1)} __typename ${'}'.repeat(levels)}`;
const aliased = (count) => `{ ${times(count, (i) => `a${i}: __typename`).join(' ')} }`;
const listed = (tokens) => `{ threads(designations: [${'"" '.repeat(tokens - 12)}]) { __typename } }`;
const doubling = (levels) =>
  `${times(levels, (i) => `fragment F${i} on Query { ...F${i + 1} ...F${i + 1} }`).join(' ')} fragment F${levels} on Query { __typename }`;

it.each([
  ['queryCharacters', VERSION.padEnd(200_000), VERSION.padEnd(200_001), '200,000 characters'],
  ['tokens', listed(15_000), listed(15_001), 'tokens: the limit is 15,000'],
  ['tokens', `${'#\n'.repeat(14_000)}${VERSION}`, `${'#\n'.repeat(15_000)}${VERSION}`, 'tokens'],
  ['nesting', inline(100), inline(101), '100 brackets'],
  [
    'nesting',
    VERSION,
    `{ ...F0 } ${times(78, (i) => `fragment F${i} on Query { ${'... { '.repeat(60)} ...F${i + 1} ${'}'.repeat(61)}`).join(' ')}`,
    '100 brackets',
  ],
  ['nesting', VERSION, `{ threads(designations: ${'['.repeat(7000)}${']'.repeat(7000)}) }`, '100 brackets'],
  ['depth', deep(20), deep(21), 'depth of 20'],
  [
    'depth',
    VERSION,
    `{ rules { ...F } } fragment F on Rule { ${'overrides { '.repeat(19)} id ${'}'.repeat(20)}`,
    'deep',
  ],
  ['aliases', aliased(200), aliased(201), 'aliases: the limit is 200'],
  ['aliases', VERSION, `{ ...F ...F } fragment F on Query ${aliased(101)}`, 'aliases'],
  ['selections', `{ ...F0 } ${doubling(10)}`, `{ ...F0 } ${doubling(60)}`, 'fields: the limit is 5,000'],
  ['selections', VERSION, `${VERSION} ${doubling(60)}`, 'fields'],
  ['comparisons', `{ ${'__typename '.repeat(100)} }`, `{ ${'__typename '.repeat(4000)} }`, '500,000 comparisons'],
])('holds a query to its %s (case %#)', async (limit, within, beyond, words) => {
  const passed = await send(within);
  expect([passed.status, passed.facts.limit]).toEqual([200, undefined]);
  const { status, data, errors } = await send(beyond);
  expect([status, data]).toEqual([400, undefined]);
  expect(errors).toEqual([
    { message: expect.stringContaining(words), extensions: { code: 'LIMIT_EXCEEDED', limit, max: LIMITS[limit] } },
  ]);
});

it('leaves a fragment that spreads itself to validation', async () => {
  expect((await send('{ ...A } fragment A on Query { ...A }')).errors[0].message).toContain('within itself');
});

it.each([
  [4_000_000, 200],
  [4_000_001, 413],
])('answers a body of %i bytes with %i, whether or not its length is declared', async (bytes, status) => {
  const text = JSON.stringify({ query: VERSION }).padEnd(bytes);
  for (const body of [text, new Blob([text]).stream()]) {
    const headers = { 'content-type': 'application/json' };
    const response = await handler.fetch(new Request(ENDPOINT, { method: 'POST', headers, body, duplex: 'half' }));
    expect(response.status).toBe(status);
    expect((await response.text()).includes('limit is 4,000,000 bytes')).toBe(status === 413);
  }
});

it('names the limit of a batch, whatever is selected', async () => {
  const threads = await send(
    'query($all: [String!]!) { threads(designations: $all) { ... on Thread { decisions { verdicts { status } } } } }',
    { all: times(5000, () => 'M10') },
  );
  expect(threads.errors[0].message).toContain('the limit is 1000');
  const rows = await send(
    'query($all: [CharacteristicInput!]!) { inspect(characteristics: $all) { ... on Refusal { message } } }',
    { all: times(10_001, () => ({ callout: '1' })) },
  );
  expect(rows.data.inspect.message).toContain('the limit is 10000');
});

it('keeps errors few and short, however much is wrong', async () => {
  const row = Object.fromEntries(times(50_000, (i) => [`key${i}`, 0]));
  const query = 'query($all: [CharacteristicInput!]!) { inspect(characteristics: $all) { __typename } }';
  const { status, text } = await send(query, { all: [row] });
  expect(status).toBe(400);
  expect(text).toContain('callout');
  expect(text.length).toBeLessThan(4000);
});

it.each([
  [
    '{ inspect(characteristics: { callout: "1", measured: 1e999 }) { __typename } }',
    {},
    'The number 1e999 is too large.',
  ],
  [`{ audit(overUm: ${'9'.repeat(400)}) { differenceUm } }`, {}, 'is too large.'],
  [
    'query($t: Float = 1) { threadClasses(size: "M10") { ... on ThreadClasses { external { coating(thicknessUm: $t) { __typename } } } } }',
    { t: null },
    '"thicknessUm" of non-null type',
  ],
])('refuses once what would fail on every object (case %#)', async (query, variables, words) => {
  await send(query);
  const { status, errors } = await send(query, variables);
  expect([status, errors.map(({ message }) => message)]).toEqual([400, [expect.stringContaining(words)]]);
});

it('reads a body that comes a byte at a time', async () => {
  const bytes = Buffer.from(JSON.stringify({ query: '{ fit(callout: "Ø25 H7") { __typename } }' }).padStart(3000));
  const body = ReadableStream.from([...bytes].map((byte) => Uint8Array.of(byte)));
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body, duplex: 'half' };
  expect(await (await handler.fetch(new Request(ENDPOINT, init))).text()).toContain('"Fit"');
});

it('names an operationName that is no string', async () => {
  const body = JSON.stringify({ query: VERSION, operationName: { toString: 1 } });
  const response = await handler.fetch(ENDPOINT, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  expect((await response.json()).errors[0].message).toBe('operationName must be a string.');
});

it('has every limit in the docs', () => {
  const page = readFileSync(new URL('../../docs/quotas.md', import.meta.url), 'utf8');
  for (const [limit, max] of Object.entries(LIMITS)) {
    expect(page).toMatch(new RegExp(`\`${limit}\` +\\| +${max.toLocaleString('en')} `));
  }
});
