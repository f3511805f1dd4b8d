import { amountIn, DIGITS, plain, refuseDate, Unreadable } from '../words/numbers.ts';
import { inUnit, type Measure } from './measure.ts';
import type { Row } from './row.ts';
import { type Zone, zoneInColumn } from './zone.ts';

const BARE_SIZE = new RegExp(
  String.raw`^(?:\d+ ?[x×] ?(?=\D)|\d+[x×] )?(?:S?[Øø⌀∅R]|dia\.?)? ?([+-]?${DIGITS}(?:e[+-]?\d+)?(?: ?[^\d\s.,+±/-]{1,6}| ?° ?\d\d? ?['′])?)$`,
  'i',
);
const SIZE_AND_MORE = new RegExp(
  String.raw`^(?:\d+ ?[x×] ?(?=\D)|\d+[x×] )?[Øø⌀∅R]? ?(-?${DIGITS}°?)(?= ?[±+]| [-0]| ?[a-zA-Z]{1,2}\d)`,
);

export function bareNumberIn(text: string): string | undefined {
  const digits = text.length < 100 ? BARE_SIZE.exec(plain(text))?.[1] : undefined;
  return digits !== undefined && amountIn(digits) ? digits : undefined;
}

/** The callout, and the tolerance that stands in its place beside a nominal size. */
export function wording(row: Row): { text: string; zone?: Zone; tail?: string } {
  for (const role of ['callout', 'nominal', 'tolerance'] as const) refuseDate(row.field(role).cell, `The ${role}`);
  const [callout, nominal] = [row.text('callout'), row.text('nominal')];
  if (!nominal || callout === nominal) return { text: callout };
  if (!/\d/.test(callout)) return { text: nominal };
  const [one, other] = [callout, nominal].map((text) => amountIn(bareNumberIn(text) ?? '')?.value);
  if (/^[±+]/.test(plain(callout))) return { text: nominal, zone: zoneInColumn(row, 'callout'), tail: callout };
  if (other !== undefined && /^[a-z]{1,2}\d{1,2}$/i.test(callout) && !/^[MRC]/.test(callout))
    return { text: nominal, tail: callout };
  if (one === undefined) return { text: callout };
  if (other === undefined) return { text: nominal };
  if (one !== other) throw new Unreadable(`Its callout "${callout}" and its nominal size "${nominal}" differ.`);
  return { text: callout };
}

export function nominalOf(row: Row, text: string, measure: Measure): number | undefined {
  for (const role of ['nominal', 'callout'] as const) {
    const { column, cell } = row.field(role);
    const digits = bareNumberIn(cell.text) ?? (cell.text === text ? SIZE_AND_MORE.exec(plain(text))?.[1] : undefined);
    if (!column || digits === undefined) continue;
    const amount = row.read({ text: digits, is: cell.is }, column, 'The nominal size');
    if (amount.unit && !amount.isOfHeading && amount.unit !== measure.unit) {
      throw new Unreadable(`Its nominal size is in ${amount.unit}, but the row is in ${measure.unit ?? 'no unit'}.`);
    }
    return inUnit(measure, amount, 'The nominal size');
  }
  return undefined;
}
