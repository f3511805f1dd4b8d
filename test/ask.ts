import { print } from 'graphql';
import { createHandler } from '../src/server/handler.ts';
import { ThreadLimitsDocument } from './generated/operations.ts';

export const handler = createHandler();

/** Runs an operation, as a string or a typed document, through the HTTP handler. Any GraphQL error fails the test. */
export async function ask(operation, variables = {}) {
  const response = await handler.fetch('http://toltrace.test/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: typeof operation === 'string' ? operation : print(operation), variables }),
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(errors[0].message);
  return data;
}

export async function thread(designation, options = {}) {
  return (await ask(ThreadLimitsDocument, { designation, ...options })).thread;
}

export const ends = ({ min, max }) => [min?.mm ?? null, max?.mm ?? null];
export const codes = ({ notices }) => notices.map(({ code }) => code);
