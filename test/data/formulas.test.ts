import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { din13_14 } from '../../src/data/din-13-14/standard.ts';
import { din513_3 } from '../../src/data/din-513-3/standard.ts';
import { formulasOf } from '../../src/data/formulas.ts';
import { clauses, standards } from '../../src/data/index.ts';

it('has the formulas of each clause that the two texts give one in', () => {
  const numbers = (standard) =>
    Object.values(standard.clauses).flatMap((clause) => (formulasOf(clause).length ? clause.number : []));
  expect(numbers(din13_14)).toEqual(['8', '9.1', '9.2', '9.3', '9.4', '9.5.1', '9.5.2']);
  expect(numbers(din513_3)).toEqual(['6', '11.1', '11.2', '11.3', '11.4', '11.5', '11.6', '12']);
});

it('says where a formula applies', () => {
  expect(formulasOf(din513_3.clauses.deviationFormula)).toContainEqual({
    symbol: 'es (position e, P from 7 mm)',
    expression: '-47.48 * sqrt(P)',
    unit: 'µm',
  });
});

it('has a summary for every clause of the ISO and DIN thread standards', () => {
  const threads = clauses.filter(({ id }) => /^(din-(13|513)|iso-(68|261|965|290.|1502))\b/.test(id));
  expect(threads.length).toBeGreaterThan(80);
  expect(threads.filter(({ title, summary }) => summary === title)).toEqual([]);
});

it('shows the formulas of every standard that has a file of them', () => {
  const hasFile = ({ id }) => existsSync(new URL(`../../src/data/${id}/formulas.ts`, import.meta.url));
  const isShown = (standard) => Object.values(standard.clauses).some((clause) => formulasOf(clause).length);
  expect(standards.filter(isShown).map(({ id }) => id)).toEqual(standards.filter(hasFile).map(({ id }) => id));
});
