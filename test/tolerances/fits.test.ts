import { expect, it } from 'vitest';
import { ask } from '../ask.ts';
import { FitLimitsDocument } from '../generated/operations.ts';

const fitOf = async (callout) => (await ask(FitLimitsDocument, { callout })).fit;
const deviations = ({ upperDeviation, lowerDeviation }) => [upperDeviation.um, lowerDeviation.um];

it.each([
  ['Ø25 H7', 21, 0],
  ['⌀25g6', -7, -20],
  ['25 d9', -65, -117],
  ['25 js7', 10.5, -10.5],
  ['2 JS01', 0.15, -0.15],
  ['25 k6', 15, 2],
  ['25 k8', 33, 0],
  ['25 j6', 9, -4],
  ['25 J7', 12, -9],
  ['25 K7', 6, -15],
  ['25 N9', 0, -52],
  ['25 P7', -14, -35],
  ['25 P8', -22, -55],
  ['3 P7', -6, -16],
  ['300 M6', -9, -41],
  ['600 N7', -44, -114],
  ['3150 u6', 3335, 3200],
])('gives %s the deviations of ISO 286-2', async (callout, upper, lower) => {
  const { hole, shaft } = await fitOf(callout);
  expect(deviations(hole ?? shaft)).toEqual([upper, lower]);
});

it.each([
  ['Ø25 H7/g6', 'CLEARANCE', 7, 41],
  ['25 H7/h6', 'CLEARANCE', 0, 34],
  ['25 H7/k6', 'TRANSITION', -15, 19],
  ['15 H7/p6', 'INTERFERENCE', -29, 0],
])('finds the kind of %s', async (callout, kind, least, greatest) => {
  expect(await fitOf(callout)).toMatchObject({ kind, minClearance: { um: least }, maxClearance: { um: greatest } });
});

it.each([
  '1 a11',
  '1 B11',
  '1 h14',
  '1 N9',
  '25 K2',
  '25 K9',
  '25 j8',
  '25 J9',
  '600 j6',
  '600 h01',
  '20 t6',
  '25 I7',
  '25 H19',
])('refuses %s, and suggests what works', async (callout) => {
  const { code, suggestions } = await fitOf(callout);
  expect(code).toBe('NOT_DEFINED');
  expect(suggestions).not.toEqual([]);
  for (const suggestion of suggestions) expect((await fitOf(suggestion)).callout).toBe(suggestion);
});

it.each([
  ['3151 H7', 'OUT_OF_SCOPE'],
  ['0.05 c11', 'OUT_OF_SCOPE'],
  ['0 H7', 'OUT_OF_SCOPE'],
  ['25 g6/H7', 'UNREADABLE'],
  ['25', 'UNREADABLE'],
])('refuses %s as %s', async (callout, code) => {
  expect((await fitOf(callout)).code).toBe(code);
});
