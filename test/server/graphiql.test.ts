import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { EXAMPLES } from '../../scripts/graphiql-examples.ts';
import { ask, handler } from '../ask.ts';

it('serves GraphiQL with no script or style from elsewhere', async () => {
  const page = await (await handler.fetch('http://toltrace.test/graphql', { headers: { accept: 'text/html' } })).text();
  expect(page.includes('query Limits')).toBe(true);
  expect(page.match(/<(script|link)[^>]{0,200}(src|href)="https?:[^"]*"/g)).toBeNull();
});

it.each(EXAMPLES.map((query, i) => [i, query]))('answers example %i with a thread', async (_, query) => {
  expect(JSON.stringify(await ask(query))).toMatch(/"(mm|question|designation)":/);
});

it('gives GraphiQL a policy, packs it where that is accepted, and sends it once', async () => {
  const open = (headers) =>
    handler.fetch('http://toltrace.test/graphql', { headers: { accept: 'text/html', ...headers } });
  const packed = await open({ 'accept-encoding': 'gzip, br' });
  expect(packed.headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'sha256-[^' ]+';/);
  expect(gunzipSync(await packed.arrayBuffer()).includes('query Limits')).toBe(true);
  expect((await open({ 'accept-encoding': 'gzip;q=0' })).headers.has('content-encoding')).toBe(false);
  expect((await open({ 'if-none-match': packed.headers.get('etag') })).status).toBe(304);
});
