import type { Clause } from '../../../data/standard.ts';
import type { Notice } from '../../../trace/refusal.ts';

export function secondHand(clause: Clause): Notice {
  const message = `The figures are second-hand: they come from reprints, not from the text of ${clause.standard.name}.`;
  return { code: 'SECOND_HAND', message, clause };
}
