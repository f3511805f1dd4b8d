import { checkQuota, FILE_QUOTAS, tally } from '../quotas.ts';

export interface Cell {
  /** What the cell shows, with every digit that it stores. */
  readonly text: string;
  /** A workbook's number, whose decimal mark is not in doubt; its date; or text that is all struck out. */
  readonly is?: 'number' | 'date' | 'struck';
  /** Whether it repeats the cell above, with which it is merged. */
  readonly isMerged?: boolean;
}

export type Cells = readonly Cell[];

export const EMPTY: Cell = { text: '' };

/** Text that is in a worksheet but not in its cells. Indexes are from 0. */
export interface Aside {
  readonly kind: 'note' | 'covered' | 'text box' | 'page margin';
  readonly row?: number;
  readonly column?: number;
  readonly text: string;
}

/** The cells of a file, empty rows included, so that an index gives the row number that a spreadsheet shows. */
export interface Grid {
  readonly rows: readonly Cells[];
  /** Absent for a workbook, whose cells cannot slip into the next column. */
  readonly delimiter?: string;
  readonly asides?: readonly Aside[];
}

// Grapheme_Extend adds two half-width kana signs, which decompose into marks.
const PILE_OF_MARKS = /[\p{M}\p{Grapheme_Extend}]{31}/u;

/** Normalising sorts a run of combining marks in quadratic time, so a run longer than any language has is left alone. */
export function normalised(text: string, form: 'NFC' | 'NFKC'): string {
  return /^[ -~]*$/.test(text) || PILE_OF_MARKS.test(text) ? text : text.normalize(form);
}

export function cellOf(raw: string, is?: Cell['is']): Cell {
  const text = normalised(raw, 'NFC')
    .replace(/[\u200b\u2060]/g, '')
    .trim();
  return text === '' ? EMPTY : { text, is };
}

export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** Sets a cell, by indexes from 0. */
export type Fill = (rows: Cell[][], row: number, column: number, text: string, is?: Cell['is']) => void;

/** Fills grids that share the limits, and refuses them before they take the memory. */
export function filler(subject: string): Fill {
  const [countCells, countText] = [tally(FILE_QUOTAS.cells, subject), tally(FILE_QUOTAS.text, subject)];
  return (rows, row, column, text, is) => {
    checkQuota(text.length, FILE_QUOTAS.cellLength, `Row ${row + 1}`);
    checkQuota(column + 1, FILE_QUOTAS.columns, subject);
    checkQuota(row + 1, FILE_QUOTAS.rows, subject);
    countText(text.length);
    while (rows.length <= row) rows.push([]);
    const cells = rows[row] as Cell[];
    countCells(Math.max(1, column + 1 - cells.length));
    while (cells.length < column) cells.push(EMPTY);
    cells[column] = cellOf(text, is);
  };
}
