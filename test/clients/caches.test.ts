import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';
import { Client, fetchExchange } from '@urql/core';
import { cacheExchange } from '@urql/exchange-graphcache';
import { parse } from 'graphql';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { apolloCacheConfig, urqlCacheConfig } from '../../src/clients/index.ts';
import { InspectDocument } from '../../src/operations/index.ts';
import { handler } from '../ask.ts';
import { ENDPOINT } from '../server/request.ts';

const fetch = (url, init) => handler.fetch(String(url), init);

/** Each gives `ask`, which goes to the server, and `read`, which has only the cache. */
function apollo(config) {
  const client = new ApolloClient({ cache: new InMemoryCache(config), link: new HttpLink({ uri: ENDPOINT, fetch }) });
  return {
    ask: (query, variables) => client.query({ query, variables, fetchPolicy: 'network-only' }),
    read: async (query, variables) => client.readQuery({ query, variables }),
  };
}

function urql(config) {
  // Its reader of answers wants the platform's own Response.
  const native = async (url, init) => Response.json(await (await fetch(url, init)).json());
  const client = new Client({ url: ENDPOINT, fetch: native, exchanges: [cacheExchange(config), fetchExchange] });
  return {
    ask: (query, variables) => client.query(query, variables, { requestPolicy: 'network-only' }).toPromise(),
    read: async (query, variables) => (await client.query(query, variables, { requestPolicy: 'cache-only' })).data,
  };
}

// 25 H7 reaches from 25 to 25.021.
const sheet = (measured) => ({ characteristics: [{ id: '1', callout: '25 H7', measured }] });
const rows = (fields) =>
  parse(`query Rows($characteristics: [CharacteristicInput!]!) {
    inspect(characteristics: $characteristics) { ... on Inspection { characteristics { ${fields} } } } }`);

async function outcomeAfterAnotherSheet({ ask, read }) {
  await ask(InspectDocument, sheet(25.03));
  await ask(InspectDocument, sheet(25.01));
  return (await read(InspectDocument, sheet(25.03))).inspect.characteristics[0].outcome;
}

afterEach(() => vi.restoreAllMocks());

describe.each([
  ['Apollo', apollo, apolloCacheConfig],
  ['urql', urql, urqlCacheConfig],
])("%s's cache", (_, connect, config) => {
  it('keeps a failed row apart from a row with the same id, which it would not without the settings', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(await outcomeAfterAnotherSheet(connect(config))).toBe('FAIL');
    expect(warn.mock.calls.join()).not.toMatch(/Invalid key|possibleTypes|data may be lost/);
    expect(await outcomeAfterAnotherSheet(connect({}))).toBe('PASS');
  });

  it('joins two selections from the same rows', async () => {
    const { ask, read } = connect(config);
    await ask(rows('label limits { min { mm } }'), sheet(25.03));
    await ask(rows('outcome limits { max { mm } }'), sheet(25.03));
    expect((await read(rows('label outcome limits { min { mm } max { mm } }'), sheet(25.03))).inspect).toMatchObject({
      characteristics: [{ label: '1', outcome: 'FAIL', limits: { min: { mm: 25 }, max: { mm: 25.021 } } }],
    });
  });

  it('shares a clause between answers, and matches a fragment on an interface', async () => {
    const { ask, read } = connect(config);
    const pitch = (fields) =>
      parse(
        `query Pitch { thread(designation: "M10") { ... on Thread { pitch { ... on Traced { symbol clauses { ${fields} } } } } } }`,
      );
    await ask(pitch('id'));
    await ask(parse('query All { standards { id clauses { id citation } } }'));
    expect((await read(pitch('id citation'))).thread.pitch).toMatchObject({
      symbol: 'P',
      clauses: expect.arrayContaining([expect.objectContaining({ citation: expect.stringContaining('ISO 261') })]),
    });
  });
});
