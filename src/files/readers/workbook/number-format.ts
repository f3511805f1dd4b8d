import { dateFromSerial, format, isDateFormat, isValidFormat, tokenize } from 'numfmt';
import type { Cell } from '../grid.ts';

/** What a cell shows of its value. */
export interface NumberFormat {
  readonly number: (value: number) => Cell;
  readonly text: (value: string) => string;
}

const BUILT_IN: Readonly<Record<number, string>> = {
  2: '0.00',
  4: '0.00',
  9: '0%',
  10: '0.00%',
  39: '0.00',
  40: '0.00',
};
/** Those from 27 on are the dates of East Asian and Thai editions. */
const DATE_IDS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;
const DIGIT_TOKENS = ['ZERO', 'HASH', 'QMARK', 'POINT', 'GROUP', 'SCALE', 'COMMA', 'GENERAL', 'EXP', 'SLASH', 'DIGIT'];
const MARKED = /^(.*)\ue000(\d+)\ue001.*\ue002(.*)$/s;

/** A spreadsheet keeps 15 digits; the rest is the noise of binary arithmetic. */
function digitsOf(value: number, leastDecimals: number): string {
  const stored = Number(value.toPrecision(15));
  const padded = stored.toFixed(Math.min(leastDecimals, 20));
  return Number(padded) === stored ? padded : String(stored);
}

function dateCell(serial: number, is1904: boolean): Cell {
  const [year = 0, month = 1, ...rest] = dateFromSerial(serial + (is1904 ? 1462 : 0));
  const text = new Date(Date.UTC(year, month - 1, ...rest)).toJSON() ?? 'invalid date';
  return { text: text.replace('T00:00:00.000Z', ''), is: 'date' };
}

/**
 * The format with a mark round the digits of each section, so that the library picks the section and writes the words,
 * and the stored number can take the place of the rounded one. Undefined where words stand between the digits.
 */
function withDigitsMarked(code: string): string | undefined {
  const sections: ReturnType<typeof tokenize>[] = [[]];
  for (const token of tokenize(code)) token.type === 'BREAK' ? sections.push([]) : sections.at(-1)?.push(token);
  const marked = sections.map((tokens) => {
    const raw = (from: number, to?: number): string =>
      tokens
        .slice(from, to)
        .map((token) => token.raw)
        .join('');
    const isDigit = tokens.map(({ type }) => DIGIT_TOKENS.includes(type));
    const [first, last] = [isDigit.indexOf(true), isDigit.lastIndexOf(true)];
    if (first < 0) return raw(0);
    if (tokens.slice(first, last).some((token, at) => !isDigit[first + at] && /[^\s\\]/.test(token.raw)))
      return undefined;
    const decimals = /\.(0*)/.exec(raw(first, last + 1))?.[1]?.length ?? 0;
    return `${raw(0, first)}"\ue000${decimals}\ue001"0"\ue002"${raw(last + 1)}`;
  });
  return marked.includes(undefined) ? undefined : marked.join(';');
}

function shown(value: number, code: string, marked: string | undefined): string {
  if (marked === undefined) return format(code, value);
  const [, before, decimals, after = ''] = MARKED.exec(format(marked, value)) ?? [];
  if (before === undefined) return digitsOf(value, 0);
  const isPercent = after.includes('%') && tokenize(code).some(({ type }) => type === 'PERCENT');
  const digits = digitsOf(isPercent ? value * 100 : value, Number(decimals));
  // A format may show the sign as a colour or as brackets; the stored sign is the one that counts.
  return value < 0 ? before.replace(/[-−(]/g, '') + digits + after.replace(/[-)]\s*$/, '') : before + digits + after;
}

export function numberFormat(id: number, custom: string | undefined, is1904: boolean): NumberFormat {
  const code = custom ?? BUILT_IN[id] ?? 'General';
  const text = (value: string): string => value;
  if (!isValidFormat(code))
    return { number: (value) => ({ text: `${value} under the unreadable format ${code}` }), text };
  const isDate = custom === undefined ? DATE_IDS.some(([from, to]) => id >= from && id <= to) : isDateFormat(code);
  if (isDate) return { number: (value) => dateCell(value, is1904), text };
  if (/^(General|@)$/i.test(code)) return { number: (value) => ({ text: digitsOf(value, 0), is: 'number' }), text };
  const marked = withDigitsMarked(code);
  return {
    number: (value) => ({ text: shown(value, code, marked), is: 'number' }),
    text: code.includes('@') ? (value) => format(code, value) : text,
  };
}
