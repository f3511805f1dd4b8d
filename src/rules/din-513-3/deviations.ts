import { din513_3 as standard } from '../../data/din-513-3/standard.ts';
import type { PitchFormula } from '../common/thread-facts.ts';
import { from, is, upTo } from '../engine/conditions.ts';
import { choice, millimetres } from '../engine/facts.ts';
import { defineRuleSet } from '../engine/rule.ts';

const { clauses } = standard;

const clause = clauses.deviationFormula;

export const deviationFormulas = defineRuleSet<{ position: string; P: number }, PitchFormula>({
  standard,
  question: 'Which formula gives es for {this position}?',
  here: 'Here the position is {position} and P = {P}.',
  facts: { position: choice(['c', 'e']), P: millimetres },
  rules: [
    {
      name: 'es-e-up-to-6',
      clause,
      summary: 'Up to a pitch of 6 mm, position e has es = -(50 + 11 P) µm.',
      when: [is('position', 'e'), upTo('P', 6)],
      outcome: { expression: '-(50 + 11 * P)' },
      overrides: ['es-no-formula'],
    },
    {
      name: 'es-e-7-to-44',
      clause,
      summary: 'For pitches from 7 to 44 mm, position e has es = -47.48 √P µm.',
      when: [is('position', 'e'), from('P', 7), upTo('P', 44)],
      outcome: { expression: '-47.48 * sqrt(P)' },
      overrides: ['es-no-formula'],
    },
    {
      name: 'es-c-up-to-2',
      clause,
      summary: 'Up to a pitch of 2 mm, position c has es = -(125 + 11 P) µm.',
      when: [is('position', 'c'), upTo('P', 2)],
      outcome: { expression: '-(125 + 11 * P)' },
      overrides: ['es-no-formula'],
    },
    {
      name: 'es-c-3-to-44',
      clause,
      summary: 'For pitches from 3 to 44 mm, position c has es = -(5 + 94.12 √P) µm.',
      when: [is('position', 'c'), from('P', 3), upTo('P', 44)],
      outcome: { expression: '-(5 + 94.12 * sqrt(P))' },
      overrides: ['es-no-formula'],
    },
    {
      name: 'es-no-formula',
      clause,
      summary:
        'No formula gives es between the pitches 2 and 3 mm for position c, or between 6 and 7 mm for position e.',
      when: [],
      refuse: 'NOT_DEFINED',
    },
  ],
});
