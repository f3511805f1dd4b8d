import type { Characteristic, ExplicitLimits } from '../../../../inspection/model.ts';
import { numbersAt } from '../columns/column.ts';
import type { Doubts } from '../columns/unread.ts';
import { type Amount, amountIn, exact, plain, Unreadable } from '../words/numbers.ts';
import { choiceHint, type Role } from '../words/roles.ts';
import { inUnit, limitsKind, type Measure } from './measure.ts';
import { bareNumberIn, nominalOf } from './nominal.ts';
import type { Row } from './row.ts';
import type { Zone } from './zone.ts';

const MATERIAL = /^(MMC|LMC|RFS|Ⓜ|Ⓛ)$/i;
/** Calypso's way to say that a size has no tolerance. */
const NO_TOLERANCE = 999;

/** A bonus in a column of its own says that the tolerance takes one. */
export function materialCondition(row: Row, text: string): ExplicitLimits['materialCondition'] {
  const words = [text, row.text('kind'), row.text('modifier'), row.label('name')].join(' ');
  if (/Ⓛ|\bLMC\b/i.test(words)) return 'LEAST';
  if (/\bRFS\b/i.test(words)) return undefined;
  const isMarked =
    /Ⓜ|\bMMC\b|\(M\)/i.test(words) || /^(m|x|y|yes|true|\d*[.,]?\d*[1-9]\d*)$/i.test(row.text('modifier'));
  return isMarked || amountIn(row.label('bonus'))?.value ? 'MAXIMUM' : undefined;
}

type Stated = Pick<Characteristic, 'limits' | 'rival'>;

function statedLimits(row: Row, zone: Zone, text: string, measure: Measure): Stated {
  const nominal = nominalOf(row, text, measure);
  const [isUpperOpen, isLowerOpen] = [row.label('upper-bound') === '2', row.label('lower-bound') === '2'];
  const endAt = (end: Amount): number =>
    end.unit === '%' && measure.unit !== '%' && zone.form !== 'limits' && nominal
      ? exact((Math.abs(nominal) * end.value) / 100)
      : inUnit(measure, end, 'The tolerance');
  if (measure.unit === '%' && /±.*%$/.test(plain(row.text('tolerance') || row.text('plus-minus'))))
    throw new Unreadable('Its tolerance could be in points, or a share of its nominal value. Give its limits.');
  const upper = zone.upper && !isUpperOpen ? endAt(zone.upper) : undefined;
  const lower = zone.lower && !isLowerOpen ? endAt(zone.lower) : undefined;
  const kind = limitsKind(measure);
  const within = (min?: number, max?: number): ExplicitLimits => {
    if (min !== undefined && max !== undefined && min > max)
      throw new Unreadable(`Its lower limit ${min} is above its upper limit ${max}.`);
    return { kind, basic: nominal, min, max, unitName: kind === 'NUMBER' ? measure.unit : undefined };
  };
  const isMachine = row.columns('axis').length > 0;
  const isIdle =
    zone.form === 'deviations' && upper === -(lower ?? Number.NaN) && (upper === 0 || upper === NO_TOLERANCE);
  if (isIdle && isMachine) return { limits: within() };
  if (isIdle && upper === 0 && kind !== 'NUMBER') throw new Unreadable('Both of its deviations are zero.');

  const isFromZero = zone.form === 'limits' || !nominal || (zone.form === 'amount' && measure.kind === 'GEOMETRIC');
  const isFormError =
    measure.kind === 'GEOMETRIC' ||
    MATERIAL.test(text) ||
    (nominal === 0 && lower === undefined && zone.form === 'deviations');
  if (kind === 'SIZE' && isFormError && isFromZero && upper !== undefined && !lower) {
    return { limits: { kind: 'GEOMETRIC', max: upper, materialCondition: materialCondition(row, text) } };
  }
  if (zone.form === 'limits' || (zone.form === 'amount' && kind === 'ROUGHNESS' && !nominal))
    return { limits: within(lower, upper) };
  if (nominal === undefined) {
    throw new Unreadable(
      `It has a tolerance, but no nominal size to take it from. Name that column, as with ${choiceHint('nominal', 'HEADING')}.`,
    );
  }
  const from = (deviation?: number): number | undefined =>
    deviation === undefined ? undefined : exact(nominal + deviation);
  if (zone.form === 'amount') {
    const [width = 0, heading] = [upper, row.field('tolerance').column?.text ?? ''];
    const doubt = `Its tolerance ${width} could be ± or the whole width. If it is ±, give ${choiceHint('plus-minus', heading)}.`;
    return {
      limits: within(from(-width), from(width)),
      rival: { limits: within(from(-width / 2), from(width / 2)), doubt },
    };
  }
  const limits = within(from(lower ?? (isLowerOpen ? undefined : 0)), from(upper ?? (isUpperOpen ? undefined : 0)));
  if (zone.signDoubt && lower !== undefined)
    return { limits, rival: { limits: within(from(-lower), from(upper)), doubt: zone.signDoubt } };
  if ((upper !== undefined || isUpperOpen) && (lower !== undefined || isLowerOpen)) return { limits };
  const doubt = `Its ${upper === undefined ? 'upper' : 'lower'} deviation is blank, which could mean zero or no limit. Write it in.`;
  return { limits, rival: { limits: within(from(lower), from(upper)), doubt } };
}

/** Whole deviations with no unit may be micrometres if they are large for the size, and the readings use next to none of them. */
function inMicrometres(row: Row, { form, upper, lower }: Zone, limits: ExplicitLimits): Stated['rival'] {
  const [{ kind, basic }, ends] = [limits, [upper, lower].filter((end) => end !== undefined)];
  if (
    kind !== 'SIZE' ||
    !basic ||
    form === 'limits' ||
    ends.some(({ value, unit }) => unit || !Number.isInteger(value))
  )
    return undefined;
  const largest = Math.max(...ends.map(({ value }) => Math.abs(value)));
  const isLarge = largest >= Math.abs(basic) || (largest >= 3 && largest > Math.abs(basic) / 10);
  const reach = isLarge ? largest / 20 : largest >= 6 ? largest / 100 : 0;
  const isClose = numbersAt(row.line, row.columns('measured')).some(
    (value) => Math.abs(value - basic) < reach && (isLarge || !Number.isInteger(exact(value * 10))),
  );
  if (!isClose) return undefined;
  const [min, max] = [limits.min, limits.max].map((end) =>
    end === undefined ? end : exact(basic + (end - basic) / 1000),
  );
  const doubt = `Its deviation ${largest} has no unit, and could be in µm. Write the unit in the heading, as in "Tolerance (µm)" or "Tolerance (mm)".`;
  return { limits: { ...limits, min, max }, doubt };
}

function agree(one?: ExplicitLimits, other?: ExplicitLimits): boolean {
  const same = (a?: number, b?: number): boolean => a === undefined || b === undefined || Math.abs(a - b) < 1e-9;
  return same(one?.min, other?.min) && same(one?.max, other?.max);
}

/** The limits that a row's columns give. Where several give them, they must agree. */
export function limitsIn(row: Row, zones: readonly Zone[], text: string, measure: Measure, doubts: Doubts): Stated {
  const nominal = nominalOf(row, text, measure);
  const usable = zones.filter(({ form }) => nominal !== undefined || form === 'limits');
  const all = (usable.length > 0 ? usable : zones).map((zone) => statedLimits(row, zone, text, measure));
  const sure = all.filter(({ rival }) => !rival);
  const ways = sure.length > 0 ? sure : all;
  const [first] = ways as [Stated];
  if (!ways.every(({ limits }) => agree(limits, first.limits)))
    throw new Unreadable('Its columns state two tolerances that differ.');
  const [min, max] = (['min', 'max'] as const).map((end) =>
    ways.map(({ limits }) => limits?.[end]).find((value) => value !== undefined),
  );
  const limits = { ...(first.limits as ExplicitLimits), min, max };
  const isLone = zones.length === 1 && limits.kind !== 'GEOMETRIC' && amountIn(row.text('tolerance'));
  if (isLone && doubts.barsOneLimit) throw new Unreadable(doubts.barsOneLimit);
  const scaled = zones.length === 1 ? inMicrometres(row, zones[0] as Zone, limits) : undefined;
  if (scaled && first.rival) throw new Unreadable(scaled.doubt);
  if (scaled) return { limits, rival: scaled };
  const has = (...roles: Role[]): boolean => roles.some((role) => row.columns(role).length > 0);
  if (has('upper', 'max') === has('lower', 'minus', 'min')) return { limits, rival: first.rival };
  if (doubts.barsOneLimit) throw new Unreadable(doubts.barsOneLimit);
  // With no column for the other limit, nothing says how far from its nominal size a value may lie.
  const closed = { ...limits, min: min ?? nominal, max: max ?? nominal };
  if (
    first.rival ||
    !nominal ||
    limits.kind === 'GEOMETRIC' ||
    !bareNumberIn(text) ||
    !((closed.min ?? 0) < (closed.max ?? 0))
  )
    return { limits, rival: first.rival };
  return {
    limits,
    rival: {
      limits: closed,
      doubt: 'It lies on the side of its nominal size for which the table has no limit. Add that column.',
    },
  };
}
