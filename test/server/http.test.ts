import { serverAudits } from 'graphql-http';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { dataVersion } from '../../src/rules/version.ts';
import { answerThread } from '../../src/tolerances/threads/answer.ts';
import { handler } from '../ask.ts';
import { ENDPOINT, send } from './request.ts';

vi.mock('../../src/tolerances/threads/answer.ts', { spy: true });
afterEach(() => vi.unstubAllEnvs());

const audits = serverAudits({ url: ENDPOINT, fetchFn: handler.fetch }).filter(({ name }) =>
  /^(MUST|SHOULD)/.test(name),
);

it.each(audits.map((audit) => [audit.name, audit]))('%s', async (_, audit) => {
  const { status, reason } = await audit.fn();
  expect([status, reason]).toEqual(['ok', undefined]);
});

const get = (query, headers = {}, more = '') =>
  handler.fetch(`${ENDPOINT}?query=${encodeURIComponent(query)}${more}`, { headers });
const pitchOf = (size) => `{ thread(designation: "${size}") { ... on Thread { pitch { mm } } } }`;

describe('an answer to GET', () => {
  it('can be cached, under a tag of the data version and the answer', async () => {
    const { headers } = await get(pitchOf('M10'));
    expect(headers.get('etag')).toMatch(new RegExp(`^"${dataVersion()}-`));
    expect([headers.get('cache-control'), headers.get('vary')]).toEqual(['public, max-age=600', 'Accept']);
    expect((await get(pitchOf('M12'))).headers.get('etag')).not.toBe(headers.get('etag'));
  });

  it('is not sent again to a cache that has it', async () => {
    const etag = (await get(pitchOf('M10'))).headers.get('etag');
    for (const tags of [etag, `W/${etag}`, `"other", ${etag}`]) {
      const again = await get(pitchOf('M10'), { 'if-none-match': tags });
      expect([again.status, await again.text(), again.headers.get('etag')]).toEqual([304, '', etag]);
      expect(again.headers.get('access-control-allow-origin')).toBe('*');
    }
    const stale = await get(pitchOf('M10'), { 'if-none-match': etag.replace(dataVersion(), 'older') });
    expect(await stale.json()).toEqual({ data: { thread: { pitch: { mm: 1.5 } } } });
  });

  it.each(['{ nothing }', '{ rules(standard: "x") { id } }'])('is not kept if it has an error: %s', async (query) => {
    const { headers } = await get(query);
    expect([headers.get('cache-control'), headers.get('etag')]).toEqual(['no-store', null]);
  });

  it('is a 400 that names the cause where the variables are not JSON', async () => {
    const response = await get(pitchOf('M10'), {}, '&variables={');
    expect([response.status, (await response.json()).errors[0].message]).toEqual([
      400,
      expect.stringContaining('JSON'),
    ]);
  });

  it('is the answer even where the URL ends as a probe does', async () => {
    expect(await (await get(pitchOf('M10'), {}, '&from=/health')).text()).toContain('1.5');
  });
});

it.each(['OPTIONS', 'GET'])('allows %s from any origin, with no credentials', async (method) => {
  const { ok, headers } = await handler.fetch(`${ENDPOINT}?query={__typename}`, {
    method,
    headers: { origin: 'https://front-end.test', 'access-control-request-method': 'POST' },
  });
  expect([ok, headers.get('access-control-allow-origin')]).toEqual([true, '*']);
  expect(headers.has('access-control-allow-credentials')).toBe(false);
});

it('shows nothing of a fault, even in development, and goes on answering', async () => {
  vi.stubEnv('NODE_ENV', 'development');
  vi.spyOn(console, 'error').mockImplementation(() => {});
  // The second has cost enough to be compiled.
  for (const count of [1, 1000]) {
    vi.mocked(answerThread).mockRejectedValueOnce(new Error('secret'));
    const query = 'query($all: [String!]!) { threads(designations: $all) { __typename } }';
    const { text, errors } = await send(query, { all: Array(count).fill('M10') });
    expect(errors).toMatchObject([{ message: 'Unexpected error.', path: ['threads', 0] }]);
    expect(text).not.toMatch(/secret|stack|\.ts/);
  }
  expect(vi.mocked(console.error).mock.calls.join()).toContain('secret');
  expect((await send(pitchOf('M10'))).status).toBe(200);
});
