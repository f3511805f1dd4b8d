import { din513_3 } from '../../../../data/din-513-3/standard.ts';
import * as tables from '../../../../data/din-513-3/tables.ts';
import { deviationFormulas } from '../../../../rules/din-513-3/deviations.ts';
import { deviationAgrees, screwMinorAgrees } from '../../../../rules/din-513-3/odd-cells.ts';
import {
  type CalculatedTolerance,
  nutPitchFactors,
  roundedToR40,
  screwPitchFactors,
} from '../../../../rules/din-513-3/tolerances.ts';
import { decidedBy, type Quantity } from '../../../../trace/quantity.ts';
import { type Rounding, toMicrometre, toR40ThenMicrometre } from '../../../../trace/rounding.ts';
import { settle } from '../../../../trace/settle.ts';
import { calculate } from '../../../../trace/steps.ts';
import { oddityBy } from '../graded/difference.ts';
import { deviationLookup, graded, pitchToleranceBase, screwMinorTolerance } from '../graded/formulas.ts';
import { byGrade, type Lookup, lookUp } from '../graded/lookup.ts';
import type { Nominal } from '../graded/standard.ts';

const { clauses } = din513_3;

export const screwDeviation: Lookup = {
  ...deviationLookup('es', tables.deviations, deviationFormulas),
  oddity: oddityBy(deviationAgrees),
};

function pitchBase(nominal: Nominal): Quantity {
  return pitchToleranceBase(nominal, tables.screwPitchTolerances, clauses.screwPitchFormula);
}

function rounded(tolerance: CalculatedTolerance, formula: (rounding: Rounding) => Quantity): Quantity {
  const decision = settle(roundedToR40, { tolerance }, tolerance);
  return decidedBy(formula(decision.outcome ? toR40ThenMicrometre : toMicrometre), decision);
}

export const screwPitch: Lookup = {
  symbol: 'Td2',
  table: tables.screwPitchTolerances,
  column: byGrade,
  formula: (nominal, { grade }) =>
    rounded('Td2', (rounding) =>
      graded('Td2', pitchBase(nominal), screwPitchFactors, grade, clauses.screwPitchFormula, rounding),
    ),
};

export const nutPitch: Lookup = {
  symbol: 'TD2',
  table: tables.nutPitchTolerances,
  column: byGrade,
  formula: (nominal, { grade }) =>
    rounded('TD2', (rounding) =>
      graded('TD2', pitchBase(nominal), nutPitchFactors, grade, clauses.nutPitchFormula, rounding),
    ),
};

export const nutMinor: Lookup = {
  symbol: 'TD1',
  table: tables.nutMinorTolerances,
  column: byGrade,
  formula: ({ P }) =>
    rounded('TD1', (rounding) =>
      calculate(
        { symbol: 'TD1', expression: '0.63 * 230 * P^0.7', unit: 'µm', clause: clauses.nutMinorFormula, rounding },
        { P },
      ),
    ),
};

export const screwMinor: Lookup = {
  symbol: 'Td3',
  table: tables.screwMinorTolerances,
  column: ({ grade, position }) => `${grade}${position}`,
  formula: (nominal, zone) => {
    const [Td2, es] = [lookUp(screwPitch, nominal, zone), lookUp(screwDeviation, nominal, zone)];
    return rounded('Td3', (rounding) => screwMinorTolerance(Td2, es, clauses.screwMinorFormula, rounding));
  },
  oddity: oddityBy(screwMinorAgrees),
};
