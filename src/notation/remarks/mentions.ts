import { attempt, Refusal } from '../../trace/refusal.ts';
import { anyWordOf } from '../cells/fold.ts';
import { readTolerance, type WrittenTolerance } from '../cells/tolerance.ts';
import { isLength, type LengthUnitName, readUnit } from '../cells/unit.ts';
import { readNumber, readValue, type Value } from '../cells/value.ts';
import { plainSigns } from '../symbols/plain.ts';
import { NOT_OF_THE_PART, OTHER_SUBJECTS } from './labels.ts';

/** A number in free text that could be a measurement. */
export interface MentionedValue extends Value {
  readonly text: string;
  /** Whether it has a sign, and so could be a deviation. */
  readonly isSigned: boolean;
  /** Whether it follows a word such as "actual", and so is a measurement however far it lies from the size. */
  readonly isCalledMeasured?: boolean;
}

export interface MentionedUnit {
  readonly unit: LengthUnitName;
  /** Whether it is said to be the unit of the tolerances. */
  readonly isOfTolerances: boolean;
}

const NUMBER = String.raw`(?:\d+(?:[.,]\d+)?|\.\d+)`;
const UNIT = String.raw`(?: ?(?:°[CF]?|%|"|\p{L}{1,11}(?!\p{L})))?`;
const DATE_OR_TIME = /\d{1,4}([-./])\d\d?\1\d{1,4}(?![.,]?\d)|\d\d?:\d\d(:\d\d)?|\b(?:on|am|vom) \d\d?\.\d\d?\b/gi;
const VALUE = new RegExp(
  String.raw`(?<![\d\p{Script=Latin}_#.])(?<!\p{Script=Latin}-)([ØRDdLXYZ]?)((?<![\d°"])[+-])?(${NUMBER})(?!\d|\.\d)(${UNIT})`,
  'gu',
);
const TOLERANCE = new RegExp(
  String.raw`(?:(${NUMBER}) ?)?(± ?${NUMBER}|(?<![\d.,])(?:[+-]${NUMBER}|0) ?\/? ?[+-]${NUMBER}|[+-]${NUMBER} ?\/ ?0(?![.,]?\d))(${UNIT})`,
  'gu',
);
const ONE_LIMIT = new RegExp(
  String.raw`(?:(?<![\p{L}/])(?:max|min)(?:imum|\.)?|[≤≥]) ?${NUMBER}${UNIT}|(?<![\d.,])${NUMBER} ?(?:mm )?(?:max|min)(?!\p{L})`,
  'giu',
);
const TWO_LIMITS = new RegExp(
  String.raw`(?<=\b(?:limits?|tol|tolerance|spec|says|toleranz|soll)\b[ .:=]{1,3})${NUMBER} ?[-~] ?${NUMBER}`,
  'giu',
);
const FIT_CLASS = /(?<=^|[\s\d])(?:H(?:[5-9]|1[0-3])|[fghkmnp][5-9]|h1[0-3]|[FGKNP][6-9]|[jJ][sS][5-9]|e[7-9]|d9)\b/;
const LIMIT_WORD =
  /(?<!\p{L})((min|max)(imum|imal)?|at (least|most)|not? (to exceed|(more|less) than)|мин|макс|не (более|менее))(?!\p{L})|mindest|höchst|m(in|ax)imal|größtmaß|kleinstmaß|最[小大]|以[上下]|최[소대]/iu;
const SIGNED_AMOUNT = /± ?[\d.,]|(^|[\s/(])[+-] ?0?[.,]\d|\d ?\+ ?0?[.,]\d|[<>≤≥] ?\d|\d ?(max|min)\b/i;

const ANOTHER_SUBJECT = new RegExp(anyWordOf(OTHER_SUBJECTS), 'iu');
const AFTER_ANOTHER_SUBJECT = new RegExp(
  `${anyWordOf(NOT_OF_THE_PART)}(?: no| nr| of| is)?[ .:=#Ø]*(?:[\\d.,]+ ?/ ?)?$`,
  'iu',
);
const MEASURING_WORDS = `measured | measures | measurement | actual | reads | reading | read | found | recheck | rechecked | remeasured
  | retest | other end | ist | istwert | istmaß | gemessen | nachgemessen | messwert | 実測 | 实测`;
const MEASURING_WORD = new RegExp(anyWordOf(MEASURING_WORDS), 'iu');
const AFTER_A_MEASURING_WORD = new RegExp(
  `${anyWordOf(`${MEASURING_WORDS} | value | is | was | now | got | end | side | result | also | max | min | ende`)}[ .:=]*$`,
  'iu',
);
/** Words after a number that make it a count, a time, a weight or a place on the part. */
const NO_SIZE = /^ ?(x|×|g|h|s|v|c|k|sec|hrs?|hours?|minutes?|days?|times|places|points|parts|pieces|of|mal|rpm)$/i;
const PLACE_ON_THE_PART = /^ (from|above|below|apart|vom|von)\b/i;
const LONGEST_REMARK = 2000;

function knownUnit(written: string, rest: string): string | undefined {
  const text = written.trim();
  // "in" is a unit only where no word follows it.
  return text === 'in' && /^ \p{L}/u.test(rest) ? undefined : readUnit(text);
}

/** What stands just before a place in a text. It is short, so that a pattern that ends there takes constant time. */
function leadTo(text: string, at: number): string {
  return text.slice(Math.max(0, at - 30), at);
}

/**
 * The numbers of a remark that could be measurements. Dates, codes, counts and numbers of something else, such as
 * "gauge 10.2", are left out. A whole number needs a unit, a Ø or a word such as "measured", or must be the whole text.
 */
export function valuesIn(remark: string): MentionedValue[] {
  const whole = readValue(remark);
  if (whole) return [{ ...whole, text: remark, isSigned: /^[+-]/.test(remark) }];
  const text = plainSigns(remark)
    .replace(DATE_OR_TIME, ' ')
    .replace(TOLERANCE, ' ')
    .replace(/(?<=\.\d+),(?=\d)/g, ' ');
  return [...text.matchAll(VALUE)].flatMap(
    ({ 0: all, 1: mark, 2: sign = '', 3: digits = '', 4: after = '', index }) => {
      const lead = leadTo(text, index);
      const rest = text.slice(index + all.length, index + all.length + 10);
      const unit = knownUnit(after, rest);
      const isJoinedToWord = !unit && /^\p{Script=Latin}/u.test(after);
      if (isJoinedToWord || NO_SIZE.test(after) || AFTER_ANOTHER_SUBJECT.test(lead)) return [];
      if (PLACE_ON_THE_PART.test(unit ? rest : after + rest)) return [];
      const isTelling = /[.,]/.test(digits) || unit !== undefined || mark === 'Ø' || AFTER_A_MEASURING_WORD.test(lead);
      const value = readNumber(sign + digits);
      if (!isTelling || value === undefined) return [];
      const isCalledMeasured =
        /[.,]/.test(digits) && /(?:^|[,;] )(actual|measured|istwert|gemessen)[ :=]+$/i.test(lead);
      return { value, unit, text: sign + digits, isSigned: sign !== '', isCalledMeasured };
    },
  );
}

/** The tolerances of a remark, but not those of something else, such as "uncertainty ±0.002". */
export function tolerancesIn(remark: string): WrittenTolerance[] {
  const text = plainSigns(remark.slice(0, LONGEST_REMARK))
    .replace(DATE_OR_TIME, ' ')
    .replace(/\bUSL\b[:=]?/g, 'max')
    .replace(/\bLSL\b[:=]?/g, 'min');
  const found = [TOLERANCE, ONE_LIMIT, TWO_LIMITS].flatMap((pattern) => [...text.matchAll(pattern)]);
  return found.flatMap(({ 0: all, index }) => {
    if (ANOTHER_SUBJECT.test(leadTo(text, index).split(/[,;]/).at(-1) ?? '')) return [];
    const [, numbers = all, word = ''] = /^(.*\d) ?(\D*)$/.exec(all) ?? [];
    const isKept = /^(mm )?(max|min)$/i.test(word) || readUnit(word) !== undefined;
    if (!isKept && NO_SIZE.test(word)) return [];
    const tolerance = attempt(() => readTolerance(isKept && word !== 'in' ? all : numbers));
    return tolerance instanceof Refusal ? [] : (tolerance ?? []);
  });
}

/** The H7 of "Bore H7". Only the usual classes are found, as other pairs of a letter and a digit are mostly labels. */
export function fitClassIn(text: string): string | undefined {
  return FIT_CLASS.exec(text)?.[0];
}

/** The same, but not the class or the number of a gauge. */
export function fitClassOfPart(remark: string): string | undefined {
  return ANOTHER_SUBJECT.test(remark) ? undefined : fitClassIn(remark);
}

/** Whether a name or a remark says anything of a tolerance: "Bore H7", "Min wall", "±0.1". */
export function mentionsTolerance(text: string): boolean {
  const short = text.slice(0, LONGEST_REMARK);
  return SIGNED_AMOUNT.test(plainSigns(short)) || LIMIT_WORD.test(short) || FIT_CLASS.test(short);
}

const OF_TOLERANCES = /tol|deviation|\bdev\b|limits|allowance|abma|abweich|écart|公差|偏差|공차|допуск|отклон/i;
const OF_SURFACES = /roughness|\bR[az]\b|finish|coating|plating|rauh|schicht|粗/i;
const UNIT_WORD = /[\p{Script=Latin}\p{Script=Cyrillic}µ]+|微米|英寸|毫米/gu;
const THOUSANDTHS = /(?:[x×*] ?|\bin |\bunits?\W{1,3}(?:of )?)(?:0?[.,]001|1\/1000)(?!\d)|thousandths|tausendstel/i;
const HUNDREDTHS =
  /(?:[x×*] ?|\bin |\bunits?\W{1,3}(?:of )?)(?:0?[.,]01|1\/100)(?!\d)|hundredths|hundertstel|[:：(（] ?丝(?!\p{L})/iu;

function unitsInClause(clause: string): LengthUnitName[] {
  // A scale is neither of these units, but like them it makes every figure smaller.
  if (THOUSANDTHS.test(clause) || HUNDREDTHS.test(clause)) return [/inch|"/i.test(clause) ? 'thou' : 'µm'];
  if (/\bin mi[ck]romet(er|re)/i.test(clause)) return ['µm'];
  return [...clause.matchAll(UNIT_WORD)].flatMap(({ 0: word, index }) => {
    const isAfterNumber = /\d ?$/.test(leadTo(clause, index));
    const isPlainWord = /^(m|in|mil|um)$/i.test(word) && !/(^|[:=([]|\bin|\bunits?) ?$/i.test(leadTo(clause, index));
    const isPreposition = /^in$/i.test(word) && /^ \S/.test(clause.slice(index + 2, index + 4));
    const unit = isAfterNumber || isPlainWord || isPreposition || /^m$|^MIL$/i.test(word) ? undefined : readUnit(word);
    return isLength(unit) ? unit : [];
  });
}

/** The units of length that a text names by themselves, as in "Tolerances in microns", and not after a number. */
export function unitsIn(remark: string): MentionedUnit[] {
  return plainSigns(remark.slice(0, LONGEST_REMARK))
    .split(/[;\n]|[,.] | and | und /)
    .filter((clause) => OF_TOLERANCES.test(clause) || !(OF_SURFACES.test(clause) || ANOTHER_SUBJECT.test(clause)))
    .flatMap((clause) => unitsInClause(clause).map((unit) => ({ unit, isOfTolerances: OF_TOLERANCES.test(clause) })));
}

const STATED_UNIT =
  /(?:\b(?:units?|einheit)|単位|单位|단위)[ :=：]+(\S+)|\b(?:dimensions|values|maße)(?: are)? in (\S+)/i;

/** The unit of every length, from a line such as "Units: inch" or "All dimensions in mm". */
export function unitOfAllLengths(line: string): LengthUnitName | undefined {
  const found = STATED_UNIT.exec(line);
  if (!found) return undefined;
  const lead = leadTo(line, found.index).split(/[,;.]/).at(-1) ?? '';
  const unit = readUnit(found[1] ?? found[2] ?? '');
  return isLength(unit) && !/(tol\w*|deviation|abmaß\w*|公差|roughness|\bRa)\W*$/i.test(lead) ? unit : undefined;
}

/** "Stylus diameter" and "Part weight" label no size of the part. */
export function namesAnotherSubject(label: string): boolean {
  return label.length < 40 && ANOTHER_SUBJECT.test(label);
}

const LIMITS_AND_VALUE = new RegExp(
  String.raw`(?:(${NUMBER}) ?[-~] ?(${NUMBER})|\b(min|max)\.? ?(${NUMBER})) ?[^\s\d]{0,4}?[ ,]?(?::|${anyWordOf(MEASURING_WORDS)}:?) ?(${NUMBER})(?![\d-])`,
  'iu',
);

/** Whether a line states limits and then a value outside them: "Hardness 58-62 HRC: 51". */
export function statesFailure(line: string): boolean {
  const text = plainSigns(line.slice(0, LONGEST_REMARK)).replace(DATE_OR_TIME, ' ');
  const found = LIMITS_AND_VALUE.exec(text);
  if (!found || ANOTHER_SUBJECT.test(leadTo(text, found.index))) return false;
  const [, low = '', high = '', side = '', limit = '', measured = ''] = found;
  const min = readNumber(/min/i.test(side) ? limit : low) ?? 0;
  const max = readNumber(/max/i.test(side) ? limit : high) ?? Infinity;
  const value = readNumber(measured) ?? min;
  // A number of another order is the next field, and no measurement.
  return min < max && ((value < min && value > min / 2) || (value > max && value < 2 * max));
}

export function speaksOfMeasuring(text: string): boolean {
  return MEASURING_WORD.test(text);
}

/** "Tolerances tightened to ±0.01" replaces even those that the rows have. */
export function announcesChange(text: string): boolean {
  return /\b(changed|tightened|reduced|revised|instead|superseded?|overrides?|geändert|eingeengt)\b/i.test(text);
}

/** The 3 of "item 3" or "Pos. 3". */
export function itemNamedIn(text: string): string | undefined {
  return /(?:\b(?:item|no|nr|pos|char|characteristic|dim|dimension|balloon|merkmal|maß)\.? ?#?|#)(\d{1,6})\b(?![.,]\d)/i.exec(
    text,
  )?.[1];
}
