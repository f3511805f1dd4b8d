import type { Facts } from '../rules/conditions.ts';
import { type Decision, decide } from '../rules/engine.ts';
import type { RuleSet } from '../rules/rule.ts';
import { decidingNumbers } from '../rules/wording.ts';
import { Refusal } from '../trace/refusal.ts';

export interface Settled<Outcome> extends Decision<Outcome> {
  readonly outcome: Outcome;
}

/** Asks the rules, and throws the refusal if the rule that applies is one. */
export async function settle<F extends Facts, Outcome>(
  set: RuleSet<F, Outcome>,
  facts: NoInfer<F>,
  subject = '',
): Promise<Settled<Outcome>> {
  const decision = await decide(set, facts, subject);
  const { refuse, outcome, summary, clause } = decision.applied;
  if (!refuse) return Object.assign(decision, { outcome: outcome as Outcome });
  const numbers = decidingNumbers(decision);
  const message = `${subject ? `${subject}: ` : ''}${summary}${numbers ? ` Here ${numbers}.` : ''}`;
  throw new Refusal(refuse, message, { clause, decisions: [decision] });
}
