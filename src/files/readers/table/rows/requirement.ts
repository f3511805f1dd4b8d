import type { FileCharacteristic, FileLimits } from '../../../model.ts';
import type { Doubts } from '../columns/unread.ts';
import { amountIn, DIGITS, exact, plain, readAmount, refuseDate, Unreadable } from '../words/numbers.ts';
import { choiceHint } from '../words/roles.ts';
import { kindOf } from '../words/values.ts';
import { inUnit, limitsKind, type Measure, measureOf, UNIT_AT_END } from './measure.ts';
import type { Row } from './row.ts';
import { deviationsOf, limitsOf, type Zone, zoneIn, zoneInColumn } from './zone.ts';

export type Requirement = Pick<FileCharacteristic, 'callout' | 'limits' | 'rival' | 'barsNote' | 'note'> & {
  readonly measure: Measure;
};

const BARE_SIZE = new RegExp(
  String.raw`^(?:\d+ ?[x×] ?(?=\D)|\d+[x×] )?(?:S?[Øø⌀∅R]|dia\.?)? ?([+-]?${DIGITS}(?:e[+-]?\d+)?(?: ?[^\d\s.,+±/-]{1,6}| ?° ?\d\d? ?['′])?)$`,
  'i',
);
const SIZE_AND_MORE = new RegExp(
  String.raw`^(?:\d+ ?[x×] ?(?=\D)|\d+[x×] )?[Øø⌀∅R]? ?(-?${DIGITS}°?)(?= ?[±+]| [-0]| ?[a-zA-Z]{1,2}\d)`,
);
const MATERIAL = /^(MMC|LMC|RFS|Ⓜ|Ⓛ)$/i;
/** Calypso's way to say that a size has no tolerance. */
const NO_TOLERANCE = 999;
/** From this size on, a number beside "Flatness" could be the length that picks a general tolerance. */
const LEAST_LENGTH = 5;

function bareNumberIn(text: string): string | undefined {
  const digits = text.length < 100 ? BARE_SIZE.exec(plain(text))?.[1] : undefined;
  return digits !== undefined && amountIn(digits) ? digits : undefined;
}

/** The callout, and the tolerance that stands in its place beside a nominal size. */
function wording(row: Row): { text: string; zone?: Zone; tail?: string } {
  for (const role of ['callout', 'nominal', 'tolerance'] as const) refuseDate(row.field(role).cell, `The ${role}`);
  const [callout, nominal] = [row.text('callout'), row.text('nominal')];
  if (!nominal || callout === nominal) return { text: callout };
  if (!/\d/.test(callout)) return { text: nominal };
  const [one, other] = [callout, nominal].map((text) => amountIn(bareNumberIn(text) ?? '')?.value);
  if (/^[±+]/.test(plain(callout))) return { text: nominal, zone: zoneInColumn(row, 'callout'), tail: callout };
  if (other !== undefined && /^[a-z]{1,2}\d{1,2}$/i.test(callout) && !/^[MRC]/.test(callout))
    return { text: nominal, tail: callout };
  if (one === undefined) return { text: callout };
  if (other === undefined) return { text: nominal };
  if (one !== other) throw new Unreadable(`Its callout "${callout}" and its nominal size "${nominal}" differ.`);
  return { text: callout };
}

function nominalOf(row: Row, text: string, measure: Measure): number | undefined {
  for (const role of ['nominal', 'callout'] as const) {
    const { column, cell } = row.field(role);
    const digits = bareNumberIn(cell.text) ?? (cell.text === text ? SIZE_AND_MORE.exec(plain(text))?.[1] : undefined);
    if (!column || digits === undefined) continue;
    const amount = row.read({ text: digits, is: cell.is }, column, 'The nominal size');
    if (amount.unit && !amount.isOfHeading && amount.unit !== measure.unit) {
      throw new Unreadable(`Its nominal size is in ${amount.unit}, but the row is in ${measure.unit ?? 'no unit'}.`);
    }
    return inUnit(measure, amount, 'The nominal size');
  }
  return undefined;
}

/** A bonus in a column of its own says that the tolerance takes one. */
function materialCondition(row: Row, text: string): FileLimits['materialCondition'] {
  const words = [text, row.text('kind'), row.text('modifier'), row.label('name')].join(' ');
  if (/Ⓛ|\bLMC\b/i.test(words)) return 'LEAST';
  if (/\bRFS\b/i.test(words)) return undefined;
  const isMarked =
    /Ⓜ|\bMMC\b|\(M\)/i.test(words) || /^(m|x|y|yes|true|\d*[.,]?\d*[1-9]\d*)$/i.test(row.text('modifier'));
  return isMarked || amountIn(row.label('bonus'))?.value ? 'MAXIMUM' : undefined;
}

type Stated = Pick<Requirement, 'limits' | 'rival'>;

function statedLimits(row: Row, zone: Zone, text: string, measure: Measure): Stated {
  const nominal = nominalOf(row, text, measure);
  const [isUpperOpen, isLowerOpen] = [row.label('upper-bound') === '2', row.label('lower-bound') === '2'];
  const upper = zone.upper && !isUpperOpen ? inUnit(measure, zone.upper, 'The tolerance') : undefined;
  const lower = zone.lower && !isLowerOpen ? inUnit(measure, zone.lower, 'The tolerance') : undefined;
  const kind = limitsKind(measure);
  const within = (min?: number, max?: number): FileLimits => {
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
  if (zone.form === 'limits') return { limits: within(lower, upper) };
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
  if ((upper !== undefined || isUpperOpen) && (lower !== undefined || isLowerOpen)) return { limits };
  const doubt = `Its ${upper === undefined ? 'upper' : 'lower'} deviation is blank, which could mean zero or no limit. Write it in.`;
  return { limits, rival: { limits: within(from(lower), from(upper)), doubt } };
}

/** "500 ±20 N" or "58-62 HRC": a callout that is no length, and has its limits with it. */
function plainNumbers(row: Row, text: string, measure: Measure): FileLimits {
  const numbers = plain(text)
    .replace(UNIT_AT_END, '')
    .replace(/^(?!max|min)[\p{L} :]+ (?=[\d≤≥m])/iu, '')
    .replace(` ${measure.unit} `, ' ')
    .trim();
  const read = (digits: string): ReturnType<typeof readAmount> =>
    readAmount({ text: digits }, row.layout.mark, 'The number');
  const [, size, rest] = new RegExp(`^(-?${DIGITS}) ?([±+].*|(?<= )(?:0 ?/|-[\\d.,]+ ?/).*)$`).exec(numbers) ?? [];
  const zone = zoneIn(rest ?? numbers, read);
  const isRelative = /±.*%$/.test(text);
  if (!zone || zone.form !== (size ? 'deviations' : 'limits') || isRelative) {
    throw new Unreadable(
      `${measure.unit ? `Its unit is "${measure.unit}"` : 'It is no length'}, so it needs limits of its own, such as "500 ±20" or "58 - 62".`,
    );
  }
  const basic = size ? read(size).value : undefined;
  const [min, max] = [zone.lower, zone.upper].map(
    (end) => end && exact((basic ?? 0) + inUnit(measure, end, 'The tolerance')),
  );
  return { kind: 'NUMBER', basic, min, max, unitName: measure.unit };
}

/** What a kind or a unit in a column of its own makes of a bare number. */
function byKind(row: Row, text: string, measure: Measure): Pick<Requirement, 'callout' | 'limits'> {
  const { kind, unit } = measure;
  if (kind === 'NUMBER') return { callout: text, limits: plainNumbers(row, text, measure) };
  const [, digits, rest] = new RegExp(`^Ø?(${DIGITS})(.*)$`).exec(text) ?? [];
  if (digits === undefined) return { callout: text };
  if (kind === 'ANGLE')
    return {
      callout: /[°º]|deg|grad/i.test(text)
        ? text
        : text.replace(new RegExp(`${DIGITS}(?![\\d.,]* ?['′])`, 'g'), '$&°').replace(/(L ?= ?[\d.,]+)°/, '$1'),
    };
  if (kind === 'RADIUS') return { callout: `R${text}` };
  if (kind === 'CHAMFER' && !rest) return { callout: `chamfer ${text}` };
  if (kind !== 'GEOMETRIC' && kind !== 'ROUGHNESS') return { callout: text };
  const max = readAmount({ text: digits, is: row.field('callout').cell.is }, row.layout.mark, 'The tolerance').value;
  if (/^ ?[±+/-]/.test(rest ?? '') && kind === 'GEOMETRIC') return { callout: text };
  const isTolerance = /^( ?(mm|in|µm|max\.?|Ⓜ|Ⓛ|\([ML]\)|MMC|LMC|RFS)|[ |]+[A-Z]\b)*$/i.test(rest ?? '');
  if (
    !isTolerance ||
    (kind === 'GEOMETRIC' && (max === 0 ? !materialCondition(row, text) : max >= LEAST_LENGTH && unit !== 'in'))
  ) {
    throw new Unreadable(
      `Its "${text}" is not plainly the largest value allowed. Write the kind in the callout, as in "flatness max 0.05".`,
    );
  }
  return {
    callout: text,
    limits: { kind, max, materialCondition: kind === 'GEOMETRIC' ? materialCondition(row, text) : undefined },
  };
}

const DISAGREE = 'Its callout and its columns state different limits, and the verdict hangs on which is right.';

function agree(one?: FileLimits, other?: FileLimits): boolean {
  const same = (a?: number, b?: number): boolean => a === undefined || b === undefined || Math.abs(a - b) < 1e-9;
  return same(one?.min, other?.min) && same(one?.max, other?.max);
}

/** What the row's cells ask for: a callout for the grammar, or limits in numbers. */
export function requirementOf(row: Row, doubts: Doubts): Requirement {
  const { text, zone: beside, tail } = wording(row);
  const written = [row.text('tolerance'), row.text('plus-minus')];
  const inColumn = [zoneInColumn(row, 'tolerance'), zoneInColumn(row, 'plus-minus')];
  const zones = [limitsOf(row), deviationsOf(row), ...inColumn, beside].filter((zone) => zone !== undefined);
  const words = [row.text('class'), beside ? '' : tail, ...written.filter((_, at) => !inColumn[at])].filter(
    Boolean,
  ) as string[];
  const note = words.find((word) => /2768|^[fmcv]$/.test(word));
  const own = words.filter((word) => word !== note && !text.includes(word));
  const callout =
    own.length > 0 && !/\d/.test(text) && /^\d/.test(own[0] as string)
      ? own.join(' ')
      : [text, ...own].join(' ').trim();
  const measure = measureOf(row, text, zones.length > 0);
  const name = callout || row.label('name') || row.label('kind');

  const isReference =
    measure.kind === 'REFERENCE' || (zones.length === 0 && row.filled('axis').length > 0 && bareNumberIn(callout));
  if (isReference && zones.length === 0 && bareNumberIn(callout)) {
    if (doubts.barsNote) throw new Unreadable(doubts.barsNote);
    return {
      callout,
      limits: { kind: limitsKind(measure), unitName: measure.kind === 'NUMBER' ? measure.unit : undefined },
      measure,
    };
  }
  if (zones.length === 0) {
    if (doubts.barsCallout) throw new Unreadable(doubts.barsCallout);
    if (!callout) throw new Unreadable('The callout is empty.');
    const kind = row.text('kind');
    const barsKind =
      kind && !kindOf(kind)
        ? `Its kind "${kind}" is not known. Write the tolerance in the callout, or pass the column over with ${choiceHint('ignore', row.field('kind').column?.text ?? '')}.`
        : undefined;
    return { ...byKind(row, callout, measure), measure, note, barsNote: doubts.barsNote ?? barsKind };
  }

  const hasNominal = nominalOf(row, text, measure) !== undefined;
  const usable = zones.filter(({ form }) => hasNominal || form === 'limits');
  const all = (usable.length > 0 ? usable : zones).map((zone) => statedLimits(row, zone, text, measure));
  const full = all.filter(({ rival }) => !rival);
  const [first, ...others] = (full.length > 0 ? full : all) as [Stated, ...Stated[]];
  if (!others.every(({ limits }) => agree(limits, first.limits)))
    throw new Unreadable('Its columns state two tolerances that differ.');
  const [min, max] = (['min', 'max'] as const).map((end) =>
    [first, ...others].map(({ limits }) => limits?.[end]).find((value) => value !== undefined),
  );
  const limits = { ...(first.limits as FileLimits), min, max };
  const lacksColumn = (side: 'upper' | 'lower'): boolean =>
    (side === 'upper' ? (['upper', 'max'] as const) : (['lower', 'minus', 'min'] as const)).every(
      (role) => row.columns(role).length === 0,
    );
  if (doubts.barsOneLimit && lacksColumn('upper') !== lacksColumn('lower')) throw new Unreadable(doubts.barsOneLimit);
  const saysMore = /\d/.test(callout) && !bareNumberIn(callout) && measure.kind !== 'NUMBER';
  return {
    callout: name || 'own limits',
    limits,
    rival: first.rival ?? (saysMore ? { callout, doubt: DISAGREE } : undefined),
    measure,
  };
}
