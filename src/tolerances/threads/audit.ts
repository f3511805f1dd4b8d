import { type Cell, cellAt } from '../../data/table.ts';
import { BASE_UNITS_PER } from '../../data/units.ts';
import { sideOf, type Zone } from '../../notation/thread-class.ts';
import { type Lazy, lazy } from '../../support/lazy.ts';
import type { Quantity } from '../../trace/quantity.ts';
import { input } from '../../trace/steps.ts';
import { percentFromFormula } from './difference.ts';
import { type Lookup, lookUp } from './lookup.ts';
import type { Profile } from './profile.ts';
import { PROFILES } from './size.ts';

export interface AuditEntry {
  readonly cell: Cell;
  readonly printed: Quantity;
  readonly byFormula: Quantity;
  readonly differenceUm: number;
  readonly differencePercent: number;
}

/** A column's key is a grade, a position or both: "6", "e", "7c". */
function zoneOf(key: string): Zone {
  return { grade: Number.parseInt(key, 10) || 0, position: key.replace(/^\d+/, '') };
}

function* auditLookup(lookup: Lookup, { source }: Profile): Generator<AuditEntry> {
  const { table, side } = lookup;
  for (const row of table.rows) {
    // Every diameter of a row gives the same values, and a table by pitch alone ignores it.
    const nominal = {
      d: input('d', row.upTo ?? 1, 'mm'),
      P: input('P', row.pitch as number, 'mm'),
      basis: 'TABLE_FIRST',
      source,
    } as const;
    for (const { key } of table.columns) {
      const [zone, cell] = [zoneOf(key), cellAt(table, row, key)];
      if (cell.value === null || lookup.column(zone) !== key || (side && side !== sideOf(zone))) continue;
      const printed = lookUp(lookup, nominal, zone);
      const byFormula = printed.context.byFormula?.();
      if (!byFormula) throw new Error(`${table.id} has no formula for ${row.label}, ${key}`);
      const differenceUm = (printed.value - byFormula.value) / BASE_UNITS_PER.µm;
      yield { cell, printed, byFormula, differenceUm, differencePercent: percentFromFormula(printed, byFormula) };
    }
  }
}

export const auditedTableIds: readonly string[] = [
  ...new Set(Object.values(PROFILES).flatMap(({ audited }) => audited.map(({ table }) => table.id))),
].sort();

/** Every printed cell that has a formula. */
export const auditEntries: Lazy<readonly AuditEntry[]> = lazy(() => {
  const entries: AuditEntry[] = [];
  for (const profile of Object.values(PROFILES)) {
    for (const lookup of profile.audited) for (const entry of auditLookup(lookup, profile)) entries.push(entry);
  }
  return entries;
});
