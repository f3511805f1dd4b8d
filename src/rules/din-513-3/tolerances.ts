import { codesOf, SIDES, type Side } from '../../data/codes.ts';
import { din513_3 as standard } from '../../data/din-513-3/standard.ts';
import { from, is, over, upTo } from '../conditions.ts';
import { choice, count, millimetres } from '../facts.ts';
import { gradeFactors } from '../grade-factors.ts';
import { defineRuleSet, type RuleSpec } from '../rule.ts';
import { type SourceRules, sourceRules } from '../source.ts';
import type { Factor, FactorRules } from '../thread-facts.ts';

const { clauses } = standard;

export const source: SourceRules = sourceRules(clauses.formulae);

export const nutPitchFactors: FactorRules = gradeFactors(
  { name: 'nut-pitch', symbol: 'TD2', base: 'Td2', clause: clauses.nutPitchFactorTable },
  { 7: 1.7, 8: 2.12, 9: 2.65 },
);

export const screwPitchFactors: FactorRules = gradeFactors(
  { name: 'screw-pitch', symbol: 'Td2', base: 'Td2', clause: clauses.screwPitchFactorTable },
  { 6: 1, 7: 1.25, 8: 1.6, 9: 2 },
);

export const majorToleranceTable = defineRuleSet<{ side: Side; d: number }, 'OWN' | 'ISO 286-1'>({
  standard,
  question: 'Which table gives the major-diameter tolerance of the {nut or screw}?',
  facts: { side: choice(codesOf(SIDES)), d: millimetres },
  rules: [
    {
      name: 'nut-major-tabled',
      clause: clauses.nutMajorTable,
      summary: 'Table 5 gives H10 over 6 up to 630 mm.',
      when: [is('side', 'INTERNAL'), over('d', 6), upTo('d', 630)],
      outcome: 'OWN',
      overrides: ['nut-major-h10'],
    },
    {
      name: 'nut-major-h10',
      clause: clauses.nutMajorClass,
      summary: 'The major diameter of the nut is H10 of ISO 286.',
      when: [is('side', 'INTERNAL')],
      outcome: 'ISO 286-1',
    },
    {
      name: 'screw-major-tabled',
      clause: clauses.screwMajorTable,
      summary: 'Table 6 gives h9 over 6 up to 630 mm.',
      when: [is('side', 'EXTERNAL'), over('d', 6), upTo('d', 630)],
      outcome: 'OWN',
      overrides: ['screw-major-h9'],
    },
    {
      name: 'screw-major-h9',
      clause: clauses.screwMajorClass,
      summary: 'The major diameter of the screw is h9 of ISO 286.',
      when: [is('side', 'EXTERNAL')],
      outcome: 'ISO 286-1',
    },
  ],
});

function startFactor(starts: number, factor: number): RuleSpec<{ starts: number }, Factor> {
  return {
    name: `starts-${starts}`,
    clause: clauses.startFactorTable,
    summary: `With ${starts} starts, Td2 and TD2 grow by the factor ${factor}.`,
    when: [is('starts', starts)],
    outcome: { factor },
  };
}

export const startFactors = defineRuleSet<{ starts: number }, Factor>({
  standard,
  question: 'What do several starts change?',
  facts: { starts: count },
  rules: [
    { ...startFactor(1, 1), summary: 'With one start, the tolerances apply as they stand.' },
    startFactor(2, 1.12),
    startFactor(3, 1.25),
    startFactor(4, 1.4),
    {
      name: 'starts-5-and-more',
      clause: clauses.startFactorTable,
      summary: 'With 5 or more starts, Td2 and TD2 grow by the factor 1.6.',
      when: [from('starts', 5)],
      outcome: { factor: 1.6 },
    },
  ],
});
