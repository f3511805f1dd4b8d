import { isBlank, roughSizeIn, valueInCell } from '../../grid.ts';
import { cellAt, type Heading, type Line } from '../layout/table.ts';
import type { Role } from '../words/roles.ts';

export interface Column extends Heading {
  readonly at: number;
  /** Every value that is not blank. */
  readonly values: readonly string[];
  role: Role | 'unknown';
  /** Whether it was taken for readings by nothing but the number in its heading. */
  isPresumed?: boolean;
  /** What the values settled, for the report. */
  because?: string;
  /** Why a line that fills this column cannot be judged. */
  refuses?: (line: Line) => string | undefined;
  /** Of lower deviations: why a line's could also have the other sign. */
  doubtsSign?: (line: Line) => string | undefined;
}

export function having(columns: readonly Column[], ...roles: Column['role'][]): Column[] {
  return columns.filter(({ role }) => roles.includes(role));
}

export function numberAt(line: Line, { at }: Column): number | undefined {
  return valueInCell(cellAt(line, at))?.value;
}

export function numbersAt(line: Line, columns: readonly Column[]): number[] {
  const numbers: number[] = [];
  for (const column of columns) {
    const number = numberAt(line, column);
    if (number !== undefined) numbers.push(number);
  }
  return numbers;
}

function firstSize(line: Line, columns: readonly Column[]): number | undefined {
  for (const { at } of columns) {
    const cell = cellAt(line, at);
    if (!isBlank(cell.text)) return roughSizeIn(cell);
  }
  return undefined;
}

/** The size that a line is about, roughly. */
export function sizeOf(columns: readonly Column[]): (line: Line) => number | undefined {
  const nominals = having(columns, 'nominal');
  const callouts = having(columns, 'callout').filter(({ sense }) => sense !== 'characteristic');
  return (line) => firstSize(line, nominals) ?? firstSize(line, callouts);
}

/** Whether a value could be a reading of something of this size. */
export function isNear(value: number, size: number): boolean {
  const [one, other] = [Math.abs(value), Math.abs(size)];
  return (one < 1 && other < 1) || Math.abs(one - other) <= Math.max(0.25 * other, Number.isInteger(value) ? 0 : 2);
}
