import { Refusal } from '../../trace/refusal.ts';
import { fraction } from './amounts.ts';
import type { Cursor } from './cursor.ts';

const INCH = String.raw`(?:\d+[ -]+)?\d+/\d+`;

/** The first match names the thread. */
const FOREIGN_THREADS: readonly (readonly [RegExp, string])[] = [
  [/(?<![a-z])NP[TS][A-Z]?(?![a-z])/i, 'an American pipe thread (NPT or NPS)'],
  [/ACME/i, 'an Acme thread'],
  [/(?<![a-z])(BS[WF](?![a-z])|WHIT)|^W ?\d/i, 'a Whitworth thread'],
  [/(?<![a-z])BSP[PT]?(?![a-z])/i, 'a British Standard pipe thread'],
  [/^G ?\d/i, 'a parallel pipe thread (ISO 228)'],
  [new RegExp(String.raw`^R[cp] ?\d|^R ?${INCH}`, 'i'), 'a pipe thread that seals on the thread (ISO 7)'],
  [/(?<![a-z])UN[JR]?(C|F|EF|S)?(?![a-z])/i, 'a Unified inch thread'],
  [new RegExp(String.raw`^(${INCH}"?|(#|No\.? ?)\d+) ?[-x] ?\d+(?![\d.]* ?°)`, 'i'), 'a Unified inch thread'],
  [/^\d+ ?BA$/, 'a British Association thread'],
  [/^M.*(taper|keg)/i, 'a tapered metric thread'],
  [/^M.*\d(AZ|AX)$/i, 'a thread for hot-dip galvanizing'],
  [/^MJ ?\d/i, 'an aerospace MJ thread'],
  [/^(EG|STI) ?M ?\d/i, 'a thread for a wire insert'],
  [/^Rd ?\d/i, 'a round thread'],
  [/^Pg ?\d/i, 'a steel conduit thread (Pg)'],
  [/^ST ?\d/, 'a tapping-screw thread'],
];

const PIPE_SIZES: readonly number[] = [1 / 16, 1 / 8, 1 / 4, 3 / 8, 1 / 2, 3 / 4, 1.25, 1.5, 2.5];

/** "R1/2" would otherwise be read as a radius. */
export function seesPipeThread(cursor: Cursor): boolean {
  return cursor.ahead(() => cursor.letters('R') && PIPE_SIZES.includes(fraction(cursor) ?? 0));
}

/** Names text that the grammar could not read, from the token `from` on, if it is a thread that toltrace does not hold. */
export function foreignThread(cursor: Cursor, from: number): Refusal | undefined {
  const text = cursor.plainText(from, cursor.last).replace(/ +/g, ' ');
  const [, kind] = FOREIGN_THREADS.find(([pattern]) => pattern.test(text)) ?? [];
  if (!kind) return undefined;
  const held = 'toltrace holds metric (M), buttress (S) and trapezoidal (Tr) threads.';
  const place = cursor.placeOf(from, cursor.last);
  return new Refusal('UNSUPPORTED', `"${cursor.written(from, cursor.last)}" is ${kind}. ${held}`, { place });
}
