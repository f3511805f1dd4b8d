import { AUTHORITIES } from '../../data/codes.ts';
import type { Standard } from '../../data/standard.ts';
import { casesOf } from '../../rules/engine/exploring/cases.ts';
import type { Rule } from '../../rules/engine/rule.ts';
import { engineDefinition } from '../../rules/engine/rule.ts';
import { conditionInWords, questionOf } from '../../rules/engine/wording.ts';
import { EXAMPLES } from '../../rules/generated/examples.ts';
import { rules, rulesById, setOf } from '../../rules/index.ts';

import { builder } from '../builder.ts';
import { enumOf, NoticeCodeEnum, RefusalCodeEnum } from '../enums.ts';
import { RuleCaseType } from './rule-set.ts';
import { standardArg, standardNamed } from './standard.ts';

const AuthorityEnum = enumOf('Authority', 'Who stands behind a rule.', AUTHORITIES);

builder.objectType('Rule', {
  catalogue: () => rules,
  description: 'When a clause applies, and what follows.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Stable and readable: "din-513-3/es-e-up-to-6".' }),
    clause: t.expose('clause', { type: 'Clause', description: 'The clause that it stands for.' }),
    summary: t.exposeString('summary', { description: 'What it says, in a line.' }),
    authority: t.expose('authority', {
      type: AuthorityEnum,
      description: "Whether it is printed, or toltrace's reading or convention.",
    }),
    set: t.field({ type: 'RuleSet', description: 'It and its rivals.', resolve: setOf }),
    cases: t.field({
      type: [RuleCaseType],
      description: 'Where this rule wins, after its exceptions are taken away.',
      resolve: (rule) => casesOf(setOf(rule)).filter((one) => one.rule === rule),
    }),
    example: t.string({
      nullable: true,
      description: 'A callout whose answer this rule decides; null only where no callout alone can reach it.',
      resolve: ({ id }) => EXAMPLES[id],
    }),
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
    notice: t.expose('notice', {
      type: NoticeCodeEnum,
      nullable: true,
      description: 'The notice that it gives, if any.',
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

function rulesOf(standard: Standard): Rule[] {
  return rules.filter(({ id, clause }) => clause.standard === standard || id.startsWith(`${standard.id}/`));
}

builder.queryFields((t) => ({
  rules: t.field({
    type: ['Rule'],
    description: 'Every rule, or those of one standard.',
    cost: { lookUp: true },
    args: { standard: t.arg.string(standardArg) },
    resolve: (_, { standard }) => (typeof standard === 'string' ? rulesOf(standardNamed(standard)) : rules),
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
