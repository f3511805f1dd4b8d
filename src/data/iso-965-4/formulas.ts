import { formula } from '../formula.ts';
import { iso965_4 } from './standard.ts';

const { clauses } = iso965_4;

export const formulas = {
  az: formula(clauses.limits, 'es', '-(300 + 20 * P)', 'µm', 'position az'),
} as const;
