import Papa from 'papaparse';
import { findHeader, hasColumn } from './columns.ts';
import type { Grid } from './grid.ts';
import { SheetError } from './sheet-error.ts';

const DELIMITERS: readonly string[] = [',', ';', '\t', '|'];

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n', preview });
}

/** The delimiter is the one that yields a header: counting marks would be misled by titles and decimal commas. */
export function readDelimited(text: string): Grid {
  const trials = DELIMITERS.map((delimiter) => ({ delimiter, rows: parse(text, delimiter, 200).data }));
  const best =
    trials.find(({ rows }) => findHeader(rows) >= 0) ??
    trials.find(({ rows }) => rows.some((cells) => hasColumn('callout', cells) || hasColumn('measured', cells)));
  const delimiter = best?.delimiter ?? ',';
  const { data, errors } = parse(text, delimiter);
  const broken = errors.find(({ type }) => type === 'Quotes');
  // An open quotation mark swallows the rows after it.
  if (broken) {
    throw new SheetError(
      `Row ${(broken.row ?? 0) + 1}: a cell opens with a quotation mark and does not end with one. Close it, and double any mark inside.`,
    );
  }
  return { rows: data, delimiter };
}
