import {
  dashBetweenNumbers,
  limitBetween,
  mixedFractionOrCount,
  numbersSideBySide,
  signedSize,
} from '../../rules/toltrace/number-readings.ts';
import { type Amount, amountsIn, type ClassedSize, type Dimension, type OwnTolerance } from '../callout.ts';
import { amount, negated, ratio, signed, times } from './amounts.ts';
import { calloutZones, seesClass, zones } from './classes.ts';
import { laterCount } from './counts.ts';
import type { Cursor } from './cursor.ts';
import { bracketed, deviation, deviations, deviationsOf, type OneLimit, oneLimit, oneLimitAfter } from './tolerance.ts';

type Mark = Dimension['mark'];

/** What the text around a dimension has said of it already. */
export interface Setting {
  readonly mark?: Mark;
  /** A deviation that stood above the size, and so came first in the text. */
  readonly raised?: Amount;
  /** A max or a min that stood before its name. */
  readonly limit?: OneLimit;
  /** Whether a whole number here could still be a count. */
  readonly mayCount?: boolean;
}

/** mark = "Ø" | "SØ" | "SR" | "□" | "R" | "C" */
export function mark(cursor: Cursor): Mark {
  const word = cursor.take('DIAMETER', 'SHAPE', 'RADIUS');
  if (word) return word.symbol === 'RADIUS' ? (mark(cursor) ?? 'RADIUS') : (word.symbol as Mark);
  return cursor.optional(() => {
    const letter = cursor.letters('R', 'C')?.toUpperCase();
    return (
      letter !== undefined &&
      cursor.sees('number', 'MAX', 'MIN', 'BELOW', 'ABOVE', '=') &&
      (letter === 'R' ? 'RADIUS' : 'CHAMFER')
    );
  });
}

/** As in ".25 DIA" and ".06 R". A small "rad" is left alone: it may be radians. */
function markAfter(cursor: Cursor): Mark {
  return cursor.optional((): Mark | false => {
    const isRadians = cursor.peek().text.startsWith('rad') && cursor.peek().text !== 'radius';
    const word = isRadians ? undefined : cursor.take('DIAMETER', 'SHAPE', 'RADIUS');
    const found = (word?.symbol as Mark) ?? (cursor.letters('R') === 'R' && !cursor.isInsideWord && 'RADIUS');
    return (!cursor.sees('number') || seesNextItem(cursor)) && found;
  });
}

/** The word after "12 deep" or "14 c'bore", where no size follows that it could name instead. */
export function nameAfter(cursor: Cursor): string | undefined {
  if (!cursor.sees('DEPTH', 'COUNTERBORE', 'COUNTERSINK', 'CHAMFER')) return undefined;
  return cursor.optional(() => {
    const { symbol } = cursor.take('DEPTH', 'COUNTERBORE', 'COUNTERSINK', 'CHAMFER') ?? {};
    const namesNext = cursor.ahead(() => {
      cursor.take(':', '=');
      oneLimit(cursor);
      return !cursor.ahead(() => laterCount(cursor)) && ((symbol !== 'DEPTH' && mark(cursor)) || cursor.sees('number'));
    });
    return !namesNext && symbol;
  });
}

/** Whether the number here is named by the word after it, as in "12 ±0.5 deep". */
export function seesNamedNumber(cursor: Cursor): boolean {
  return cursor.ahead(() => {
    if (!amount(cursor)) return false;
    if (!oneLimitAfter(cursor)) deviations(cursor);
    while (cursor.take('REMARK'));
    return nameAfter(cursor);
  });
}

/** Whether the number here starts a count, a chamfer, a roughness or a named size. */
function seesNextItem(cursor: Cursor): boolean {
  return (
    seesNamedNumber(cursor) ||
    cursor.ahead(() => laterCount(cursor)) ||
    cursor.ahead(() => amount(cursor) && cursor.take('ROUGHNESS') && !cursor.sees('number')) ||
    cursor.ahead(() => amount(cursor) && times(cursor) && amount(cursor)?.unit === '°')
  );
}

function limitsOf(first: Amount, second: Amount): OwnTolerance {
  const shared = (own: Amount, other: Amount): Amount => ({ ...own, unit: own.unit ?? other.unit });
  return { form: 'limits', pair: [shared(first, second), shared(second, first)] };
}

/** second limit = ["/" | "-" | "~"] [mark] amount. After a dash, the rules may find a deviation instead. */
function secondLimit(
  cursor: Cursor,
  from: number,
  first: Amount,
  { mark: own, mayCount }: Setting,
): OwnTolerance | undefined {
  const isAngle = first.unit === '°';
  return cursor.optional(() => {
    const firstText = cursor.written(from);
    const sign = cursor.take('/', '^', '-', 'TO');
    if (!sign && (!cursor.peek().spaced || seesNextItem(cursor))) return false;
    const start = cursor.at;
    const repeated = sign && mark(cursor);
    if (repeated && repeated !== own) return false;
    const second = (sign?.symbol === 'TO' && signed(cursor, isAngle)) || amount(cursor, isAngle);
    if (!second || (sign?.symbol !== 'TO' && second.value === 0)) return false;
    if (own === 'CHAMFER' && second.unit === '°') return false;
    const hasOtherDeviation = cursor.ahead(() => (cursor.take('/', '^') || true) && deviation(cursor, isAngle));
    if (sign?.symbol === '-' && (hasOtherDeviation || (second.unit === 'µm' && first.unit !== 'µm' && sign.spaced)))
      return false;
    if (sign?.symbol === 'TO' || (repeated && sign?.symbol === '-')) return limitsOf(first, second);
    const [secondText, isDash] = [cursor.written(start), sign?.symbol === '-'];
    const countable = mayCount === true && !own && first.decimals === 0 && !first.unit && first.value > 1;
    const rewrites = [
      `${firstText}~${secondText}`,
      isDash ? `${firstText} 0/-${secondText}` : `${firstText} ±${secondText}`,
      ...(countable ? [`${firstText}x ${secondText}`] : []),
    ];
    const [limits, deviated, count] = rewrites.map((text) => `"${text}"`);
    const other = `Write two limits as ${limits}${count ? `, a count as ${count}` : ''} and a deviation as ${deviated}.`;
    const alike = { 'same decimals': first.decimals === second.decimals && first.decimals !== 0 };
    const isSigned = first.value < 0 || (first.value === 0 && sign?.spaced && !cursor.tokens[start]?.spaced);
    const kind = isSigned ? 'coordinate' : countable ? 'count' : first.value === 0 ? 'zero' : 'size';
    const outcome = isDash
      ? cursor.choose(
          dashBetweenNumbers,
          {
            'goes on as a feature': cursor.sees('THROUGH', 'DEPTH') || cursor.ahead(() => times(cursor)),
            first: kind,
            second: second.value,
            'second/first': ratio(second.value, Math.abs(first.value)),
            ...alike,
          },
          { from, other, rewrites },
        )
      : cursor.choose(
          numbersSideBySide,
          {
            joint: sign ? 'slash' : 'space',
            'lesser/greater': ratio(Math.min(first.value, second.value), Math.max(first.value, second.value)),
            ...alike,
          },
          { from, other, rewrites },
        );
    return outcome === 'LIMITS' ? limitsOf(first, second) : deviationsOf(negated(second));
  });
}

/** "10 min 12 max" and "min 10, max 12" are two limits. */
function withOtherLimit(cursor: Cursor, first: Amount, limit: OneLimit, wordFirst: boolean): OwnTolerance {
  const both = cursor.optional(() => {
    cursor.take('/', ',', '-');
    const before = wordFirst ? oneLimit(cursor) : undefined;
    const second = amount(cursor);
    const other = before ?? (wordFirst ? undefined : oneLimitAfter(cursor));
    if (!second || !other || other.form === limit.form || other.excluded || limit.excluded) return false;
    return first.value < second.value === (limit.form === 'min') && limitsOf(first, second);
  });
  return both ?? limit;
}

/** As in "Ø8 MAX DEPTH 12" and "Ø20 MAX R0.5". A sign such as ↧ starts a part of its own. */
function seesWhatLimitMayPrecede(cursor: Cursor): boolean {
  const isWord = /^\p{L}/u.test(cursor.peek().text) && !cursor.sees('DIAMETER');
  const namesNumber = (): unknown =>
    (cursor.take('DEPTH', 'CHAMFER', 'ROUGHNESS') ?? mark(cursor)) && cursor.sees('number');
  return seesNamedNumber(cursor) || (isWord && cursor.ahead(() => namesNumber() && !laterCount(cursor)));
}

/** own tolerance = one limit | second limit | tolerance */
export function ownTolerance(
  cursor: Cursor,
  from: number,
  nominal: Amount,
  setting: Setting,
): OwnTolerance | undefined {
  const isAngle = nominal.unit === '°';
  if (setting.raised) {
    const lower = deviation(cursor, isAngle);
    if (lower) return deviationsOf(setting.raised, lower);
    throw cursor.unreadable('A deviation before the size needs the other one after it.');
  }
  const limit = oneLimitAfter(cursor);
  if (limit) {
    const own = withOtherLimit(cursor, nominal, limit, false);
    if (own === limit && seesWhatLimitMayPrecede(cursor)) {
      const [size, word] = [cursor.written(from, cursor.at - 1), cursor.written(cursor.at - 1)];
      cursor.choose(
        limitBetween,
        {},
        { from, other: 'Put a ";" on its other side.', rewrites: [`${size} ${word};`, `${size}; ${word}`] },
      );
    }
    return own;
  }
  // "Ø8 - 10 DEEP"
  const isParted = setting.mark === 'DIAMETER' && cursor.peek().spaced && cursor.peek(1).spaced;
  if (isParted && cursor.ahead(() => cursor.take('-') && seesNamedNumber(cursor))) return undefined;
  const own = secondLimit(cursor, from, nominal, setting) ?? deviations(cursor, isAngle);
  if (!own && cursor.take('PLUS_MINUS', '+')) throw cursor.unreadable('A deviation must follow its sign.');
  return own;
}

function classed(nominal: Amount, found: ClassedSize['zones']): ClassedSize[] {
  return (['hole', 'shaft'] as const).flatMap((side) =>
    found[side] ? { kind: 'FIT', nominal, side, zones: found } : [],
  );
}

/** A class in brackets after the deviations: "25 +0.021/0 (H7)". */
function classAfter(cursor: Cursor, stated: OwnTolerance): ClassedSize['zones'] | undefined {
  const found = cursor.optional(() => {
    const read = bracketed(cursor, () => (/^[^xXMRC]$/.test(cursor.peek().text) ? zones(cursor) : undefined));
    return read && !(read.hole && read.shaft) && !(read.hole ?? read.shaft)?.stated && read;
  });
  return found && { hole: found.hole && { ...found.hole, stated }, shaft: found.shaft && { ...found.shaft, stated } };
}

/** Bare deviations such as "+0.2 -0.05" look like a coordinate with one. */
function settleSign(cursor: Cursor, from: number, nominal: Amount, own: OwnTolerance | undefined): void {
  const [one, other] = own?.form === 'deviations' ? own.pair : [];
  const widest = one && other && one.value !== -other.value ? Math.max(Math.abs(one.value), Math.abs(other.value)) : 0;
  const facts = {
    plus: cursor.tokens[from]?.symbol === '+',
    toleranced: own !== undefined,
    'deviation/size': ratio(widest, Math.abs(nominal.value)),
  };
  cursor.choose(signedSize, facts, { from, other: '' });
}

/**
 * dimension = [one limit] [mark] [one limit] ["+" | "-"] amount [mark] (zones | [own tolerance] ["(" zone ")"])
 * A hole and shaft pair gives two.
 */
export function dimension(cursor: Cursor, setting: Setting = {}): (Dimension | ClassedSize)[] | undefined {
  return cursor.optional(() => {
    const from = cursor.at;
    let limit = setting.limit ?? oneLimit(cursor);
    let sign = mark(cursor) ?? setting.mark;
    limit ??= oneLimit(cursor);
    if (sign) cursor.take('=', ':');
    const start = cursor.at;
    const coordinate = sign ? undefined : signed(cursor);
    const nominal = coordinate ?? amount(cursor);
    if (!nominal) return undefined;
    const countable = setting.mayCount === true && start === from && !coordinate && !nominal.unit;
    if (countable && nominal.decimals === 'fraction' && cursor.tokens[start + 1]?.symbol === '-') {
      const other = `For a count, write "${cursor.written(start, start + 1)}x ${cursor.written(start + 2)}".`;
      cursor.choose(mixedFractionOrCount, { size: nominal.value }, { from, other });
    }
    sign ??= markAfter(cursor);
    // "Ø8 REAM H7" and "Ø8 THRU ±0.1"
    cursor.optional(
      () =>
        cursor.take('THROUGH', 'DRILLED') &&
        (cursor.sees('PLUS_MINUS') || (cursor.peek().text === 'H' && seesClass(cursor))),
    );
    const isEdge = (): boolean => sign === 'RADIUS' || sign === 'CHAMFER';
    const takesClass = !limit && !isEdge() && !coordinate && !setting.raised && nominal.unit !== '°';
    const isDepthNext = cursor.ahead(() => times(cursor) && (seesNamedNumber(cursor) || amount(cursor)?.unit === '°'));
    const found =
      takesClass && !isDepthNext && calloutZones(cursor, from, nominal, countable && !sign && nominal.decimals === 0);
    if (found) return classed(nominal, found);
    const own = limit
      ? withOtherLimit(cursor, nominal, limit, true)
      : ownTolerance(cursor, from, nominal, { ...setting, mark: sign, mayCount: countable });
    const after = takesClass && own && 'pair' in own && classAfter(cursor, own);
    if (after) return classed(nominal, after);
    if (coordinate) settleSign(cursor, start, nominal, own);
    sign ??= markAfter(cursor);
    const units = [nominal, ...amountsIn(own)].flatMap(({ unit }) => unit ?? []);
    const isAngle = units.includes('°');
    if (isAngle && (sign || units.some((unit) => unit !== '°'))) {
      throw cursor.refusal(from, `"${cursor.written(from)}" mixes an angle with a length.`);
    }
    const first = own?.form === 'limits' ? own.pair[0] : nominal;
    return [{ kind: isAngle ? 'ANGLE' : isEdge() ? 'EDGE' : 'SIZE', nominal: first, own, mark: sign }];
  });
}
