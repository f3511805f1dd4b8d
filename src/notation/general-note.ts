import type { Unit } from '../data/units.ts';
import type { Amount } from './callout.ts';

/** One line of a title block, such as ".XX ±.01". */
export interface TitleBlockLine {
  readonly of: 'lengths' | 'angles';
  /** How the sizes that it is for are written; an angle's line may be for any. */
  readonly decimals: Amount['decimals'] | 'any';
  readonly pair: readonly [Amount, Amount];
}

export interface GeneralNote {
  /** f, m, c or v. */
  readonly linear?: string;
  /** H, K or L. */
  readonly geometric?: string;
  readonly envelope: boolean;
  /** Another standard that was named, with the same values. */
  readonly equivalent?: string;
  readonly lines: readonly TitleBlockLine[];
  /** Where the note says what the drawing's dimensions are in. */
  readonly unit?: Unit;
  /** Standards that the note names, and that set no general tolerance. */
  readonly unused: readonly string[];
}

function amountText({ value, unit }: Amount): string {
  const minutes = Number((Math.abs(value) * 60).toFixed(6));
  const number = Math.abs(value)
    .toFixed(9)
    .replace(/\.?0+$/, '');
  if (unit === '°') return number.length > 8 ? `0°${minutes}'` : `${number}°`;
  return unit ? `${number} ${unit}` : number;
}

export function lineText({ of, decimals, pair }: TitleBlockLine): string {
  const pattern = typeof decimals === 'number' ? `X${decimals ? '.' : ''}${'X'.repeat(decimals)}` : 'FRACTIONS';
  const heading = of === 'lengths' ? pattern : decimals === 'any' ? 'ANGLES' : `${pattern}°`;
  const signed = pair.map((one) => `${one.value < 0 ? '-' : '+'}${amountText(one)}`).join('/');
  return `${heading} ${pair[0].value === -pair[1].value ? `±${amountText(pair[0])}` : signed}`;
}

/** The canonical form, which reads back as the same tolerances. */
export function noteText({ linear = '', geometric = '', envelope, lines, unit }: GeneralNote): string {
  const standard = linear || geometric ? [`ISO 2768-${linear}${geometric}${envelope ? '-E' : ''}`] : [];
  return [
    ...standard,
    ...lines.map(lineText),
    ...(unit ? [`DIMENSIONS IN ${unit === 'in' ? 'INCHES' : 'MM'}`] : []),
  ].join('; ');
}
