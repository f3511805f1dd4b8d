import { standards } from '../../data/index.ts';
import type { Rule, RuleSet } from '../../rules/engine/rule.ts';
import { engineDefinition } from '../../rules/engine/rule.ts';
import { conditionInWords, questionOf } from '../../rules/engine/wording.ts';
import { ruleSets, rules, rulesById } from '../../rules/index.ts';
import { badArgument } from '../bad-argument.ts';
import { builder } from '../builder.ts';
import { RefusalCodeEnum } from '../enums.ts';

const setsByRule = new Map(ruleSets.flatMap((set) => set.rules.map((rule) => [rule, set])));

function setOf(rule: Rule): RuleSet {
  return setsByRule.get(rule) as RuleSet;
}

builder.objectType('Rule', {
  catalogue: () => rules,
  description: 'When a clause applies, and what follows.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Stable and readable: "din-513-3/es-e-up-to-6".' }),
    clause: t.expose('clause', { type: 'Clause', description: 'The clause that it stands for.' }),
    summary: t.exposeString('summary', { description: 'What it says, in a line.' }),
    question: t.string({
      description: 'The question that it and its rivals answer.',
      resolve: (rule) => questionOf(setOf(rule)),
    }),
    conditions: t.stringList({
      description: 'In words; all must hold. A rule with none holds unless another overrides it.',
      resolve: (rule) => rule.conditions.all.map((condition) => conditionInWords(setOf(rule), condition)),
    }),
    definition: t.string({
      description: 'The rule as json-rules-engine runs it, in JSON.',
      resolve: (rule) => JSON.stringify(engineDefinition(rule)),
    }),
    refuses: t.field({
      type: RefusalCodeEnum,
      nullable: true,
      description: 'The refusal that it gives, if any.',
      resolve: (rule) => rule.refuse,
    }),
    overrides: t.field({
      type: ['Rule'],
      description: 'The rules that give way where both hold.',
      resolve: (rule) => setOf(rule).rules.filter(({ id }) => rule.overrides.includes(id)),
    }),
    overriddenBy: t.field({
      type: ['Rule'],
      description: 'The rules that it gives way to.',
      resolve: (rule) => setOf(rule).rules.filter(({ overrides }) => overrides.includes(rule.id)),
    }),
  }),
});

function rulesOf(wanted: string): Rule[] {
  const key = wanted.slice(0, 40).toLowerCase();
  const standard = standards.find(({ id, name }) => id === key || name.toLowerCase() === key);
  if (standard) return rules.filter(({ clause }) => clause.standard === standard);
  const names = standards.map(({ name }) => name).join(', ');
  throw badArgument(`No standard is named "${wanted.slice(0, 40)}". The names are: ${names}.`);
}

builder.queryFields((t) => ({
  rules: t.field({
    type: ['Rule'],
    description: 'Every rule, or those of one standard.',
    cost: { lookUp: true },
    args: { standard: t.arg.string({ required: false, description: 'A name or an id: "DIN 513-3" or "din-513-3".' }) },
    resolve: (_, { standard }) => (typeof standard === 'string' ? rulesOf(standard) : rules),
  }),
  rule: t.field({
    type: 'Rule',
    nullable: true,
    description: 'The rule with this id, or null.',
    cost: { lookUp: true },
    args: { id: t.arg.id({ description: 'Such as "din-513-3/es-e-up-to-6".' }) },
    resolve: (_, { id }) => rulesById.get(id),
  }),
}));
