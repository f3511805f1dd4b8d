import { expect, it } from 'vitest';
import { EXAMPLES } from '../../src/server/examples.ts';
import { listen } from '../../src/server/listen.ts';
import { ask, handler } from '../ask.ts';

it('serves GraphiQL with no script or style from elsewhere', async () => {
  const page = await (await handler.fetch('http://toltrace.test/graphql', { headers: { accept: 'text/html' } })).text();
  expect(page.includes('query Limits')).toBe(true);
  expect(page.match(/<(script|link)[^>]{0,200}(src|href)="https?:[^"]*"/g)).toBeNull();
});

it.each(EXAMPLES.map((query, i) => [i, query]))('answers example %i with a thread', async (_, query) => {
  expect(JSON.stringify(await ask(query))).toMatch(/"(mm|question|designation)":/);
});

it('names a bad port', async () => {
  await expect(listen({ PORT: 'http' })).rejects.toThrow('PORT is "http"');
});
