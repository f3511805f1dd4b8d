import { Refusal } from '../trace/refusal.ts';

const INCH = String.raw`(?:\d+[ -])?(?:\d+/\d+|[¼½¾⅛⅜⅝⅞])`;

/** The first match names the thread. */
const FOREIGN_THREADS: readonly (readonly [RegExp, string])[] = [
  [/(?<![a-z])NP[TS][A-Z]?(?![a-z])/i, 'an American pipe thread (NPT or NPS)'],
  [/ACME/i, 'an Acme thread'],
  [/(?<![a-z])(BS[WF](?![a-z])|WHIT)|^W ?\d/i, 'a Whitworth thread'],
  [/(?<![a-z])BSP[PT]?(?![a-z])/i, 'a British Standard pipe thread'],
  [/^G ?[\d¼½¾⅛⅜⅝⅞]/i, 'a parallel pipe thread (ISO 228)'],
  [new RegExp(String.raw`^R[cp] ?[\d¼½¾⅛⅜⅝⅞]|^R ?${INCH}`, 'i'), 'a pipe thread that seals on the thread (ISO 7)'],
  [/(?<![a-z])UN[JR]?(C|F|EF|S)?(?![a-z])/i, 'a Unified inch thread'],
  [new RegExp(String.raw`^(${INCH}"?|(#|No\.? ?)\d+) ?[-x] ?\d`, 'i'), 'a Unified inch thread'],
  [/^\d+ ?BA$/, 'a British Association thread'],
  [/^M.*(taper|keg)/i, 'a tapered metric thread'],
  [/^M.*\d(AZ|AX)$/i, 'a thread for hot-dip galvanizing'],
  [/^MJ ?\d/i, 'an aerospace MJ thread'],
  [/^(EG|STI) ?M ?\d/i, 'a thread for a wire insert'],
  [/^Rd ?\d/i, 'a round thread'],
  [/^Pg ?\d/i, 'a steel conduit thread (Pg)'],
  [/^ST ?\d/, 'a tapping-screw thread'],
];

/** The refusal for a thread of a known kind that toltrace does not hold, or null if the text is none. */
export function foreignThread(text: string): Refusal | null {
  const [, kind] = FOREIGN_THREADS.find(([pattern]) => pattern.test(text)) ?? [];
  if (!kind) return null;
  return new Refusal(
    'UNSUPPORTED',
    `"${text}" is ${kind}. toltrace holds metric (M), buttress (S) and trapezoidal (Tr) threads.`,
  );
}
