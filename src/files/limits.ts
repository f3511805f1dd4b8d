import { MAX_CHARACTERISTICS } from '../support/input-limits.ts';
import { FileError } from './file-error.ts';

export interface Limit {
  readonly most: number;
  /** What is counted, as it follows the number in a message. */
  readonly of: string;
  readonly mend: string;
}

const SPLIT = 'Split it into smaller files.';
const COPY = 'Copy the inspection to a new workbook, or save it as CSV.';
const CLEAR = 'Delete what lies beyond the table, or split it.';
const EXPORT = 'Export it again from the program that made it.';

/** Together these bound the time and the memory that any file can take. A workbook's worksheets share each total. */
export const FILE_LIMITS = {
  fileBytes: { most: 20_000_000, of: 'bytes', mend: SPLIT },
  characteristics: { most: 3 * MAX_CHARACTERISTICS, of: 'characteristics or rows of data', mend: SPLIT },
  readings: { most: 100_000, of: 'readings', mend: SPLIT },
  rows: { most: 100_000, of: 'rows, empty ones included', mend: CLEAR },
  columns: { most: 2_000, of: 'columns', mend: CLEAR },
  cells: { most: 1_000_000, of: 'cells, up to the last filled one of each row', mend: CLEAR },
  cellLength: { most: 10_000, of: 'characters in a cell', mend: 'Shorten it.' },
  rowLength: { most: 1_000_000, of: 'characters in a row', mend: 'Look for a quotation mark that is left open.' },
  text: { most: 10_000_000, of: 'characters of text', mend: SPLIT },
  /** A report repeats a characteristic's text, and a JSON report its headings, for each reading. */
  reportText: { most: 30_000_000, of: 'characters of text, counted once for each reading', mend: SPLIT },
  unpackedBytes: { most: 50_000_000, of: 'bytes unpacked', mend: COPY },
  zipEntries: { most: 10_000, of: 'zip entries', mend: COPY },
  worksheets: { most: 200, of: 'worksheets', mend: COPY },
  styles: { most: 100_000, of: 'cell styles', mend: COPY },
  numberFormats: { most: 5_000, of: 'number formats', mend: COPY },
  numberFormatLength: { most: 600, of: 'characters in a number format', mend: COPY },
  xmlElements: { most: 3_000_000, of: 'XML elements and attributes', mend: SPLIT },
  /** Room for the points of a scan. */
  xmlLength: { most: 5_000_000, of: 'characters in one XML tag or text', mend: EXPORT },
  xmlDepth: { most: 100, of: 'XML elements inside one another', mend: EXPORT },
} as const satisfies Record<string, Limit>;

export function overLimit({ most, of, mend }: Limit, subject: string): FileError {
  return new FileError(`${subject} is over the limit of ${most.toLocaleString('en-US')} ${of}. ${mend}`);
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
