import type { Rule, RuleSet } from './engine/rule.ts';
import { RULE_FILES } from './generated/files.ts';

/** "din-13-14/default-classes". It is permanent, so the export keeps its name; its file may change. */
function setIdOf(path: string, exportName: string): string {
  return `${path.split('/')[0]}/${exportName.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase()}`;
}

/** A file in a standard's folder exports only rule sets and types. */
const named = Object.entries<Record<string, RuleSet>>(RULE_FILES).flatMap(([path, file]) =>
  Object.keys(file)
    .sort()
    .map((name) => [setIdOf(path, name), file[name] as RuleSet] as const),
);

export const ruleSetsById: ReadonlyMap<string, RuleSet> = new Map(named);

export const ruleSets: readonly RuleSet[] = named.map(([, set]) => set);

export const rules: readonly Rule[] = ruleSets.flatMap((set) => set.rules);

export const rulesById: ReadonlyMap<string, Rule> = new Map(rules.map((rule) => [rule.id, rule]));

if (rulesById.size !== rules.length) throw new Error('Two rules share an id');
if (ruleSetsById.size !== named.length) throw new Error('Two rule sets of one standard are exported under one name');

const setIds = new Map(named.map(([id, set]) => [set, id]));
const setsByRule = new Map(ruleSets.flatMap((set) => set.rules.map((rule) => [rule, set])));

export function idOfSet(set: RuleSet): string {
  return setIds.get(set) as string;
}

export function setOf(rule: Rule): RuleSet {
  return setsByRule.get(rule) as RuleSet;
}
