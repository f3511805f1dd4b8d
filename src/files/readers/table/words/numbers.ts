import type { Cell } from '../../grid.ts';
import { LONGEST_WORD } from './fold.ts';
import { isLength, LENGTHS, unitOf } from './values.ts';

export interface Amount {
  readonly value: number;
  readonly unit?: string;
}

/** The mark that most of a table's numbers use, or "both" for a tie. */
export type DecimalMark = '.' | ',' | 'both';

export const DIGITS = String.raw`(?:\d+(?:[.,]\d*)?|[.,]\d+)`;
const DECIMAL = new RegExp(String.raw`^[Øø⌀∅]? ?([+-]? ?${DIGITS}(?:e[+-]?\d{1,3})?) ?(\D.{0,11})?$`, 'i');
const SEXAGESIMAL = /^([+-]?)(?:(\d+) ?[°º] ?)?([0-5]?\d) ?['′’](?: ?([0-5]?\d(?:[.,]\d+)?) ?(?:["″”]|''))?$/;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;

/** One spelling for each sign, digit and space. */
export function plain(text: string): string {
  return text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[−–‐‑]/g, '-')
    .replace(/\+ ?\/? ?-(?= ?[\d.,])/g, '±')
    .replace(/\s+/g, ' ');
}

/** Without the noise of binary arithmetic. */
export function exact(value: number): number {
  return Number(value.toFixed(10)) + 0;
}

/** One number, with a known unit or none. `doubt` is the mark that could also part thousands. */
export function amountIn(raw: string): (Amount & { readonly doubt?: string }) | undefined {
  if (/^\d{1,15}$|^0\.\d{1,15}$/.test(raw)) return { value: Number(raw) };
  if (raw.length > LONGEST_WORD || !/[\d０-９]/.test(raw)) return undefined;
  const text = /^[\d.,-]+$/.test(raw) ? raw : plain(raw).trim();
  const [, sign, degrees = '0', minutes, seconds = '0'] = SEXAGESIMAL.exec(text) ?? [];
  if (minutes) {
    const size = Number(degrees) + Number(minutes) / 60 + Number(seconds.replace(',', '.')) / 3600;
    return { value: exact(sign === '-' ? -size : size), unit: '°' };
  }
  const [, digits, written] = DECIMAL.exec(text) ?? [];
  const unit = written === undefined || /^[.,+±-]/.test(written) ? undefined : unitOf(written);
  const value = Number(digits?.replace(',', '.').replace(' ', ''));
  if (!Number.isFinite(value) || (written && !unit)) return undefined;
  return { value, unit, doubt: MAYBE_THOUSANDS.exec(digits ?? '')?.[1] };
}

export function decimalMarkOf(cells: Iterable<Cell>): DecimalMark {
  let lead = 0;
  for (const { text, is } of cells) {
    if (is === undefined && text.length <= LONGEST_WORD) lead += Number(/\.\d/.test(text)) - Number(/\d,\d/.test(text));
    else if (is === 'number' && text.includes('.')) lead++;
  }
  return lead === 0 ? 'both' : lead > 0 ? '.' : ',';
}

/** Why a row or a reading gets no verdict. It never leaves the reader. */
export class Unreadable {
  readonly message: string;
  constructor(message: string) {
    this.message = message;
  }
}

export function orUnreadable<Value>(read: () => Value): Value | Unreadable {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof Unreadable) return thrown;
    throw thrown;
  }
}

export function refuseDate({ text, is }: Cell, subject: string): void {
  if (is !== 'date' && !/^\d{4}-\d\d-\d\d(T|$)/.test(text)) return;
  throw new Unreadable(
    `The spreadsheet has made a date of ${subject.toLowerCase()} (${text}). Format the column as text, and type it again.`,
  );
}

/** Reads a number with either decimal mark. "1.250" among decimal commas may be 1250, and so is not read. */
export function readAmount(cell: Cell, usual: DecimalMark, subject: string): Amount {
  refuseDate(cell, subject);
  const amount = amountIn(cell.text);
  if (!amount) throw new Unreadable(`${subject} "${cell.text}" is not one number, such as 25.012.`);
  if (amount.doubt && amount.doubt !== usual && cell.is !== 'number') {
    throw new Unreadable(
      `${subject} "${cell.text}" may be ${amount.value} or ${exact(amount.value * 1000)}, as the sheet mixes decimal points and commas. Use one mark, and none for thousands.`,
    );
  }
  return { value: amount.value, unit: amount.unit };
}

export function valueIn(wanted: string | undefined, { value, unit }: Amount, subject: string): number {
  if (unit === undefined || unit === wanted) return value;
  if (isLength(unit) && isLength(wanted)) return exact((value * LENGTHS[unit]) / LENGTHS[wanted]);
  throw new Unreadable(`${subject} is in ${unit}, but the row is ${wanted ? `in ${wanted}` : 'not'}.`);
}
