import { din513_3 as standard } from '../../data/din-513-3/standard.ts';
import { over, upTo } from '../engine/conditions.ts';
import { measure, micrometres } from '../engine/facts.ts';
import { defineRuleSet, type RuleSet } from '../engine/rule.ts';

const { clauses } = standard;

export type DifferenceFacts = { difference: number; 'difference in %': number };

const facts: RuleSet<DifferenceFacts>['facts'] = { difference: micrometres, 'difference in %': measure('') };
const question = 'Does the printed {value} agree with its formula?';

export const deviationAgrees = defineRuleSet<DifferenceFacts, boolean>({
  standard,
  question,
  facts,
  rules: [
    {
      name: 'es-within-3-percent',
      clause: clauses.deviationFormula,
      summary: 'A printed es lies within 3 % of its formula.',
      when: [upTo('difference in %', 3)],
      outcome: true,
    },
    {
      name: 'es-beyond-3-percent',
      clause: clauses.deviationFormula,
      summary: 'That is more than the 3 % that 11.6 states.',
      when: [over('difference in %', 3)],
      outcome: false,
    },
  ],
});

export const screwMinorAgrees = defineRuleSet<DifferenceFacts, boolean>({
  standard,
  question,
  facts,
  rules: [
    {
      name: 'screw-minor-within-rounding',
      clause: clauses.screwMinorFormula,
      summary: 'A printed Td3 lies within 1 µm of its formula.',
      authority: 'CONVENTION',
      when: [upTo('difference', 1)],
      outcome: true,
    },
    {
      name: 'screw-minor-beyond-rounding',
      clause: clauses.screwMinorFormula,
      summary: 'That is more than rounding explains.',
      authority: 'CONVENTION',
      when: [over('difference', 1)],
      outcome: false,
    },
  ],
});
