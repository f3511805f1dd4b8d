import { din13_14 } from '../../../../data/din-13-14/standard.ts';
import { engagementLengths, leastRootRadii } from '../../../../data/din-13-14/tables.ts';
import * as tables from '../../../../data/iso-965-1/tables.ts';
import { deviationFormulas } from '../../../../rules/din-13-14/deviations.ts';
import * as rules from '../../../../rules/din-13-14/tolerances.ts';
import { decidedBy, mm, type Quantity } from '../../../../trace/quantity.ts';
import { settle } from '../../../../trace/settle.ts';
import { basicSize, deviationLookup, graded, gradeSix, pitchToleranceBase } from '../graded/formulas.ts';
import { byGrade, type Lookup } from '../graded/lookup.ts';
import type { Nominal } from '../graded/standard.ts';
import { LEAST_ROOT_RADIUS } from './dimensions.ts';

const { clauses } = din13_14;

export const boltDeviation: Lookup = {
  ...deviationLookup('es', tables.deviations, deviationFormulas),
  side: 'EXTERNAL',
};
export const nutDeviation: Lookup = {
  ...deviationLookup('EI', tables.deviations, deviationFormulas),
  side: 'INTERNAL',
};

export const boltMajor: Lookup = {
  symbol: 'Td',
  table: tables.boltMajorTolerances,
  column: byGrade,
  formula: ({ P }, { grade }) => {
    const base = gradeSix('Td', '180 * P^(2/3) - 3.15 / sqrt(P)', clauses.boltMajorFormula, { P });
    return graded('Td', base, rules.boltMajorFactors, grade, clauses.boltMajorFormula);
  },
};

export const nutMinor: Lookup = {
  symbol: 'TD1',
  table: tables.nutMinorTolerances,
  column: byGrade,
  formula: ({ P }, { grade }) => {
    const range = settle(rules.nutMinorFormulas, { P: mm(P) });
    const base = decidedBy(gradeSix('TD1', range.outcome.expression, clauses.nutMinorFormula, { P }), range);
    return graded('TD1', base, rules.nutMinorFactors, grade, clauses.nutMinorFormula);
  },
};

function pitchBase(nominal: Nominal): Quantity {
  return pitchToleranceBase(nominal, engagementLengths, clauses.boltPitchFormula);
}

export const boltPitch: Lookup = {
  symbol: 'Td2',
  table: tables.boltPitchTolerances,
  column: byGrade,
  blanks: clauses.boltPitchFormula,
  formula: (nominal, { grade }) =>
    graded('Td2', pitchBase(nominal), rules.boltPitchFactors, grade, clauses.boltPitchFormula),
};

export const nutPitch: Lookup = {
  symbol: 'TD2',
  table: tables.nutPitchTolerances,
  column: byGrade,
  blanks: clauses.nutPitchFormula,
  formula: (nominal, { grade }) =>
    graded('TD2', pitchBase(nominal), rules.nutPitchFactors, grade, clauses.nutPitchFormula),
};

export const leastRootRadius: Lookup = {
  symbol: 'Rmin',
  table: leastRootRadii,
  column: () => 'Rmin',
  formula: ({ P }) => basicSize('Rmin', LEAST_ROOT_RADIUS, clauses.root, { P }),
};
