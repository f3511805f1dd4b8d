import { formula } from '../formula.ts';
import { asmeB1_20_1 } from './standard.ts';

const { clauses } = asmeB1_20_1;

export const formulas = {
  P: formula(clauses.sizes, 'P', '1 / n', 'in', 'n is the number of threads per inch'),
  h: formula(clauses.height, 'h', '0.8 * P', 'in'),
} as const;
