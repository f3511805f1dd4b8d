import { clauses, standards, tables } from '../../data/index.ts';
import { rules } from '../../rules/index.ts';
import { builder } from '../builder.ts';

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
    rules: t.field({
      type: ['Rule'],
      description: 'The rules that cite it.',
      resolve: (clause) => rules.filter((rule) => rule.clause === clause),
    }),
    tables: t.field({
      type: ['Table'],
      description: 'Its figures. A table of factors or of recommendations is held as rules instead.',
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
    description: 'The clause with this id, or null.',
    cost: { lookUp: true },
    args: { id: t.arg.id({ description: 'Such as "din-513-3/11.6".' }) },
    resolve: (_, { id }) => clauses.find((clause) => clause.id === id),
  }),
}));
