import { type Cell, type Cells, EMPTY } from '../../grid.ts';
import type { Meaning } from '../words/heading.ts';
import type { Role } from '../words/roles.ts';
import { isBlank } from '../words/values.ts';

export interface Heading extends Meaning {
  /** As written; "Column 4" where there is none. */
  readonly text: string;
  /** The user's choice, which nothing overrules. */
  readonly chosen?: Role;
  /** The heading as that choice spells it. */
  readonly choice?: string;
  /** Of a table that is turned round: the row that holds this sample. */
  readonly row?: number;
}

export interface Line {
  readonly place: string;
  readonly row: number;
  /** One for each heading, or fewer. */
  readonly cells: Cells;
  /** Of lengths, from a line above that states it. */
  readonly unit?: string;
  readonly problem?: string;
}

/** A characteristic to a line under one row of headings, however the file lays them out. */
export interface Table {
  readonly headings: readonly Heading[];
  readonly lines: readonly Line[];
  /** The general tolerances that the title names. */
  readonly note?: string;
  readonly barsNote?: string;
  readonly notices: readonly string[];
}

export function cellAt({ cells }: Line, at: number): Cell {
  return cells[at] ?? EMPTY;
}

export function valuesAt({ lines }: Table, at: number): string[] {
  return lines.map((line) => cellAt(line, at).text).filter((text) => !isBlank(text));
}
