import Papa from 'papaparse';
import { findHeader, findPartOfHeader } from './columns.ts';
import { watchExtent } from './extent.ts';
import type { Grid } from './grid.ts';
import { HEADER_ROWS, overLimit, SHEET_LIMITS } from './limits.ts';
import { SheetError } from './sheet-error.ts';
import { checkTextSize } from './text-size.ts';

const DELIMITERS: readonly string[] = [',', ';', '\t', '|'];

/** The delimiter is the one that yields a header: counting marks would be misled by titles and decimal commas. */
function delimiterOf(text: string): string {
  const head = text.slice(0, SHEET_LIMITS.rowLength.most);
  const trials = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(head, { delimiter, newline: '\n', preview: HEADER_ROWS });
    return { delimiter, rows: data.map((cells) => cells.slice(0, SHEET_LIMITS.columns.most)) };
  });
  const best =
    trials.find(({ rows }) => findHeader(rows) >= 0) ?? trials.find(({ rows }) => findPartOfHeader(rows) >= 0);
  return best?.delimiter ?? ',';
}

/** Parsed a piece at a time, so that a limit stops it before the rest takes any memory. */
function parseRows(text: string, delimiter: string): string[][] {
  const rows: string[][] = [];
  const extent = watchExtent('The sheet');
  const chunk = ({ data, errors }: Papa.ParseResult<string[]>): void => {
    // The row in which a piece ends is parsed again with the next piece, so its errors do not count yet.
    const broken = errors.find(({ type, row = 0 }) => type === 'Quotes' && row < data.length);
    // An open quotation mark swallows the rows after it.
    if (broken) {
      throw new SheetError(
        `Row ${rows.length + (broken.row ?? 0) + 1}: a cell opens with a quotation mark and does not end with one. Close it, and double any mark inside.`,
      );
    }
    if (data.length === 0) throw overLimit(SHEET_LIMITS.rowLength, `Row ${rows.length + 1}`);
    for (const cells of data) {
      rows.push(cells.some(Boolean) ? cells : []);
      extent.reach(rows.length, rows.at(-1)?.length ?? 0);
    }
  };
  // Papa's types offer `chunk` for files only, though it takes a string too.
  const config = { delimiter, newline: '\n' as const, chunkSize: SHEET_LIMITS.rowLength.most, chunk };
  if (text !== '') Papa.parse<string[]>(text, config);
  return rows;
}

export function readDelimited(text: string): Grid {
  const delimiter = delimiterOf(text);
  const grid = { rows: parseRows(text, delimiter), delimiter };
  checkTextSize([grid]);
  return grid;
}
