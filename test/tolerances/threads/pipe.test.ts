import { expect, it } from 'vitest';
import { ask, codes, ends, thread } from '../../ask.ts';

const taper = async (designation, unit) =>
  (
    await ask(`{ thread(designation: "${designation}") { ... on Thread { unit fit { minFlankOverlap { mm } } taper {
      gaugeLength { min { ${unit} } max { ${unit} } } gaugePlaneDepth { basic { ${unit} } upperDeviation { ${unit} } }
      usefulLength { ${unit} } pitchDiameter { ${unit} } } } } }`)
  ).thread;

const row = async (fields) =>
  (
    await ask(
      `{ inspect(characteristics: [{ ${fields} }]) { ... on Inspection { characteristics { outcome refusal { message } } } } }`,
    )
  ).inspect.characteristics[0];

it.each([
  ['G 1/2', 'internal', [20.955, null], [19.793, 19.935], [18.631, 19.172]],
  ['G 1/2 A', 'external', [20.671, 20.955], [19.651, 19.793], [null, null]],
  ['G 1/2 B', 'external', [20.671, 20.955], [19.509, 19.793], [null, null]],
  ['Rp 1/2', 'internal', [20.813, 21.097], [19.651, 19.935], [18.489, 18.773]],
  ['R 1/2', 'external', [null, null], [null, null], [null, null]],
])('gives the limits of %s', async (designation, side, ...limits) => {
  const answer = await thread(designation);
  expect([answer[side].major, answer[side].pitch, answer[side].minor].map(ends)).toEqual(limits);
  expect(answer[side === 'internal' ? 'external' : 'internal']).toBeNull();
  expect(codes(answer)).toContain('SECOND_HAND');
});

it('gives the gauge plane of a taper thread', async () => {
  expect((await taper('R 1/2', 'mm')).taper).toEqual({
    gaugeLength: { min: { mm: 6.4 }, max: { mm: 10 } },
    gaugePlaneDepth: null,
    usefulLength: { mm: 13.2 },
    pitchDiameter: { mm: 19.793 },
  });
  expect((await taper('Rc 1/2', 'mm')).taper.gaugePlaneDepth).toEqual({
    basic: { mm: 0.907 },
    upperDeviation: { mm: 2.3 },
  });
  expect((await taper('Rp 1/2', 'mm')).taper).toBeNull();
  expect(await taper('3 NPT', 'inch')).toMatchObject({
    unit: 'INCH',
    fit: null,
    taper: {
      gaugeLength: { min: { inch: 0.641 }, max: { inch: 0.891 } },
      usefulLength: { inch: 1.2 },
      pitchDiameter: { inch: 3.3885 },
    },
  });
});

it('says where the tolerance of Rp is in doubt', async () => {
  expect(codes(await thread('Rp 3/4'))).not.toContain('RESTS_ON_READING');
  expect(codes(await thread('Rp 1'))).toContain('RESTS_ON_READING');
});

it.each(['R1/2', 'Rc 1/2', '1/2-14 NPT', 'PT 1/2'])(
  'takes a gauge for %s, and no measured diameter',
  async (callout) => {
    for (const diameter of ['diameter: MAJOR', '']) {
      expect((await row(`callout: "${callout}", measured: 20.955 ${diameter}`)).refusal.message).toContain(
        'A taper thread has no diameter limits',
      );
    }
    expect((await row(`callout: "${callout}", accepted: true`)).outcome).toBe('PASS');
    expect((await row(`callout: "${callout}", accepted: false`)).outcome).toBe('FAIL');
  },
);

it.each([
  ['G 1/2 B', 'MAJOR', 20.8, 'PASS'],
  ['G 1/2', 'MINOR', 19.173, 'FAIL'],
  ['G 1/2 A', 'MINOR', 18.6, 'REFUSED'],
  ['Rp 1/2', 'MINOR', 18.5, 'PASS'],
  ['Rp/R 1/2', 'MINOR', 18.5, 'REFUSED'],
])('judges %s, %s, at %d', async (callout, diameter, measured, outcome) => {
  expect((await row(`callout: "${callout}", diameter: ${diameter}, measured: ${measured}`)).outcome).toBe(outcome);
});

it.each([
  ['1/2-18 NPT', '1/2-14 NPT'],
  ['5/8 NPT', '1/2-14 NPT'],
  ['Rc 5/8', 'Rc 3/4'],
  ['G 7 A', 'G 6 A'],
  ['G11/2', 'G 1 1/2'],
  ['1/2 BSPT', 'Rc 1/2'],
])('refuses %s, and suggests %s', async (designation, suggestion) => {
  expect((await thread(designation)).suggestions).toContain(suggestion);
});

it.each(['G 1/2 A', 'R 1/2', '1/2 NPT'])('refuses wires on %s', async (designation) => {
  const answer = await ask(
    `{ thread(designation: "${designation}") { ... on Thread { overWires { ... on Refusal { code } } } } }`,
  );
  expect(answer.thread.overWires.code).toBe('UNSUPPORTED');
});
