import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ask, codes, ends } from '../ask.ts';

const QUERY = `query ($designation: String!, $wireMm: Float, $model: WireModel, $readingMm: Float! = 1) {
  thread(designation: $designation) { ... on Thread {
    external { pitchDiameter { min { mm } max { mm } } }
    overWires(wireMm: $wireMm, model: $model) {
      ... on Refusal { code message }
      ... on OverWires {
        model bestWire { mm } minWire { mm } maxWire { mm } notices { code }
        limits { min { mm steps { text } } max { mm } }
        pitchDiameter(readingMm: $readingMm) { ... on Length { mm } ... on Refusal { code } }
      }
    }
  } }
}`;

const thread = async (designation, options = {}) => (await ask(QUERY, { designation, ...options })).thread;
const wires = async (designation, options = {}) => (await thread(designation, options)).overWires;

test('M10-6g follows d2 + 3w - 0.866025 P from its published limits, 8.862 and 8.994', async () => {
  const answer = await wires('M10-6g', { wireMm: 0.895 });
  expect(answer).toMatchObject({ model: 'LEAD_IGNORED', bestWire: { mm: 0.866 }, notices: [] });
  expect(ends(answer.limits)).toEqual([10.248, 10.38]);
});

test.each(['M1.6', 'M10-6g', 'M16xPh3P1.5-6g', 'Tr8x1.5-7e', 'Tr40x14(P7)-7e', 'S40x7-7e', 'S40x14(P7)-7e'])(
  '%s takes its least, best and greatest wire, and a limit reads back as the pitch diameter',
  async (designation) => {
    const { external, overWires } = await thread(designation);
    const range = [overWires.minWire.mm, overWires.bestWire.mm, overWires.maxWire.mm];
    expect(range).toEqual(range.toSorted((a, b) => a - b));
    for (const wireMm of range) {
      const { limits } = await wires(designation, { wireMm });
      for (const end of ['min', 'max']) {
        const { pitchDiameter } = await wires(designation, { wireMm, readingMm: limits[end].mm });
        expect(pitchDiameter.mm).toBeCloseTo(external.pitchDiameter[end].mm, 3);
      }
    }
    for (const wireMm of [range[0] - 0.0001, range[2] + 0.0001]) {
      expect((await wires(designation, { wireMm })).message).toContain(`from ${range[0]} to ${range[2]} mm`);
    }
  },
);

test('a buttress thread takes the helical model and its least usable wire', async () => {
  const { model, bestWire, minWire } = await wires('S40x7-7e');
  expect([model, bestWire]).toEqual(['HELICAL', minWire]);
  expect(codes(await wires('S40x7-7e', { model: 'LEAD_IGNORED' }))).toContain('NOT_RECOMMENDED');
});

test.each([
  ['M10-6g', 0.1, 'OUT_OF_SCOPE', 'root'],
  ['M10-6g', 0.7, 'OUT_OF_SCOPE', 'below the crests'],
  ['M10-6g', 5000, 'OUT_OF_SCOPE', 'beyond the end of a flank'],
  ['M10-6g', -1, 'OUT_OF_SCOPE', 'negative'],
  ['M10-6H', null, 'OUT_OF_SCOPE', 'no external side'],
  ['M10xPh18P1.5-6g', null, 'UNSUPPORTED', '30°'],
])('%s with wire %s is refused', async (designation, wireMm, code, words) => {
  expect(await wires(designation, { wireMm })).toEqual({ code, message: expect.stringContaining(words) });
});

test.each([0, 0.000001, 39, 60, 100000])('a reading of %s mm on S40x7 is refused', async (readingMm) => {
  expect((await wires('S40x7-7e', { readingMm })).pitchDiameter).toEqual({ code: 'OUT_OF_SCOPE' });
});

test('the example of the manual gets an answer', async () => {
  const [, query] = readFileSync(new URL('../../docs/wires.md', import.meta.url), 'utf8').match(/```graphql\n([^`]+)/);
  expect((await ask(query)).thread.overWires.pitchDiameter.mm).toBeGreaterThan(0);
});
