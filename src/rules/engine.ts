import { Engine, type RuleProperties } from 'json-rules-engine';
import { oncePerKey } from '../support/lazy.ts';
import { countWork, WORK } from '../support/work.ts';
import type { Facts } from './conditions.ts';
import { admits, type FactSpec } from './facts.ts';
import { regionFinder } from './regions.ts';
import type { Rule, RuleSet } from './rule.ts';

export type VerdictStatus = 'APPLIED' | 'OVERRIDDEN' | 'NOT_MET';

export interface Verdict<Outcome = unknown> {
  readonly rule: Rule<Outcome>;
  readonly status: VerdictStatus;
  /** What the engine found for each of the rule's conditions. */
  readonly met: readonly boolean[];
}

export interface Judgement<Outcome = unknown> {
  readonly applied: Rule<Outcome>;
  readonly verdicts: readonly Verdict<Outcome>[];
}

export interface Decision<Outcome = unknown> extends Judgement<Outcome> {
  readonly set: RuleSet<Facts, Outcome>;
  readonly facts: Facts;
  readonly subject: string;
  /** That of the applied rule; none if it refuses. */
  readonly outcome: Outcome | undefined;
}

/** What json-rules-engine is given for a rule. */
export function engineDefinition(rule: Rule): RuleProperties {
  const params = rule.refuse ? { refuse: rule.refuse } : { outcome: rule.outcome, notice: rule.notice };
  return { name: rule.id, conditions: { all: [...rule.conditions.all] }, event: { type: rule.id, params } };
}

/** Runs the engine, with no cache. */
export async function judge<Outcome>(set: RuleSet<Facts, Outcome>, facts: Facts): Promise<Judgement<Outcome>> {
  // Overlapping runs on one Engine skip rules in silence, so each run has its own.
  const { results, failureResults } = await new Engine(set.rules.map(engineDefinition)).run({ ...facts });
  const checks = new Map(
    [...results, ...failureResults].map(({ name, conditions }) => [
      name,
      (conditions as unknown as { all: { result?: boolean }[] }).all.map(({ result }) => result),
    ]),
  );
  const holding = set.rules.filter((rule) => results.some(({ name }) => name === rule.id));
  const winners = holding.filter((rule) => !holding.some((other) => other.overrides.includes(rule.id)));
  const [applied] = winners;
  if (!applied || winners.length > 1) {
    const fault = applied ? `Conflict between ${winners.map(({ id }) => id).join(' and ')}` : 'Gap in the rules';
    throw new Error(`${fault} for "${set.question}" at ${JSON.stringify(facts)}`);
  }
  const verdicts = set.rules.map((rule): Verdict<Outcome> => {
    const met = checks.get(rule.id);
    if (!met?.every((result) => result !== undefined)) throw new Error(`The engine skipped ${rule.id}`);
    return { rule, met, status: rule === applied ? 'APPLIED' : holding.includes(rule) ? 'OVERRIDDEN' : 'NOT_MET' };
  });
  return { applied, verdicts };
}

interface RegionCache {
  readonly specs: readonly (readonly [string, FactSpec])[];
  readonly regionOf: (facts: Facts) => number;
  readonly judgements: Map<number, Judgement | Promise<Judgement>>;
}

/** Bounded by the number of regions, whatever callers send. */
const caches = new Map<RuleSet, RegionCache>();

const cacheOf = oncePerKey(
  caches,
  (set: RuleSet): RegionCache => ({
    specs: Object.entries(set.facts),
    regionOf: regionFinder(set),
    judgements: new Map(),
  }),
);

export function forgetJudgements(): void {
  caches.clear();
}

/**
 * Which rule of the set applies to these facts? The engine runs once for each region of facts; after that the answer
 * needs no promise, of which a thread would make dozens.
 */
export function decide<F extends Facts, Outcome>(
  set: RuleSet<F, Outcome>,
  facts: NoInfer<F>,
  subject = '',
): Decision<Outcome> | Promise<Decision<Outcome>> {
  const { specs, regionOf, judgements } = cacheOf(set);
  for (const [name, spec] of specs) {
    if (!admits(spec, facts[name])) throw new Error(`"${set.question}" cannot take ${name} = ${facts[name]}`);
  }
  countWork(WORK.decision);
  const region = regionOf(facts);
  let judgement = judgements.get(region);
  if (!judgement) {
    // Kept while it runs, so that a batch which meets a new region waits for one run.
    judgement = judge(set, facts).then((found) => {
      judgements.set(region, found);
      return found;
    });
    judgements.set(region, judgement);
  }
  const decision = ({ applied, verdicts }: Judgement): Decision<Outcome> =>
    ({ set, facts, subject, applied, verdicts, outcome: applied.outcome }) as Decision<Outcome>;
  return judgement instanceof Promise ? judgement.then(decision) : decision(judgement);
}
