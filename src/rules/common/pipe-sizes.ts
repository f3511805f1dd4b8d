import type { Clause } from '../../data/standard.ts';
import { is } from '../engine/conditions.ts';
import { flag } from '../engine/facts.ts';
import type { RuleSet, RuleSpec } from '../engine/rule.ts';

export type SizeFacts = { tabled: boolean; 'another pitch written': boolean };

export const sizeFacts: RuleSet<SizeFacts>['facts'] = { tabled: flag, 'another pitch written': flag };

/** A pipe thread has no formula: its size is in the table, with one pitch, or does not exist. */
export function tabledSizes(clause: Clause): RuleSpec<SizeFacts, true>[] {
  const { name } = clause.standard;
  return [
    {
      name: 'size-tabled',
      clause,
      summary: 'The size is a name, for which the table gives the pitch and the diameters.',
      when: [is('tabled', true), is('another pitch written', false)],
      outcome: true,
    },
    {
      name: 'size-not-tabled',
      clause,
      summary: `${name} has no such size.`,
      when: [is('tabled', false)],
      refuse: 'NOT_DEFINED',
    },
    {
      name: 'pitch-not-tabled',
      clause,
      summary: `${name} gives each size one pitch, and another is written.`,
      when: [is('tabled', true), is('another pitch written', true)],
      refuse: 'NOT_DEFINED',
    },
  ];
}
