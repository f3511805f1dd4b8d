import { readNumber } from '../../notation/cells/value.ts';
import { checkQuota, FILE_QUOTAS } from '../quotas.ts';

/** What keeps one characteristic or one reading from a verdict. The rest of the file is still read. */
export class Problem {
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}

export function orProblem<Result>(read: () => Result): Result | { problem: string } {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof Problem) return { problem: thrown.message };
    throw thrown;
  }
}

export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

/** A name or a number, which a report may repeat. */
export function checkedText(text: string, subject: string): string {
  checkQuota(text.length, { ...FILE_QUOTAS.cellLength, of: 'characters in one value' }, subject);
  return text;
}

export function statedNumber(text: string, name: string): number {
  const number = readNumber(text);
  if (number === undefined) throw new Problem(`${name} is ${quoted(text)}, which is not a number.`);
  return number;
}

/** Without the noise of binary arithmetic, which is relative to the greatest operand. */
export function denoised(result: number, ...operands: number[]): number {
  if (!Number.isFinite(result)) throw new Problem('A number is too large.');
  const greatest = Math.max(Math.abs(result), ...operands.map(Math.abs));
  const decimals = 14 - Math.floor(Math.log10(greatest));
  return Number(decimals >= 0 && decimals <= 100 ? result.toFixed(decimals) : result.toPrecision(15)) + 0;
}

export function sum(one: number, other: number): number {
  return denoised(one + other, one, other);
}

/** The first bytes as Latin text, whatever the encoding, for telling formats apart. */
export function opening(bytes: Uint8Array): string {
  const head = bytes.subarray(0, 16_384).filter((byte) => byte > 0 && byte < 0x80);
  return String.fromCharCode(...head).trimStart();
}
