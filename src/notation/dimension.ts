import { checkNumber } from '../trace/checked-input.ts';
import { Refusal } from '../trace/refusal.ts';
import { type Scanner, token } from './scanner.ts';

/** Signed deviations, in the unit of the dimension. A missing one is an open limit, as in `R0.5 max`. */
export interface OwnTolerance {
  readonly lower?: number;
  readonly upper?: number;
}

/** Reads an unsigned amount, or gives null. */
type TakeAmount = (scanner: Scanner) => number | null;

const PLAIN = token('#');
const MILLIMETRES = token('mm');
const DEGREES = token('# (?:[°º˚]|deg)');
const MINUTES = token(`# ['′’](?!['′’])`);
const SECONDS = token(`# (?:["″”]|['′’]{2})`);
const PLUS_MINUS = token(String.raw`(?:±|\+ / -|\+-)`);
const SIGN = token('([+-])');
const ZERO = token(String.raw`0(?:\.0+)?°?(?![\d.'′])`);
const SLASH = token('/');
const ONE_LIMIT = token(String.raw`(max|min)\.?`);

export function takeLength(scanner: Scanner): number | null {
  const [digits] = scanner.take(PLAIN) ?? [];
  scanner.take(MILLIMETRES);
  return digits === undefined ? null : Number(digits);
}

export function takeAngle(scanner: Scanner): number | null {
  const [degrees, minutes, seconds] = [DEGREES, MINUTES, SECONDS].map((part) => scanner.take(part)?.[0]);
  if ((degrees ?? minutes ?? seconds) === undefined) return null;
  return Number(degrees ?? 0) + Number(minutes ?? 0) / 60 + Number(seconds ?? 0) / 3600;
}

/** `±0.1`, `+0.2/-0.1`, `+0.1 0`, `-0.1` (the other deviation is 0) or `max`. */
export function takeOwnTolerance(scanner: Scanner, takeAmount: TakeAmount, unit: 'mm' | '°'): OwnTolerance | undefined {
  const amount = (): number => {
    const { read } = scanner;
    const number = takeAmount(scanner);
    if (number === null) throw new Refusal('UNREADABLE', `A deviation in ${unit} must follow "${read}".`);
    return checkNumber('The deviation', number, unit, { zero: true });
  };
  const deviation = (): number | null => {
    const [sign] = scanner.take(SIGN) ?? [];
    if (sign) return sign === '-' ? -amount() : amount();
    return scanner.take(ZERO) ? 0 : null;
  };
  const [limit] = scanner.take(ONE_LIMIT) ?? [];
  if (limit) return limit.toLowerCase() === 'max' ? { upper: 0 } : { lower: 0 };
  if (scanner.take(PLUS_MINUS)) {
    const half = amount();
    return ordered(half, -half);
  }
  const first = deviation();
  if (first === null) return undefined;
  const hasSlash = scanner.take(SLASH) !== null;
  const second = deviation();
  if (second === null && hasSlash) throw new Refusal('UNREADABLE', 'The deviation after the "/" needs its sign.');
  return ordered(first, second ?? 0);
}

function ordered(one: number, other: number): OwnTolerance {
  if (one === other) throw new Refusal('UNREADABLE', 'The two deviations are equal, which leaves no tolerance.');
  return { lower: Math.min(one, other), upper: Math.max(one, other) };
}
