import { cellAt, type Heading, type Line } from '../layout/table.ts';
import { amountIn, DIGITS, plain } from '../words/numbers.ts';
import type { Role } from '../words/roles.ts';
import { isBlank } from '../words/values.ts';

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
  return amountIn(cellAt(line, at).text)?.value;
}

export function numbersAt(line: Line, columns: readonly Column[]): number[] {
  return columns.flatMap((column) => numberAt(line, column) ?? []);
}

const LEADING_SIZE = new RegExp(String.raw`^(?:\d+ ?[x×] ?(?=[^\d.,])|\d+[x×] )?[^\d.,+±-]{0,40}?(-?${DIGITS})`, 'i');

/** The first number of a callout, after its count: near enough to its size to compare others with. */
export function sizeIn(callout: string): number | undefined {
  const digits = LEADING_SIZE.exec(plain(callout.slice(0, 100)))?.[1];
  return digits === undefined ? undefined : Number(digits.replace(',', '.'));
}

/** The size that a line is about, roughly. */
export function sizeOf(columns: readonly Column[]): (line: Line) => number | undefined {
  const [nominals, callouts] = [having(columns, 'nominal'), having(columns, 'callout')];
  const first = (line: Line, among: readonly Column[]): number | undefined =>
    sizeIn(among.map(({ at }) => cellAt(line, at).text).find((text) => !isBlank(text)) ?? '');
  return (line) =>
    first(line, nominals) ??
    first(
      line,
      callouts.filter(({ sense }) => sense !== 'characteristic'),
    );
}

/** Whether a value could be a reading of something of this size. */
export function isNear(value: number, size: number): boolean {
  const [one, other] = [Math.abs(value), Math.abs(size)];
  return (one < 1 && other < 1) || Math.abs(one - other) <= Math.max(0.25 * other, Number.isInteger(value) ? 0 : 2);
}
