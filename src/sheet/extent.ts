import { LIMITS, overLimit } from './limits.ts';

export interface Extent {
  /** Notes a row, counted from 1, that is filled up to a column. Rows come in order. */
  readonly reach: (row: number, column: number) => void;
  readonly cells: () => number;
}

/** Watches a grid grow, and refuses it before it is built. */
export function watchExtent(subject: string): Extent {
  let [lastRow, lastColumn, filledRows] = [0, 0, 0];
  const cells = (): number => lastRow * lastColumn;
  const reach = (row: number, column: number): void => {
    if (row > lastRow && column > 0) [lastRow, filledRows] = [row, filledRows + 1];
    lastColumn = Math.max(lastColumn, column);
    if (column > LIMITS.columns.most) throw overLimit(LIMITS.columns, subject);
    if (row <= LIMITS.rows.most && cells() <= LIMITS.cells.most) return;
    // A sheet that is simply too long is told of the limit that it must meet in the end.
    if (filledRows > LIMITS.dataRows.most + 1) throw overLimit(LIMITS.dataRows, subject);
    throw overLimit(row > LIMITS.rows.most ? LIMITS.rows : LIMITS.cells, subject);
  };
  return { reach, cells };
}
