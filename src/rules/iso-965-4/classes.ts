import { iso965_4 as standard } from '../../data/iso-965-4/standard.ts';
import { galvanizedRules } from '../common/galvanized.ts';

export const { classes, sizes, mates } = galvanizedRules({
  clause: standard.clauses.limits,
  names: '6az',
  mates: ['H', 'G'],
  mating: 'A 6az bolt is meant for a nut of position H or G.',
});
