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

it("shows limits in the drawing's unit", async () => {
  expect((await toltrace(['1.25', '--unit', 'in', '--note', '.XX ±.01'])).out).toMatch(/inches.*1\.2400 +1\.2600/s);
  expect((await toltrace(['1.250" ±.005'])).out).toMatch(/31\.623 +31\.877.*1\.2450 +1\.2550/s);
  expect((await toltrace(['Ra 1.6'])).out).toMatch(/In µm.* 1\.6 /s);
});

it('shows every part of a callout', async () => {
  expect((await toltrace(['M6-6H ↧12', '-n', 'ISO 2768-m'])).out).toMatch(/5\.153.*Part 2: ↧12.*11\.800 +12\.200/s);
});

it('points at what it cannot read', async () => {
  expect((await toltrace(['Ø25 approx'])).err).toContain('  Ø25 approx\n      ^^^^^^\n');
});
