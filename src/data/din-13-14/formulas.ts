import { formula } from '../formula.ts';
import { din13_14 } from './standard.ts';

const { clauses } = din13_14;

export const formulas = {
  R: formula(clauses.root, 'R', 'H / 6', 'mm'),
  // From the unrounded D1: rounding twice would put M8 a micrometre off.
  d3: formula(clauses.root, 'd3', 'd - 5/4 * H - H / 6', 'mm'),
  d3max: formula(clauses.root, 'd3max', 'd3 + es', 'mm'),
  d3min: formula(clauses.root, 'd3min', 'd2min - H + P / 4', 'mm'),
  Rmin: formula(clauses.root, 'Rmin', '0.125 * P', 'mm'),
  Cmin: formula(clauses.root, 'Cmin', 'Rmin', 'mm'),
  Cmax: formula(clauses.root, 'Cmax', 'H / 4 - Rmin * (1 - cos(60 - acos(1 - Td2 / (4 * Rmin)))) + Td2 / 2', 'mm'),
  d3maxTheoretical: formula(
    clauses.root,
    'd3max(theoretical)',
    'd - 7/8 * sqrt(3) * P - Td2 - abs(es) + 2 * Cmax',
    'mm',
  ),
  a: formula(clauses.deviationFormula, 'es', '-(270 + 19 * P)', 'µm', 'position a'),
  b: formula(clauses.deviationFormula, 'es', '-(185 + 19 * P)', 'µm', 'position b'),
  c: formula(clauses.deviationFormula, 'es', '-(115 + 19 * P)', 'µm', 'position c'),
  d: formula(clauses.deviationFormula, 'es', '-(65 + 19 * P)', 'µm', 'position d, P up to 2.5 mm'),
  e: formula(clauses.deviationFormula, 'es', '-(50 + 11 * P)', 'µm', 'position e, P from 0.5 mm'),
  f: formula(clauses.deviationFormula, 'es', '-(30 + 11 * P)', 'µm', 'position f'),
  g: formula(clauses.deviationFormula, 'es', '-(15 + 11 * P)', 'µm', 'position g'),
  G: formula(clauses.deviationFormula, 'EI', '15 + 11 * P', 'µm', 'position G'),
  Nmin: formula(clauses.engagementFormula, 'Nmin', '2.24 * P * dlow^0.2', 'mm'),
  Nmax: formula(clauses.engagementFormula, 'Nmax', '6.7 * P * dlow^0.2', 'mm'),
  TdBase: formula(clauses.boltMajorFormula, 'Td(6)', '180 * P^(2/3) - 3.15 / sqrt(P)', 'µm'),
  Td: formula(clauses.boltMajorFormula, 'Td', 'factor * base', 'µm', 'base is Td of grade 6'),
  TD1Fine: formula(clauses.nutMinorFormula, 'TD1(6)', '433 * P - 190 * P^1.22', 'µm', 'P up to 0.8 mm'),
  TD1Coarse: formula(clauses.nutMinorFormula, 'TD1(6)', '230 * P^0.7', 'µm', 'P from 1 mm'),
  TD1: formula(clauses.nutMinorFormula, 'TD1', 'factor * base', 'µm', 'base is TD1 of grade 6'),
  dmean: formula(clauses.boltPitchFormula, 'dmean', 'sqrt(dlow * dhigh)', 'mm'),
  Td2Base: formula(clauses.boltPitchFormula, 'Td2(6)', '90 * P^0.4 * dmean^0.1', 'µm'),
  Td2: formula(clauses.boltPitchFormula, 'Td2', 'factor * base', 'µm', 'base is Td2 of grade 6'),
  TD2: formula(clauses.nutPitchFormula, 'TD2', 'factor * base', 'µm', 'base is Td2 of grade 6'),
} as const;
