import type { Row, Table } from '../../../../data/table.ts';
import type { GradedDesignation } from '../../../../notation/designation.ts';
import type { PlanEntry } from '../../capabilities.ts';

/** From a table with the columns `d_mm` and `pitch`. */
export function planOf(family: GradedDesignation['family'], table: Table, seriesOf: (row: Row) => string): PlanEntry[] {
  return table.rows.map((row) => ({
    series: seriesOf(row),
    written: { family, diameter: row.cells.d_mm as number, pitch: row.cells.pitch as number, classes: {} },
  }));
}
