import type { Cell } from '../../grid.ts';
import { LONGEST_WORD } from '../words/fold.ts';
import { type Amount, amountIn, DIGITS, plain, Unreadable } from '../words/numbers.ts';
import type { Row } from './row.ts';

/** A tolerance in numbers. `amount` is a lone number, which says neither how it lies nor what it bounds. */
export type Zone =
  | {
      readonly form: 'deviations' | 'limits';
      readonly upper?: Amount;
      readonly lower?: Amount;
      readonly signDoubt?: string;
    }
  | { readonly form: 'amount'; readonly upper: Amount; readonly lower?: undefined };

const NUMBER = String.raw`${DIGITS}(?: ?(?:mm|in|"|[µμu]m|°(?: ?\d\d? ?['′])?|['′]))?`;
const PLUS_MINUS = new RegExp(`^± ?(${NUMBER}|${DIGITS} ?%)$`);
const DEVIATIONS = new RegExp(`^([+-] ?${NUMBER}|0(?:[.,]0+)?)(?: ?/ ?| | ?(?=[+-]))([+-] ?${NUMBER}|0(?:[.,]0+)?)$`);
const RANGE = new RegExp(String.raw`^(-?${NUMBER}) ?(?:-|~|\.{2,3}|…|/|to|bis) ?(\+?-?${NUMBER})$`);
const AT_MOST = new RegExp(String.raw`^(?:(?:max\.?|≤|<=) ?(${NUMBER})|(${NUMBER}) ?max\.?)$`, 'i');
const AT_LEAST = new RegExp(String.raw`^(?:(?:min\.?|≥|>=) ?(${NUMBER})|(${NUMBER}) ?min\.?)$`, 'i');

/** A unit after the second of two numbers is that of both. */
function inOrder(form: 'deviations' | 'limits', first: Amount, second: Amount): Zone {
  const one = { ...first, unit: first.unit ?? second.unit };
  return one.value > second.value ? { form, upper: one, lower: second } : { form, upper: second, lower: one };
}

/** "±0.1", "+0.1/0", "9.9 - 10.1", "0.2 max" or "0.1". Other text is for the callout's grammar. */
export function zoneIn(written: string, read: (digits: string) => Amount): Zone | undefined {
  if (written.length > LONGEST_WORD) return undefined;
  const text = plain(written)
    .replace(/^\((.*)\)$/, '$1')
    .trim();
  const [, both] = PLUS_MINUS.exec(text) ?? [];
  if (both) return inOrder('deviations', read(both), read(`-${both}`));
  const deviations = DEVIATIONS.exec(text);
  // "0-0.1" is a range to one reader and a lower deviation to another.
  if (/^0([.,]0+)? ?- |^0([.,]0+)?-/.test(text)) return undefined;
  const [, first, second] = deviations ?? RANGE.exec(text) ?? [];
  if (first && second) return inOrder(deviations ? 'deviations' : 'limits', read(first), read(second));
  const [most, least] = [AT_MOST, AT_LEAST].map((pattern) => pattern.exec(text)?.slice(1).find(Boolean));
  if (most) return { form: 'limits', upper: read(most) };
  if (least) return { form: 'limits', lower: read(least) };
  if (!amountIn(text)) return undefined;
  const lone = read(text);
  return /^[+-]/.test(text) ? inOrder('deviations', { value: 0 }, lone) : { form: 'amount', upper: lone };
}

export function zoneInColumn(row: Row, role: 'tolerance' | 'plus-minus' | 'upper' | 'callout'): Zone | undefined {
  const { column, cell } = row.field(role);
  const read = (text: string): Amount => row.read({ text, is: cell.is } as Cell, column as never, 'The tolerance');
  const zone = column && zoneIn(cell.text, read);
  if (role !== 'plus-minus' || zone?.form !== 'amount') return zone;
  return { form: 'deviations', upper: zone.upper, lower: { ...zone.upper, value: -zone.upper.value } };
}

/** The deviations that stand in two columns. "±0.1" may fill the first for both. */
export function deviationsOf(row: Row): Zone | undefined {
  const hasLower = row.filled('lower', 'minus').length > 0;
  if (!hasLower && /^(±|\+ ?\/ ?-)/.test(row.text('upper'))) return zoneInColumn(row, 'upper');
  const [upper, signed] = [row.amount('upper', 'The upper deviation'), row.amount('lower', 'The lower deviation')];
  const minus = row.amount('minus', 'The lower deviation');
  if (signed && minus && signed.value !== -minus.value)
    throw new Unreadable('It has two lower deviations that differ.');
  const lower = minus ? { ...minus, value: -minus.value } : signed;
  const signDoubt = row.filled('lower', 'minus')[0]?.column.doubtsSign?.(row.line);
  return upper || lower ? { form: 'deviations', upper, lower, signDoubt } : undefined;
}

export function limitsOf(row: Row): Zone | undefined {
  const [upper, lower] = [row.amount('max', 'The upper limit'), row.amount('min', 'The lower limit')];
  return upper || lower ? { form: 'limits', upper, lower } : undefined;
}
