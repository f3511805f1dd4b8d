import { expect, it } from 'vitest';
import { toltrace } from './terminal.ts';

it("gives the kind of a fit under the schema's name", async () => {
  const answer = JSON.parse((await toltrace(['25 H7/g6', '--json'])).out);
  expect(answer.kind).toBe('CLEARANCE');
  expect(answer).not.toHaveProperty('fitKind');
});

it.each(['Ø25 H7/g6 ↧10', 'M8-6H ↧10'])('shows that the depth of %s was not used', async (callout) => {
  expect((await toltrace([callout])).out).toMatch(/Notices\n +"↧10" was not used/);
});

it('refers a refusal to a standard, but not to a convention', async () => {
  expect((await toltrace(['M0.5x0.125'])).err).toContain('See DIN 13-14:1982, 1.');
  expect((await toltrace(['M8x3'])).err).not.toContain('See ');
});
