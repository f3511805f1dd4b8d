import type { Rule, RuleSet } from './engine/rule.ts';
import { RULE_FILES } from './generated/files.ts';

/** A file in a standard's folder exports only rule sets and types. */
export const ruleSets: readonly RuleSet[] = Object.values<Record<string, RuleSet>>(RULE_FILES).flatMap(Object.values);

export const rules: readonly Rule[] = ruleSets.flatMap((set) => set.rules);

export const rulesById: ReadonlyMap<string, Rule> = new Map(rules.map((rule) => [rule.id, rule]));

if (rulesById.size !== rules.length) throw new Error('Two rules share an id');
