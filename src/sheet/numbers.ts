const DECIMAL = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d{1,2})?) ?(mm|°|º|deg|grad)?$/i;
const SEXAGESIMAL = /^(\d+) ?[°º] ?([0-5]?\d) ?['′’](?: ?([0-5]?\d(?:[.,]\d+)?) ?(?:["″”]|''))?$/;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}(?![\de])/i;

export type Reading = { readonly value: number; readonly unit?: 'mm' | '°' } | { readonly cause: string };

/** The mark that most of a sheet's numbers use, or "both" for a tie. */
export type DecimalMark = '.' | ',' | 'both';

export function decimalMarkOf(cells: readonly string[]): DecimalMark {
  const numbers = cells.filter((cell) => DECIMAL.test(cell));
  const count = (mark: string): number => numbers.filter((cell) => cell.includes(mark)).length;
  const lead = count('.') - count(',');
  return lead === 0 ? 'both' : lead > 0 ? '.' : ',';
}

/** Reads a number with either decimal mark. "1.250" among decimal commas may be 1250, and so is not read. */
export function readNumber(cell: string, usual: DecimalMark): Reading {
  const text = cell.replace(/[−–]/g, '-').replace(/\s+/g, ' ');
  const [, degrees, minutes, seconds = '0'] = SEXAGESIMAL.exec(text) ?? [];
  if (degrees) {
    const value = Number(degrees) + Number(minutes) / 60 + Number(seconds.replace(',', '.')) / 3600;
    return { value: Number(value.toFixed(10)), unit: '°' };
  }
  const [, digits, unit] = DECIMAL.exec(text) ?? [];
  const value = Number(digits?.replace(',', '.'));
  if (!digits || !Number.isFinite(value)) return { cause: 'is not one number in mm or degrees, such as 25.012' };
  const mark = MAYBE_THOUSANDS.exec(digits)?.[1];
  if (mark && mark !== usual) {
    return {
      cause: `may be ${value} or ${digits.replace(mark, '')}, as the sheet mixes decimal points and commas. Use one mark, and none for thousands`,
    };
  }
  return { value, unit: unit === undefined ? undefined : unit.toLowerCase() === 'mm' ? 'mm' : '°' };
}
