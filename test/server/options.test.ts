import { useOnResolve } from '@envelop/on-resolve';
import { useResponseCache } from '@graphql-yoga/plugin-response-cache';
import { GraphQLError, NoSchemaIntrospectionCustomRule } from 'graphql';
import { describe, expect, it, vi } from 'vitest';
import { createHandler, run } from '../../src/index.ts';
import { answerThread } from '../../src/tolerances/threads/answer.ts';
import { ENDPOINT, send, times } from './request.ts';

vi.mock('../../src/tolerances/threads/answer.ts', { spy: true });

const PITCH = '{ thread(designation: "M10") { ... on Thread { pitch { mm } } } }';
const ANSWER = { thread: { pitch: { mm: 1.5 } } };
const BATCH = 'query($all: [String!]!) { threads(designations: $all) { ... on Refusal { suggestions } } }';
const get = (handler, query, headers = {}, at = ENDPOINT) =>
  handler.fetch(`${at}?query=${encodeURIComponent(query)}`, { headers });

describe('a plugin', () => {
  it.each(['onParams', 'onContextBuilding', 'onExecute'])('can refuse a caller in %s', async (hook) => {
    const auth = {
      [hook]({ context, request = context.request }) {
        if (request.headers.get('authorization') === 'Bearer key') return;
        throw new GraphQLError('Who are you?', { extensions: { http: { status: 401 } } });
      },
    };
    const handler = createHandler({ plugins: [auth] });
    const admitted = await get(handler, PITCH, { authorization: 'Bearer key' });
    expect([await admitted.json(), admitted.headers.get('cache-control')]).toEqual([
      { data: ANSWER },
      'private, max-age=600',
    ]);
    const refused = await get(handler, PITCH);
    expect([refused.status, (await refused.json()).data]).toEqual([401, undefined]);
  });

  it('can add a rule of validation for some callers', async () => {
    const hide = {
      onValidate({ context, addValidationRule }) {
        if (!context.request.headers.has('x-staff')) addValidationRule(NoSchemaIntrospectionCustomRule);
      },
    };
    const handler = createHandler({ plugins: [hide] });
    const query = '{ __schema { queryType { name } } }';
    expect(await (await get(handler, query, { 'x-staff': '1' })).text()).toContain('"Query"');
    expect(await (await get(handler, query)).text()).toContain('introspection has been disabled');
  });

  it('can cache answers, but none that a quota stopped', async () => {
    const handler = createHandler({ plugins: [useResponseCache({ session: () => null })], quotas: { cost: 2000 } });
    vi.mocked(answerThread).mockClear();
    for (let i = 0; i < 2; i++) expect((await send(PITCH, undefined, handler)).data).toEqual(ANSWER);
    expect(answerThread).toHaveBeenCalledOnce();
    for (let i = 0; i < 2; i++) {
      expect((await send(BATCH, { all: times(10, () => 'M1-6H') }, handler)).facts.limit).toBe('cost');
    }
  });

  it('can trace every phase and resolver, compiled or not, of its own handler alone', async () => {
    const seen = [];
    const span = (name) => (_, wrapped) => {
      seen.push(name);
      return wrapped();
    };
    const tracing = [
      { instrumentation: { parse: span('parse'), validate: span('validate'), execute: span('execute') } },
      useOnResolve(({ info, context }) => void seen.push(`${context.request.method} ${info.fieldName}`)),
    ];
    const handler = createHandler({ plugins: tracing });
    for (let i = 0; i < 30; i++) {
      expect((await send(PITCH, undefined, handler)).data).toEqual(ANSWER);
      expect(seen.splice(0)).toEqual(['parse', 'validate', 'execute', 'POST thread', 'POST pitch', 'POST mm']);
    }
    await Promise.all([run(PITCH), send(PITCH)]);
    expect(seen).toEqual([]);
  });

  it('changes no cost', async () => {
    const query =
      '{ standards { clauses { id } } thread(designation: "M10") { ... on Thread { notices { clause { rules { id } } } } } }';
    const traced = await send(query, undefined, createHandler({ plugins: [useOnResolve(() => {})] }));
    const plain = await send(query);
    expect([traced.data, traced.facts.cost]).toEqual([plain.data, plain.facts.cost]);
  });
});

it('keeps the quotas of each handler apart', async () => {
  const strict = createHandler({ quotas: { depth: 2, bodyBytes: 200 } });
  expect((await send(PITCH)).data).toEqual(ANSWER);
  expect((await send(PITCH, undefined, strict)).errors[0].extensions).toEqual({
    code: 'LIMIT_EXCEEDED',
    limit: 'depth',
    max: 2,
  });
  expect((await send(PITCH.padEnd(300), undefined, strict)).status).toBe(413);
  const aliases = `{ ${times(201, (i) => `a${i}: __typename`)} }`;
  expect((await send(aliases, undefined, createHandler({ quotas: { aliases: 201 } }))).status).toBe(200);
  expect((await send(aliases)).facts.limit).toBe('aliases');
});

it('serves the API where it is told to, and leads the explorer there', async () => {
  const handler = createHandler({ graphqlEndpoint: '/api/limits' });
  expect(await (await get(handler, PITCH, {}, 'http://toltrace.test/api/limits')).json()).toEqual({ data: ANSWER });
  expect((await get(handler, PITCH)).status).toBe(404);
  const { status, headers } = await handler.fetch('http://toltrace.test/api/graphql', { method: 'POST' });
  expect([status, headers.get('location')]).toEqual([307, '/api/limits']);
});

it.each([
  [true, '/'],
  ['/tolerances', '/tolerances/'],
  [false, undefined],
])('serves the explorer for %j at %s alone', async (explorer, wanted) => {
  const handler = createHandler({ explorer });
  for (const path of ['/', '/tolerances/']) {
    expect((await handler.fetch(`http://toltrace.test${path}`)).status).toBe(path === wanted ? 200 : 404);
  }
});

it.each([
  [{ context: {} }, 'no option "context"'],
  [{ quotas: { dept: 3 } }, 'no quota "dept"'],
  [{ quotas: { cost: Number.NaN } }, '"cost" must be a number'],
  [{ graphqlEndpoint: 'api' }, 'graphqlEndpoint must be a plain path'],
])('names what is wrong with the options %j', (options, words) => {
  expect(() => createHandler(options)).toThrow(words);
});
