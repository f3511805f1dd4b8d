import { formulasOf } from '../../data/formulas.ts';
import { clauseById, clauses, standards, tables } from '../../data/index.ts';
import type { Standard } from '../../data/standard.ts';
import { ruleSets, rules } from '../../rules/index.ts';
import { badArgument } from '../bad-argument.ts';
import { builder } from '../builder.ts';

export const standardArg = { required: false, description: 'A name or an id: "DIN 513-3" or "din-513-3".' } as const;

export function standardNamed(wanted: string): Standard {
  const key = wanted.slice(0, 40).toLowerCase();
  const standard = standards.find(({ id, name }) => id === key || name.toLowerCase() === key);
  if (standard) return standard;
  const names = standards.map(({ name }) => name).join(', ');
  throw badArgument(`No standard is named "${wanted.slice(0, 40)}". The names are: ${names}.`);
}

const FormulaType = builder.objectRef<ReturnType<typeof formulasOf>[number]>('Formula').implement({
  description: 'A formula of a clause, from the definition that calculates.',
  fields: (t) => ({
    symbol: t.exposeString('symbol', { description: 'What it gives, and where if the clause has several for it.' }),
    expression: t.exposeString('expression', { description: 'As it is evaluated: "180 * P^(2/3) - 3.15 / sqrt(P)".' }),
    unit: t.exposeString('unit', { description: 'Of the result. Sizes go in as mm, and deviations in this unit.' }),
  }),
});

builder.objectType('Standard', {
  catalogue: () => standards,
  description: 'A standard that toltrace holds, or its own conventions under the name "toltrace convention".',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Such as "din-513-3".' }),
    name: t.exposeString('name', { description: 'Such as "DIN 513-3".' }),
    title: t.exposeString('title', { description: 'Its subject, paraphrased.' }),
    edition: t.exposeString('edition', {
      nullable: true,
      description: 'The edition held; null where it is not known.',
    }),
    firstHand: t.exposeBoolean('firstHand', {
      description: 'Whether the figures were read from the standard itself, not from reprints.',
    }),
    source: t.exposeString('source', { description: 'Where the figures come from.' }),
    clauses: t.field({
      type: ['Clause'],
      description: 'The clauses that toltrace knows.',
      resolve: (standard) => Object.values(standard.clauses),
    }),
    tables: t.field({
      type: ['Table'],
      description: 'Its tables of figures.',
      resolve: (standard) => tables.filter(({ clause }) => clause.standard === standard),
    }),
  }),
});

builder.objectType('Clause', {
  catalogue: () => clauses,
  description: 'A clause or a table of a standard: the thing that is cited.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Such as "din-513-3/11.6" or "iso-965-1/table-5".' }),
    standard: t.expose('standard', { type: 'Standard', description: 'The standard that it is part of.' }),
    number: t.exposeString('number', { nullable: true, description: 'Such as "11.6"; null where it is not known.' }),
    table: t.exposeString('table', { nullable: true, description: 'The number of its table, such as "2".' }),
    title: t.exposeString('title', { description: 'Its subject, paraphrased.' }),
    citation: t.exposeString('citation', { description: 'For a report: "DIN 513-3:2020, 6, Table 2".' }),
    summary: t.exposeString('summary', { description: "What the clause lays down, in toltrace's own words." }),
    formulas: t.field({ type: [FormulaType], description: 'Its formulas, if it has any.', resolve: formulasOf }),
    ruleSets: t.field({
      type: ['RuleSet'],
      description: 'The sets with a rule that cites it. Their cases show a printed table that is held as rules.',
      resolve: (clause) => ruleSets.filter((set) => set.rules.some((rule) => rule.clause === clause)),
    }),
    rules: t.field({
      type: ['Rule'],
      description: 'The rules that cite it.',
      resolve: (clause) => rules.filter((rule) => rule.clause === clause),
    }),
    tables: t.field({
      type: ['Table'],
      description: 'Its figures. A table of factors or of recommendations is held as rules instead: see ruleSets.',
      resolve: (clause) => tables.filter((table) => table.clause === clause),
    }),
  }),
});

builder.queryFields((t) => ({
  standards: t.field({
    type: ['Standard'],
    description: 'Every standard held.',
    cost: { lookUp: true },
    resolve: () => standards,
  }),
  clause: t.field({
    type: 'Clause',
    nullable: true,
    description: 'The clause with this id, or with this number or table in its standard, or null.',
    cost: { lookUp: true },
    args: { id: t.arg.id({ description: 'Such as "din-513-3/11.6".' }) },
    resolve: (_, { id }) => clauseById(id),
  }),
}));
