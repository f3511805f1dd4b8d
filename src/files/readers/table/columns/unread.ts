import { cellAt, type Line } from '../layout/table.ts';
import { LONGEST_WORD } from '../words/fold.ts';
import { amountIn, plain } from '../words/numbers.ts';
import { choiceHint } from '../words/roles.ts';
import { diameterOf, isBlank, isClass, kindInName, kindOf, partNameOf, unitOf } from '../words/values.ts';
import { type Column, having, isNear, numberAt, sizeOf } from './column.ts';

/** What the cells that have no role, or only words, could mean for one line. */
export interface Doubts {
  /** It could be a tolerance, so the general note must not stand in. */
  readonly barsNote?: string;
  /** It could be the limit that the line lacks. */
  readonly barsOneLimit?: string;
  /** It could change what the callout means. */
  readonly barsCallout?: string;
}

const TOLERANCE_IN_WORDS =
  /± ?[\d.,]|(^|[\s/(])[+-] ?0?[.,]\d|\d ?\+ ?0?[.,]\d|[<>≤≥] ?\d|\d ?(max|min)\b|\b(max|min)\.? ?[\d.,]+/i;
const LIMIT_IN_WORDS =
  /(?<!\p{L})((min|max)(imum|imal)?|at (least|most)|not? (to exceed|(more|less) than)|мин|макс|не (более|менее))(?!\p{L})|mindest|höchst|m(in|ax)imal|größtmaß|kleinstmaß|最[小大]|以[上下]|최[소대]/iu;
const LIMIT_GAUGE = /plug|ring|snap|lehr|dorn/i;
export const CLASS_IN_WORDS =
  /(^|[\s\d])(H(?:[5-9]|1[0-3])|[fghkmnp][5-9]|h1[0-3]|[FGKNP][6-9]|[jJ][sS][5-9]|e[7-9]|d9)\b/;
const NUMBERS = /^[^\p{L}]*\d[^\p{L}]*$/u;
const DATE_OR_TIME = /^\d{1,4}([-./])\d\d?\1\d{2,4}|^\d\d?:\d\d/;

export function mend({ text }: Column, role: string): string {
  return `Assign it, as with ${choiceHint(role, text)}, or pass it over with ${choiceHint('ignore', text)}.`;
}

export function holdsNumbers(text: string): boolean {
  return (
    text.length <= LONGEST_WORD && !DATE_OR_TIME.test(text) && (NUMBERS.test(text) || amountIn(text) !== undefined)
  );
}

/** 1, 2, 3 and so on. */
export function isCounter({ values }: Column): boolean {
  return values.length > 2 && values.every((text, at) => text === String(at + 1));
}

function statesTolerance(text: string): boolean {
  return [TOLERANCE_IN_WORDS, LIMIT_IN_WORDS, CLASS_IN_WORDS].some((words) => words.test(text));
}

function couldBeTolerance(text: string, size: number | undefined): boolean {
  const isSerial = /^\d{4,}$/.test(text) && !isNear(Number(text), size ?? 0);
  return (holdsNumbers(text) && !isSerial) || isClass(text) || statesTolerance(plain(text));
}

/** Whether a "Deviation" or a "Range" is that of the readings, and so not the one allowed. */
export function isWorkedOut(text: string, size = 0, readings: readonly number[]): boolean {
  const value = amountIn(text)?.value;
  if (value === undefined) return !/\d/.test(text);
  if (readings.length === 0) return true;
  const [least, most, mean] = [
    Math.min(...readings),
    Math.max(...readings),
    readings.reduce((sum, one) => sum + one) / readings.length,
  ];
  return [most - least, least - size, most - size, mean - size].some(
    (found) => Math.abs(Math.abs(found) - Math.abs(value)) < 0.0051,
  );
}

export function doubtsOf(columns: readonly Column[]): (line: Line) => Doubts {
  const unknown = having(columns, 'unknown').filter((column) => !isCounter(column));
  const worded = having(columns, 'name', 'remark').filter(({ chosen }) => !chosen);
  const carried = having(columns, 'ignore').filter(({ chosen }) => !chosen);
  // Beside a nominal size, a callout with no number is only a name.
  const captions = having(columns, 'nominal').length > 0 ? having(columns, 'callout') : [];
  const differences = having(columns, 'statistic').filter(({ chosen, sense }) => !chosen && sense === 'difference');
  const measured = having(columns, 'measured');
  const size = sizeOf(columns);
  const presumed = columns.find(({ isPresumed }) => isPresumed);
  const always =
    presumed &&
    `The column "${presumed.text}" and its like were taken for readings, but could hold limits. Name each, as with ${choiceHint('measured', presumed.text)}.`;
  return (line) => {
    const doubts: { -readonly [Key in keyof Doubts]: string } = { barsNote: always, barsOneLimit: always };
    for (const column of unknown) {
      const { text, is } = cellAt(line, column.at);
      if (isBlank(text) || is === 'date') continue;
      const opening = (meaning: string): string =>
        `The column "${column.text}" is not read, and its "${text.slice(0, 40)}" could be ${meaning}.`;
      if (couldBeTolerance(text, size(line))) {
        doubts.barsNote ??= `${opening('the tolerance')} ${mend(column, isClass(text) ? 'class' : 'tolerance')}`;
        if (holdsNumbers(text)) doubts.barsOneLimit ??= `${opening('the other limit')} ${mend(column, 'ROLE')}`;
      }
      const [unit, kind] = [
        text.length > 1 || /[°"]/.test(text) ? unitOf(text) : undefined,
        kindOf(text) ?? kindInName(text),
      ];
      if (unit && unit !== 'mm') doubts.barsCallout ??= `${opening('the unit')} ${mend(column, 'unit')}`;
      if (kind && kind !== 'SIZE') doubts.barsNote ??= `${opening('the kind')} ${mend(column, 'kind')}`;
      if (partNameOf(text) && !diameterOf(text) && column.values.every(partNameOf)) {
        doubts.barsCallout ??= `${opening('the part that was measured')} ${mend(column, 'part')}`;
      }
    }
    for (const column of differences) {
      if (
        isWorkedOut(
          cellAt(line, column.at).text,
          size(line),
          measured.flatMap((one) => numberAt(line, one) ?? []),
        )
      )
        continue;
      doubts.barsNote ??= `Its "${column.text}" does not follow from its readings, and could be the tolerance. ${mend(column, 'tolerance')}`;
    }
    const textOf = ({ at }: Column): string => plain(cellAt(line, at).text.slice(0, 5 * LONGEST_WORD));
    const telling = [
      ...captions.filter((column) => !/\d/.test(textOf(column))),
      ...carried.filter(
        (column) =>
          /classif|designator/i.test(column.text) ||
          (LIMIT_GAUGE.test(textOf(column)) && CLASS_IN_WORDS.test(textOf(column))),
      ),
    ];
    for (const column of [...worded, ...telling]) {
      const text = textOf(column);
      const isName = column.role === 'name';
      const states = statesTolerance(text);
      if (states || (isName && kindInName(text) && size(line) !== undefined && isBareIn(line, columns))) {
        doubts.barsNote ??= `Its "${text.slice(0, 40)}" in the column "${column.text}" could ${states ? 'state a tolerance' : 'mean that it is no length'}. Write that in the callout, or pass the column over with ${choiceHint('ignore', column.text)}.`;
      }
    }
    return doubts;
  };
}

function isBareIn(line: Line, columns: readonly Column[]): boolean {
  const stated = having(columns, 'unit', 'kind').map(({ at }) => cellAt(line, at).text);
  if (stated.some((text) => unitOf(text) === '°' || (kindOf(text) ?? 'SIZE') !== 'SIZE')) return false;
  return having(columns, 'callout', 'nominal').some(({ at }) => /^[\d.,]+$/.test(cellAt(line, at).text));
}
