import { conventions as standard } from '../../data/toltrace/standard.ts';
import { over, upTo } from '../conditions.ts';
import { millimetres } from '../facts.ts';
import { defineRuleSet } from '../rule.ts';

const { clauses } = standard;

const clause = clauses.geometry;

export const materialRemains = defineRuleSet<{ size: number }>({
  standard,
  question: 'Is {subject} a size that can be made?',
  facts: { size: millimetres },
  rules: [
    { name: 'size-positive', clause, summary: 'A size is greater than zero.', when: [over('size', 0)], outcome: true },
    {
      name: 'size-not-positive',
      clause,
      summary: 'It is not greater than zero, so no such part can be made.',
      when: [upTo('size', 0)],
      refuse: 'OUT_OF_SCOPE',
    },
  ],
});
