import { overLimit, SHEET_LIMITS } from './limits.ts';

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
    if (column > SHEET_LIMITS.columns.most) throw overLimit(SHEET_LIMITS.columns, subject);
    if (row <= SHEET_LIMITS.rows.most && cells() <= SHEET_LIMITS.cells.most) return;
    // A sheet that is simply too long is told of the limit that it must meet in the end.
    if (filledRows > SHEET_LIMITS.dataRows.most + 1) throw overLimit(SHEET_LIMITS.dataRows, subject);
    throw overLimit(row > SHEET_LIMITS.rows.most ? SHEET_LIMITS.rows : SHEET_LIMITS.cells, subject);
  };
  return { reach, cells };
}
