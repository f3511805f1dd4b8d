import { findHeader } from './columns.ts';
import type { Grid } from './grid.ts';
import { leanWorkbook } from './lean-workbook.ts';
import { SHEET_LIMITS, tally } from './limits.ts';
import { SheetError } from './sheet-error.ts';
import { checkTextSize } from './text-size.ts';

function cellText(cell: unknown): string {
  if (cell instanceof Date) return (cell.toJSON() ?? 'invalid date').replace('T00:00:00.000Z', '');
  // A spreadsheet shows 15 digits; the rest is the noise of binary arithmetic.
  return String(typeof cell === 'number' ? Number(cell.toPrecision(15)) : (cell ?? ''));
}

function gridOf(data: readonly (readonly unknown[])[]): Grid {
  const numeric = data.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (typeof cell === 'number' ? [`${row}:${column}`] : [])),
  );
  return { rows: data.map((cells) => cells.map(cellText)), numeric: new Set(numeric) };
}

/** The worksheet that is named, or else the only one with a header. */
export async function readWorkbook(bytes: Uint8Array, name?: string): Promise<Grid> {
  const { default: readXlsx } = await import('read-excel-file/universal');
  // Untrimmed, or the library would trim a shared string anew for each cell before its size is checked.
  const read = async (): ReturnType<typeof readXlsx<number>> =>
    readXlsx(new Uint8Array(await leanWorkbook(bytes)).buffer, { trim: false });
  const tabs = await read().catch((error: unknown): never => {
    if (error instanceof SheetError) throw error;
    throw new SheetError('The file is not a readable xlsx workbook. Save it again as xlsx or as CSV.');
  });
  // A chart on a tab of its own comes with no data.
  const worksheets = tabs.filter(({ data }) => data !== undefined);
  // Counted again, as a workbook can list one worksheet under many names.
  const countCells = tally(SHEET_LIMITS.cells, 'The workbook');
  for (const { data } of worksheets) countCells(data.length * (data[0]?.length ?? 0));
  const all = worksheets.map(({ sheet, data }) => ({ sheet, grid: gridOf(data) }));
  checkTextSize(all.map(({ grid }) => grid));
  const names = (list: typeof all): string => list.map(({ sheet }) => `"${sheet}"`).join(', ');
  const found = all.filter(({ sheet, grid }) => (name === undefined ? findHeader(grid.rows) >= 0 : sheet === name));
  if (name !== undefined && found.length === 0) {
    throw new SheetError(`The workbook has no worksheet "${name}", only ${names(all)}.`);
  }
  if (found.length > 1) {
    throw new SheetError(`The worksheets ${names(found)} each hold an inspection. Choose one with --worksheet.`);
  }
  return (found[0] ?? all[0])?.grid ?? { rows: [] };
}
