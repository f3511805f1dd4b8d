import { formula } from '../formula.ts';
import { iso68_1 } from './standard.ts';

const { clauses } = iso68_1;

export const formulas = {
  H: formula(clauses.profile, 'H', 'sqrt(3) / 2 * P', 'mm'),
  D2: formula(clauses.profile, 'D2', 'd - 3/4 * H', 'mm'),
  d2: formula(clauses.profile, 'd2', 'd - 3/4 * H', 'mm'),
  D1: formula(clauses.profile, 'D1', 'd - 5/4 * H', 'mm'),
  H1: formula(clauses.profile, 'H1', '5/8 * H', 'mm'),
} as const;
