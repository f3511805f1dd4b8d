import { findHeader, findPartOfHeader, hasColumn, placeColumns } from './columns.ts';
import { decode } from './decode.ts';
import type { Grid } from './grid.ts';
import { checkLimit, HEADER_ROWS, SHEET_LIMITS } from './limits.ts';
import { decimalMarkOf } from './numbers.ts';
import { readDelimited } from './read-delimited.ts';
import { readRow, type SheetRow, telltalesOf } from './read-row.ts';
import { readWorkbook } from './read-workbook.ts';
import { SheetError } from './sheet-error.ts';
import { writtenLength } from './text-size.ts';
import { normalised } from './unicode.ts';

export interface Sheet {
  /** The headings of the columns that are only passed on, each unique. */
  readonly extraColumns: readonly string[];
  /** Every row below the header that is not empty. */
  readonly rows: readonly SheetRow[];
}

async function readGrid(bytes: Uint8Array, worksheet?: string): Promise<Grid> {
  checkLimit(bytes.length, SHEET_LIMITS.fileBytes, 'The file');
  const startsWith = (...marks: number[]): boolean => marks.every((mark, at) => bytes[at] === mark);
  if (startsWith(0x50, 0x4b, 0x03, 0x04)) return readWorkbook(bytes, worksheet);
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw new SheetError('The file is an old xls workbook, or has a password. Save it as plain xlsx or as CSV.');
  }
  if (worksheet !== undefined) throw new SheetError('A worksheet is named, but the file is not an xlsx workbook.');
  return readDelimited(decode(bytes));
}

function missingHeader({ rows }: Grid): SheetError {
  if (!rows.some((cells) => cells.some(Boolean))) return new SheetError('The file is empty.');
  const [callout, measured] = ['"Callout" (or "Sollmaß")', '"Measured" (or "Istmaß")'];
  const at = findPartOfHeader(rows);
  const cells = rows[at];
  const searched = rows.length > HEADER_ROWS ? ` of the first ${HEADER_ROWS}` : '';
  if (!cells) return new SheetError(`No row${searched} is a header with the columns ${callout} and ${measured}.`);
  return new SheetError(`Row ${at + 1}: the header has no column ${hasColumn('callout', cells) ? measured : callout}.`);
}

function uniqueHeadings(header: readonly string[], places: readonly number[]): string[] {
  const headings = new Set<string>();
  for (const at of places) {
    let heading = header[at] || `Column ${at + 1}`;
    while (headings.has(heading)) heading += ` (${at + 1})`;
    headings.add(heading);
  }
  return [...headings];
}

/** Reads CSV, TSV or xlsx, told apart by content. A fault in a row stays with it; one in the file is a SheetError. */
export async function readSheet(bytes: Uint8Array, worksheet?: string): Promise<Sheet> {
  const raw = await readGrid(bytes, worksheet);
  const tidy = (cell: string): string =>
    normalised(cell, 'NFC')
      .replace(/[\u200b\u2060]/g, '')
      .trim();
  const grid = { ...raw, rows: raw.rows.map((cells) => cells.map(tidy)) };
  const headerAt = findHeader(grid.rows);
  const header = grid.rows[headerAt];
  if (!header) throw missingHeader(grid);
  const places = placeColumns(header, headerAt + 1);
  const body = grid.rows.flatMap((cells, at) => (at > headerAt && cells.some(Boolean) ? [{ cells, at }] : []));
  if (body.length === 0) throw new SheetError(`There are no rows below the header in row ${headerAt + 1}.`);
  checkLimit(body.length, SHEET_LIMITS.dataRows, 'The sheet');

  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), header.length);
  const extraPlaces = Array.from({ length: width }, (_, at) => at).filter(
    (at) => !Object.values(places).includes(at) && (header[at] || body.some(({ cells }) => cells[at])),
  );
  const decimalMark = decimalMarkOf(
    body.flatMap(({ cells }) => [places.measured, places.length].map((at) => cells[at ?? -1] ?? '')),
  );
  const extraColumns = uniqueHeadings(header, extraPlaces);
  checkLimit(writtenLength(extraColumns.join('')) * body.length, SHEET_LIMITS.headingText, 'The sheet');
  const layout = { grid, header, places, extraPlaces, telltales: telltalesOf(header, extraPlaces), decimalMark };
  return { extraColumns, rows: body.map(({ at }) => readRow(at, layout)) };
}
