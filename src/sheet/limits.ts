import { MAX_CHARACTERISTICS } from '../support/input-limits.ts';
import { SheetError } from './sheet-error.ts';

export interface Limit {
  readonly most: number;
  /** What is counted, as it follows the number in a message. */
  readonly of: string;
  readonly mend: string;
}

const SPLIT = 'Split it into smaller files.';
const COPY = 'Copy the inspection to a new workbook, or save it as CSV.';
const CLEAR = 'Delete what lies beyond the table, or split it.';

/** Together these bound the time and the memory that any file can take. A workbook's worksheets share each total. */
export const SHEET_LIMITS = {
  fileBytes: { most: 20_000_000, of: 'bytes', mend: SPLIT },
  dataRows: { most: MAX_CHARACTERISTICS, of: 'rows of data', mend: SPLIT },
  rows: { most: 100_000, of: 'rows, empty ones included', mend: CLEAR },
  columns: { most: 500, of: 'columns', mend: CLEAR },
  cells: { most: 500_000, of: 'cells, up to the last filled row and column', mend: CLEAR },
  cellLength: { most: 10_000, of: 'characters in a cell', mend: 'Shorten it.' },
  rowLength: { most: 1_000_000, of: 'characters in a row', mend: 'Look for a quotation mark that is left open.' },
  text: { most: 10_000_000, of: 'characters of text', mend: SPLIT },
  /** A JSON report repeats the headings in every row. */
  headingText: { most: 10_000_000, of: 'characters of headings, counted once a row', mend: 'Shorten the headings.' },
  unpackedBytes: { most: 50_000_000, of: 'bytes unpacked', mend: COPY },
  zipEntries: { most: 10_000, of: 'zip entries', mend: COPY },
  worksheets: { most: 200, of: 'worksheets', mend: COPY },
  styles: { most: 100_000, of: 'cell styles', mend: COPY },
  numberFormats: { most: 5_000, of: 'number formats', mend: COPY },
  numberFormatLength: { most: 600, of: 'characters in a number format', mend: COPY },
  xmlElements: { most: 1_500_000, of: 'XML elements and attributes', mend: COPY },
  /** Room for a full cell in which every character is escaped. */
  xmlLength: { most: 100_000, of: 'characters in one XML tag or text', mend: COPY },
} as const satisfies Record<string, Limit>;

/** The header is looked for in this many rows from the top. */
export const HEADER_ROWS = 200;

/** A longer text is not taken for a heading, a unit or a diameter. */
export const LONGEST_WORD = 100;

export function overLimit({ most, of, mend }: Limit, subject: string): SheetError {
  return new SheetError(`${subject} is over the limit of ${most.toLocaleString('en-US')} ${of}. ${mend}`);
}

export function checkLimit(count: number, limit: Limit, subject: string): void {
  if (count > limit.most) throw overLimit(limit, subject);
}

/** Adds to a running total, and refuses the file as soon as that is over the limit. */
export type Tally = (amount: number) => void;

export function tally(limit: Limit, subject: string): Tally {
  let total = 0;
  return (amount) => {
    total += amount;
    checkLimit(total, limit, subject);
  };
}
