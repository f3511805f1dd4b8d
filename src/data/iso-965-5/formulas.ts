import { formula } from '../formula.ts';
import { iso965_5 } from './standard.ts';

const { clauses } = iso965_5;

export const formulas = {
  AZ: formula(clauses.limits, 'EI', '300 + 20 * P', 'µm', 'position AZ'),
  AX: formula(clauses.limits, 'EI', '220 * P - 20', 'µm', 'position AX'),
} as const;
