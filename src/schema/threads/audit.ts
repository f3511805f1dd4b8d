import { tables } from '../../data/index.ts';
import { type AuditEntry, auditEntries, auditedTableIds } from '../../tolerances/threads/audit.ts';
import { badArgument, checkThreshold } from '../bad-argument.ts';
import { builder } from '../builder.ts';

const AuditEntryType = builder.objectRef<AuditEntry>('AuditEntry').implement({
  description: 'A printed cell beside its formula.',
  fields: (t) => ({
    cell: t.expose('cell', { type: 'TableCell', description: 'Where it is printed.' }),
    printed: t.expose('printed', { type: 'Length', description: 'What the table says.' }),
    byFormula: t.expose('byFormula', {
      type: 'Length',
      description: 'What the formula gives, rounded as the standard says.',
    }),
    differenceUm: t.exposeFloat('differenceUm', { description: 'printed - byFormula.' }),
    differencePercent: t.exposeFloat('differencePercent', {
      description: 'How far the cell lies from the formula before its last rounding; never negative.',
    }),
  }),
});

function auditedCells({ table }: { table?: unknown }): number {
  const audited = tables.filter(({ id }) => (table ? id === table : auditedTableIds.includes(id)));
  return audited.reduce((sum, { rows, columns }) => sum + rows.length * columns.length, 0);
}

builder.queryField('audit', (t) =>
  t.field({
    type: [AuditEntryType],
    description: 'Every printed cell that has a formula, beside what the formula gives.',
    cost: { items: auditedCells, work: 1_000 },
    args: {
      table: t.arg.id({ required: false, description: 'Only this table: "din-513-3/table-7".' }),
      overUm: t.arg.float({ required: false, description: 'Only cells that differ by more than this, either way.' }),
      overPercent: t.arg.float({
        required: false,
        description: 'Only cells whose differencePercent is more than this.',
      }),
    },
    resolve: (_, { table, overUm, overPercent }) => {
      if (table && !auditedTableIds.includes(table)) {
        throw badArgument(
          `"${table.slice(0, 40)}" is no table with a formula. These are: ${auditedTableIds.join(', ')}.`,
        );
      }
      const leastUm = typeof overUm === 'number' ? checkThreshold('overUm', overUm, 'µm') : -1;
      const leastPercent = typeof overPercent === 'number' ? checkThreshold('overPercent', overPercent, '') : -1;
      return auditEntries().filter(
        ({ cell, differenceUm, differencePercent }) =>
          (!table || cell.table.id === table) && Math.abs(differenceUm) > leastUm && differencePercent > leastPercent,
      );
    },
  }),
);
