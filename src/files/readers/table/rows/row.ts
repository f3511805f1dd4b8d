import { type Cell, EMPTY } from '../../grid.ts';
import type { Column } from '../columns/column.ts';
import { cellAt, type Line } from '../layout/table.ts';
import { type Amount, type DecimalMark, readAmount, Unreadable } from '../words/numbers.ts';
import { choiceHint, ROLES, type Role } from '../words/roles.ts';
import { isBlank } from '../words/values.ts';

export interface Layout {
  readonly byRole: ReadonlyMap<Column['role'], readonly Column[]>;
  readonly mark: DecimalMark;
}

/** A line of a table, read by roles. What cannot be read in just one way throws Unreadable. */
export class Row {
  readonly line: Line;
  readonly layout: Layout;

  constructor(line: Line, layout: Layout) {
    this.line = line;
    this.layout = layout;
  }

  columns(role: Role): readonly Column[] {
    return this.layout.byRole.get(role) ?? [];
  }

  filled(...roles: Role[]): { column: Column; cell: Cell }[] {
    return roles
      .flatMap((role) => this.columns(role))
      .map((column) => ({ column, cell: cellAt(this.line, column.at) }))
      .filter(({ cell }) => !isBlank(cell.text));
  }

  /** The first text in a role, for what changes no verdict. */
  label(role: Role): string {
    return this.filled(role)[0]?.cell.text.replace(/\s+/g, ' ') ?? '';
  }

  field(role: Role): { column?: Column; cell: Cell } {
    const [first, ...others] = this.filled(role);
    if (!first) return { cell: EMPTY };
    const { column, cell } = first;
    const other = others.find((next) => next.cell.text !== cell.text)?.column;
    if (other) {
      throw new Unreadable(
        `"${column.text}" and "${other.text}" could each hold ${ROLES[role]}. Pass one over, as with ${choiceHint('ignore', other.text)}.`,
      );
    }
    if (cell.is === 'struck') throw new Unreadable(`Its "${cell.text}" in the column "${column.text}" is struck out.`);
    const refusal = column.refuses?.(this.line);
    if (refusal) throw new Unreadable(refusal);
    return first;
  }

  text(role: Role): string {
    return this.field(role).cell.text.replace(/\s+/g, ' ');
  }

  amount(role: Role, subject: string): Amount | undefined {
    const { column, cell } = this.field(role);
    return column && this.read(cell, column, subject);
  }

  /** A heading's "mm" gives way to an angle or a force in its column. */
  read(cell: Cell, column: Column, subject: string): Amount & { readonly isOfHeading?: boolean } {
    const amount = readAmount(cell, this.layout.mark, subject);
    return amount.unit || !column.unit ? amount : { value: amount.value, unit: column.unit, isOfHeading: true };
  }
}
