import { Refusal } from '../trace/refusal.ts';

/** The limits of a force, a hardness or a count. No standard is behind them, so they have no trace. */
export interface NumberLimits {
  readonly basic: number | null;
  readonly min: number | null;
  readonly max: number | null;
  readonly unit: string | null;
}

/** As many as a binary number keeps of any decimal one. */
const DIGITS = 15;
/** Differences and percentages of such numbers are still finite. */
const LARGEST = 1e100;

/** Without the noise of a binary sum such as 0.7 + 0.1. */
export function plainNumber(name: string, number: number): number {
  if (Math.abs(number) <= LARGEST) return Number(number.toPrecision(DIGITS));
  throw new Refusal('OUT_OF_SCOPE', `${name} is ${number}, which is too large: the limit is ${LARGEST}.`);
}

function placeOfLastDigit(number: number): number {
  const [digits = '', exponent] = Math.abs(number).toExponential().split('e');
  return Number(exponent) - Math.max(digits.length - 2, 0);
}

/** As on paper: 80 - 79.9 is 0.1. */
export function difference(one: number, other: number): number {
  const noisy = one - other;
  if (noisy === 0) return 0;
  const first = Math.floor(Math.log10(Math.abs(noisy)));
  const digits = first - Math.min(placeOfLastDigit(one), placeOfLastDigit(other)) + 1;
  return Number(noisy.toPrecision(Math.min(Math.max(digits, 1), DIGITS)));
}
