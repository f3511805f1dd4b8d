import { expect, it } from 'vitest';
import { run } from '../../src/schema/run.ts';
import { outline, row } from '../notation/rows.ts';

const general = async (note) =>
  (
    await run(
      'query($note: String!) { generalTolerances(note: $note) { ... on Refusal { code message } ... on GeneralTolerances { note notices { code } } } }',
      { note },
    )
  ).generalTolerances;

it.each([
  ['UNI EN 22768-1 m', 'ISO 2768-m', ['READ_AS_EQUIVALENT']],
  ['PN-EN 22768 cL', 'ISO 2768-cL', ['READ_AS_EQUIVALENT', 'WITHDRAWN_STANDARD']],
  ['Общие допуски по ГОСТ 30893.1 — m', 'GOST 30893.1-m', ['READ_AS_EQUIVALENT']],
  ['GB/T1804-2000-c', 'GB/T 1804-c', ['READ_AS_EQUIVALENT']],
  ['DIN 7168 mittel', 'DIN 7168-m', ['WITHDRAWN_STANDARD']],
  ['DIN 7168-sg-S', 'DIN 7168-sgS', ['WITHDRAWN_STANDARD']],
  ['EN ISO 13920-BF', 'ISO 13920-BF', []],
  ['ISO 8062-3 - DCTG 9 - RMAG F', 'ISO 8062-3 - DCTG 9', ['INPUT_NOT_USED']],
  ['CT9', 'ISO 8062-3 - DCTG 9', ['READ_AS_EQUIVALENT']],
])('reads %s, and its canonical form', async (written, note, codes) => {
  expect(await general(written)).toEqual({ note, notices: codes.map((code) => ({ code })) });
  expect((await general(note)).note).toBe(note);
});

it.each([
  ['ГОСТ 30893.1: H14, h14, ±IT14/2', 'other limits than class m'],
  ['ГОСТ 30893.2-mK', 'does not hold'],
  ['GB/T 1184-K', 'does not hold'],
  ['ISO 22081', 'has no classes'],
  ['DIN 7168-c', 'no class of DIN 7168'],
  ['ISO 8062-3 DCTG 17', 'from 1 to 16'],
  ['ISO 2768-m / ISO 13920-B', 'two classes or standards'],
])('refuses %s', async (note, cause) => {
  expect((await general(note)).message).toContain(cause);
});

it.each([
  ['DIN 7168-g', '2', '1.85..2.15'],
  ['DIN 7168-m', '5000', '4997..5003'],
  ['DIN 7168-sg', '45° L=30', '43..47°'],
  ['DIN 7168-m', 'R50', '48..52'],
  ['GB/T 1804-m', 'R50', '48..52'],
  ['GB/T 1804-m', '42', '41.7..42.3'],
  ['GOST 30893.1-m', 'R50', '49..51'],
  ['ISO 13920-B', '500', '497..503'],
  ['ISO 13920-B', '90° L=500', '89.5..90.5°'],
  ['ISO 13920-BF', 'parallelism 500', '..3'],
  ['ISO 8062-3 - DCTG 9', '50', '49..51'],
])('under %s gives %s', async (note, callout, limits) => {
  expect(outline(await row(callout, { note }))).toBe(limits);
});

it.each([
  ['DIN 7168-sg', '200', 'UNSUPPORTED'],
  ['DIN 7168-g', '45° L=30', 'UNSUPPORTED'],
  ['DIN 7168-f', '5000', 'NOT_DEFINED'],
  ['DIN 7168-m-S', 'flatness L=120', 'UNSUPPORTED'],
  ['GOST 30893.1-m', '5000', 'UNSUPPORTED'],
  ['GB/T 1804-m', 'runout', 'NOT_DEFINED'],
  ['ISO 13920-B', '1.5', 'OUT_OF_SCOPE'],
  ['ISO 13920-B', 'flatness 120', 'NOT_DEFINED'],
  ['ISO 13920-BF', 'R5', 'NOT_DEFINED'],
  ['ISO 13920-BF', 'symmetry L=100', 'NOT_DEFINED'],
  ['ISO 8062-3 - DCTG 1', '200', 'NOT_DEFINED'],
  ['ISO 8062-3 - DCTG 9', '45° L=30', 'UNSUPPORTED'],
])('under %s refuses %s, and borrows no tolerance', async (note, callout, code) => {
  expect((await row(callout, { note })).refusal.code).toBe(code);
});
