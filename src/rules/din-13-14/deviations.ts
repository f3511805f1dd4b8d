import { POSITIONS } from '../../data/din-13-14/classes.ts';
import { din13_14 as standard } from '../../data/din-13-14/standard.ts';
import { below, from, is, over } from '../engine/conditions.ts';
import { choice, millimetres } from '../engine/facts.ts';
import { defineRuleSet, type RuleSpec } from '../engine/rule.ts';

const { clauses } = standard;

export interface Deviation {
  /** In P, in µm; null where the deviation is zero by definition. */
  readonly expression: string | null;
  /** DIN 13-15, which toltrace does not hold, prints smoothed values for these positions. */
  readonly smoothedElsewhere?: true;
}

type Facts = { position: string; P: number };

const clause = clauses.deviationFormula;

function wide(position: string, expression: string): RuleSpec<Facts, Deviation> {
  return {
    name: `es-${position}`,
    clause,
    summary: `Position ${position} has es = ${expression.replace('*', '×')} µm.`,
    when: [is('position', position)],
    outcome: { expression, smoothedElsewhere: true },
  };
}

export const deviationFormulas = defineRuleSet<Facts, Deviation>({
  standard,
  question: 'Which formula gives the fundamental deviation of {this position}?',
  facts: { position: choice(Object.values(POSITIONS).flat()), P: millimetres },
  rules: [
    wide('a', '-(270 + 19 * P)'),
    wide('b', '-(185 + 19 * P)'),
    wide('c', '-(115 + 19 * P)'),
    wide('d', '-(65 + 19 * P)'),
    {
      name: 'es-d-over-2.5',
      clause,
      summary: 'Position d exists only for pitches up to 2.5 mm.',
      when: [is('position', 'd'), over('P', 2.5)],
      refuse: 'NOT_DEFINED',
      overrides: ['es-d'],
    },
    {
      name: 'es-e',
      clause,
      summary: 'Position e has es = -(50 + 11 × P) µm from a pitch of 0.5 mm.',
      when: [is('position', 'e'), from('P', 0.5)],
      outcome: { expression: '-(50 + 11 * P)' },
    },
    {
      name: 'es-e-below-0.5',
      clause,
      summary: 'Position e exists only for pitches from 0.5 mm.',
      when: [is('position', 'e'), below('P', 0.5)],
      refuse: 'NOT_DEFINED',
    },
    {
      name: 'es-f',
      clause,
      summary: 'Position f has es = -(30 + 11 × P) µm.',
      when: [is('position', 'f')],
      outcome: { expression: '-(30 + 11 * P)' },
    },
    {
      name: 'es-g',
      clause,
      summary: 'Position g has es = -(15 + 11 × P) µm.',
      when: [is('position', 'g')],
      outcome: { expression: '-(15 + 11 * P)' },
    },
    {
      name: 'es-h',
      clause,
      summary: 'Position h lies on the zero line.',
      when: [is('position', 'h')],
      outcome: { expression: null },
    },
    {
      name: 'ei-g',
      clause,
      summary: 'Position G has EI = 15 + 11 × P µm.',
      when: [is('position', 'G')],
      outcome: { expression: '15 + 11 * P' },
    },
    {
      name: 'ei-h',
      clause,
      summary: 'Position H lies on the zero line.',
      when: [is('position', 'H')],
      outcome: { expression: null },
    },
  ],
});
