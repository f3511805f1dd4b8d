import { expect, it } from 'vitest';
import { toltrace } from './terminal.ts';

it.each([
  [['M10-6g'], /Pitch diameter d2 +9\.026 +8\.862 +8\.994/],
  [['M10-6g', '--explain'], /d2max = d2 \+ es = 9\.026 - 0\.032 = 8\.994 mm/],
  [['M10-6g', '--json'], /8\.994/],
  [['25', 'H7/g6'], /24\.980 +24\.993/],
  [['42', '--note', 'ISO 2768-m'], /41\.700 +42\.300/],
  [['query', '{ fit(callout: "25 H7") { ... on Fit { hole { max { mm } } } } }'], /"mm": 25\.021/],
  [['--version'], /^\d+\.\d+\.\d+/],
  [['--help'], /toltrace inspect/],
])('answers %j', async (args, pattern) => {
  expect(await toltrace(args)).toEqual({ code: 0, out: expect.stringMatching(pattern), err: '' });
});

it.each([
  [['M1-6H'], 'M1x0.25-5H'],
  [['inspect', 'missing.csv'], 'no such file'],
  [['inspect', 'examples/bearing-housing.csv', '--note', 'DIN 7168'], 'DIN 7168'],
  [['query', '{ nothing }'], 'Cannot query field'],
  [['serve', '--port', 'http'], '"http"'],
  [['M10', '--wrong'], 'unknown option'],
])('exits with 2 for %j', async (args, cause) => {
  const { code, out, err } = await toltrace(args);
  expect(code).toBe(2);
  expect(out + err).toContain(cause);
});

it.each([
  ['42,42.3', 0],
  ['42,42.4', 1],
  ['42,42.4\nM10,9.9', 2],
])('exits for the rows %j with %i', async (rows, code) => {
  expect((await toltrace(['inspect', '-', '--note', 'ISO 2768-m'], `callout,measured\n${rows}`)).code).toBe(code);
});

it('fails only the spigot of the example sheet', async () => {
  const { out } = await toltrace(['inspect', 'examples/bearing-housing.csv', '--note', 'ISO 2768-mK', '--json']);
  const others = JSON.parse(out).characteristics.filter(({ outcome }) => outcome !== 'PASS');
  expect(others.map(({ callout, outcome }) => [callout, outcome])).toEqual([
    ['Ø25 g6', 'FAIL'],
    ['(65)', 'NOT_TOLERANCED'],
  ]);
});
