import { print } from 'graphql';
import { handler } from '../ask.ts';

export const ENDPOINT = 'http://toltrace.test/graphql';

/** The whole reply, errors included, with what the handler would log. */
export async function send(operation, variables = undefined, to = handler) {
  const facts = {};
  const query = typeof operation === 'string' ? operation : print(operation);
  const response = await to.fetch(
    ENDPOINT,
    {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept: 'application/graphql-response+json' },
      body: JSON.stringify({ query, variables }),
    },
    { facts },
  );
  const text = await response.text();
  return { status: response.status, text, facts, ...JSON.parse(text) };
}

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
