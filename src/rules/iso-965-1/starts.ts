import { iso965_1 as standard } from '../../data/iso-965-1/standard.ts';
import { is, over } from '../conditions.ts';
import { count } from '../facts.ts';
import { defineRuleSet } from '../rule.ts';
import type { Factor } from '../thread-facts.ts';

const { clauses } = standard;

export const metricStarts = defineRuleSet<{ starts: number }, Factor>({
  standard,
  question: 'What do several starts change?',
  facts: { starts: count },
  rules: [
    {
      name: 'single-start',
      clause: clauses.boltPitch,
      summary: 'The tabled tolerances apply to a single-start thread as they stand.',
      when: [is('starts', 1)],
      outcome: { factor: 1 },
    },
    {
      name: 'multi-start-not-held',
      clause: clauses.multiStart,
      summary:
        'These are the limits of the single-start thread, which are the tighter. DIN 13-14 has no factor for several starts, and toltrace does not hold clause 9 of ISO 965-1.',
      when: [over('starts', 1)],
      outcome: { factor: 1 },
      notice: 'START_FACTOR_NOT_APPLIED',
    },
  ],
});
