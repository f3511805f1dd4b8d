import type { Facts } from '../rules/conditions.ts';
import { type Decision, decide } from '../rules/engine.ts';
import type { RuleSet } from '../rules/rule.ts';
import { messageOf } from '../rules/wording.ts';
import { Refusal } from '../trace/refusal.ts';

export interface Settled<Outcome> extends Decision<Outcome> {
  readonly outcome: Outcome;
}

function unlessItRefuses<Outcome>(decision: Decision<Outcome>): Settled<Outcome> {
  const { applied } = decision;
  if (!applied.refuse) return decision as Settled<Outcome>;
  throw new Refusal(applied.refuse, messageOf(decision), { clause: applied.clause, decisions: [decision] });
}

/** Asks the rules, and throws the refusal if the rule that applies is one. */
export async function settle<F extends Facts, Outcome>(
  set: RuleSet<F, Outcome>,
  facts: NoInfer<F>,
  subject = '',
): Promise<Settled<Outcome>> {
  const decision = decide(set, facts, subject);
  return unlessItRefuses(decision instanceof Promise ? await decision : decision);
}
