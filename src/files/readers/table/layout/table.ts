import type { Skipped } from '../../../../inspection/model.ts';
import { type Cell, type Cells, EMPTY, isBlank } from '../../grid.ts';
import type { Meaning } from '../words/heading.ts';
import type { Role } from '../words/roles.ts';

export interface Heading extends Meaning {
  /** As written; "Column 4" where there is none. */
  readonly text: string;
  /** The user's choice, which nothing overrules. */
  readonly chosen?: Role;
  /** The heading as that choice spells it. */
  readonly choice?: string;
  /** Of a transposed table: the row that holds this sample. */
  readonly row?: number;
  /** Of a transposed table: whether the row follows the parts, so that "Max" is no limit. */
  readonly followsParts?: boolean;
}

export interface Line {
  readonly place: string;
  readonly row: number;
  /** One for each heading, or fewer. */
  readonly cells: Cells;
  /** Of lengths, from a line above that states it. */
  readonly unit?: string;
  readonly problem?: string;
  readonly whyNoNote?: string;
}

/** A characteristic to a line under one row of headings, however the file lays them out. */
export interface Table {
  readonly headings: readonly Heading[];
  readonly lines: readonly Line[];
  /** The rows that are neither a header nor a line. */
  readonly skipped: readonly Skipped[];
  /** The line and the index of the heading that a cell of the grid belongs to. */
  readonly locate: (row: number, column: number) => { line: Line; at: number } | undefined;
  readonly notices: readonly string[];
}

export function cellAt({ cells }: Line, at: number): Cell {
  return cells[at] ?? EMPTY;
}

export function valuesAt({ lines }: Table, at: number): string[] {
  const values: string[] = [];
  for (const line of lines) {
    const { text } = cellAt(line, at);
    if (!isBlank(text)) values.push(text);
  }
  return values;
}
