import { din513_3 } from '../../../data/din-513-3/standard.ts';
import * as tables from '../../../data/din-513-3/tables.ts';
import { deviationFormulas } from '../../../rules/din-513-3/deviations.ts';
import { deviationAgrees, screwMinorAgrees } from '../../../rules/din-513-3/odd-cells.ts';
import { nutPitchFactors, screwPitchFactors } from '../../../rules/din-513-3/tolerances.ts';
import type { Quantity } from '../../../trace/quantity.ts';
import { toR40ThenMicrometre } from '../../../trace/rounding.ts';
import { calculate } from '../../../trace/steps.ts';
import { oddityBy } from '../difference.ts';
import { deviationLookup, graded, pitchToleranceBase, screwMinorTolerance } from '../formulas.ts';
import { byGrade, type Lookup, lookUp } from '../lookup.ts';
import type { Nominal } from '../profile.ts';

const { clauses } = din513_3;

export const screwDeviation: Lookup = {
  ...deviationLookup('es', tables.deviations, deviationFormulas),
  oddity: oddityBy(deviationAgrees),
};

function pitchBase(nominal: Nominal): Quantity {
  return pitchToleranceBase(nominal, tables.screwPitchTolerances, clauses.screwPitchFormula);
}

export const screwPitch: Lookup = {
  symbol: 'Td2',
  table: tables.screwPitchTolerances,
  column: byGrade,
  formula: (nominal, { grade }) =>
    graded('Td2', pitchBase(nominal), screwPitchFactors, grade, clauses.screwPitchFormula),
};

export const nutPitch: Lookup = {
  symbol: 'TD2',
  table: tables.nutPitchTolerances,
  column: byGrade,
  formula: (nominal, { grade }) => graded('TD2', pitchBase(nominal), nutPitchFactors, grade, clauses.nutPitchFormula),
};

export const nutMinor: Lookup = {
  symbol: 'TD1',
  table: tables.nutMinorTolerances,
  column: () => '4',
  formula: async ({ P }) =>
    calculate(
      {
        symbol: 'TD1',
        expression: '0.63 * 230 * P^0.7',
        unit: 'µm',
        clause: clauses.nutMinorFormula,
        rounding: toR40ThenMicrometre,
      },
      { P },
    ),
};

export const screwMinor: Lookup = {
  symbol: 'Td3',
  table: tables.screwMinorTolerances,
  column: ({ grade, position }) => `${grade}${position}`,
  formula: async (nominal, zone) =>
    screwMinorTolerance(
      await lookUp(screwPitch, nominal, zone),
      await lookUp(screwDeviation, nominal, zone),
      clauses.screwMinorFormula,
    ),
  oddity: oddityBy(screwMinorAgrees),
};
