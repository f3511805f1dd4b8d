import { formula } from '../formula.ts';
import { din513_1 } from './standard.ts';

const { clauses } = din513_1;

export const formulas = {
  H: formula(clauses.profile, 'H', 'P / (tan(3) + tan(30))', 'mm'),
  D2: formula(clauses.profile, 'D2', 'd - 0.75 * P', 'mm'),
  d2: formula(clauses.profile, 'd2', 'd - 0.75 * P', 'mm'),
  D1: formula(clauses.profile, 'D1', 'd - 1.5 * P', 'mm'),
  d3: formula(clauses.profile, 'd3', 'd - 1.73553 * P', 'mm'),
  H1: formula(clauses.profile, 'H1', '0.75 * P', 'mm'),
  h3: formula(clauses.profile, 'h3', '0.86777 * P', 'mm'),
  R: formula(clauses.profile, 'R', '0.12427 * P', 'mm'),
  a: formula(clauses.profile, 'a', '0.1 * sqrt(P)', 'mm'),
} as const;
