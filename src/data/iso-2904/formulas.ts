import { formula } from '../formula.ts';
import { iso2904 } from './standard.ts';

const { clauses } = iso2904;

export const formulas = {
  H: formula(clauses.profile, 'H', 'P / (2 * tan(15))', 'mm'),
  D4: formula(clauses.profile, 'D4', 'd + 2 * ac', 'mm'),
  D2: formula(clauses.profile, 'D2', 'd - P / 2', 'mm'),
  d2: formula(clauses.profile, 'd2', 'd - P / 2', 'mm'),
  D1: formula(clauses.profile, 'D1', 'd - P', 'mm'),
  d3: formula(clauses.profile, 'd3', 'd - P - 2 * ac', 'mm'),
  H1: formula(clauses.profile, 'H1', 'P / 2', 'mm'),
  h3: formula(clauses.profile, 'h3', 'P / 2 + ac', 'mm'),
} as const;
