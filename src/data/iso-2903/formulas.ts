import { formula } from '../formula.ts';
import { iso2903 } from './standard.ts';

const { clauses } = iso2903;

export const formulas = {
  Td3: formula(clauses.screwMinor, 'Td3', '1.25 * Td2 + abs(es)', 'µm'),
} as const;
