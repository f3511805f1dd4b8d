import { iso965_5 as standard } from '../../data/iso-965-5/standard.ts';
import { galvanizedRules } from '../common/galvanized.ts';

export const { classes, sizes, mates } = galvanizedRules({
  clause: standard.clauses.limits,
  names: '6AZ and 6AX',
  mates: ['h'],
  mating: 'A 6AZ or 6AX nut is meant for a bolt that had position h before galvanizing.',
});
