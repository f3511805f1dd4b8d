import { formula } from '../formula.ts';
import { din513_3 } from './standard.ts';

const { clauses } = din513_3;

export const formulas = {
  EI: formula(clauses.positions, 'EI', '3.1758 * a', 'mm'),
  Nmin: formula(clauses.engagementFormula, 'Nmin', '2.24 * P * dlow^0.2', 'mm'),
  Nmax: formula(clauses.engagementFormula, 'Nmax', '6.7 * P * dlow^0.2', 'mm'),
  TD1: formula(clauses.nutMinorFormula, 'TD1', '0.63 * 230 * P^0.7', 'µm'),
  dmean: formula(clauses.screwPitchFormula, 'dmean', 'sqrt(dlow * dhigh)', 'mm'),
  Td2Base: formula(clauses.screwPitchFormula, 'Td2(6)', '90 * P^0.4 * dmean^0.1', 'µm'),
  Td2: formula(clauses.screwPitchFormula, 'Td2', 'factor * base', 'µm', 'base is Td2 of grade 6'),
  TD2: formula(clauses.nutPitchFormula, 'TD2', 'factor * base', 'µm', 'base is Td2 of grade 6'),
  Td3: formula(clauses.screwMinorFormula, 'Td3', '1.25 * Td2 + abs(es)', 'µm'),
  eFine: formula(clauses.deviationFormula, 'es', '-(50 + 11 * P)', 'µm', 'position e, P up to 6 mm'),
  eCoarse: formula(clauses.deviationFormula, 'es', '-47.48 * sqrt(P)', 'µm', 'position e, P from 7 mm'),
  cFine: formula(clauses.deviationFormula, 'es', '-(125 + 11 * P)', 'µm', 'position c, P up to 2 mm'),
  cCoarse: formula(clauses.deviationFormula, 'es', '-(5 + 94.12 * sqrt(P))', 'µm', 'position c, P from 3 mm'),
  forStarts: formula(clauses.multiStart, 'T', 'single * factor', 'µm', 'single is Td2 or TD2 for one start'),
} as const;
