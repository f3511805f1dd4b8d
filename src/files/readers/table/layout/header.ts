import { fold } from '../../../../notation/cells/fold.ts';
import { readUnit } from '../../../../notation/cells/unit.ts';
import { readValue } from '../../../../notation/cells/value.ts';
import { readResult } from '../../../../notation/remarks/verdict-words.ts';
import type { FileQuotas } from '../../../quotas.ts';
import { tally } from '../../../quotas.ts';
import type { Cells, Grid } from '../../grid.ts';
import { meaningOf } from '../words/heading.ts';
import type { Sense } from '../words/headings.ts';
import type { ColumnChoice } from '../words/roles.ts';
import type { Heading } from './table.ts';

/** The first header is looked for in this many rows from the top. */
export const HEADER_ROWS = 200;

export interface Header {
  readonly at: number;
  readonly height: 1 | 2;
  readonly headings: readonly Heading[];
}

type Senses = readonly (string | undefined)[];

const CALLOUTS: Senses = ['callout', 'specification', 'nominal', 'dimension', 'characteristic'];
export const UPPERS: Senses = ['upper', 'max', 'upper limit', 'maximum'];
export const LOWERS: Senses = ['lower', 'minus', 'min', 'lower limit', 'minimum'];
const REQUIREMENTS: Senses = [...CALLOUTS, ...UPPERS, ...LOWERS, 'tolerance'];
const DECIMAL = /^[-+]?\d*[.,]\d+$/;

/** Counts the work of a search for the header among these texts. One that repeats, or has no word, costs little. */
export function countHeadWords(texts: readonly string[], quotas: FileQuotas): void {
  const words = new Set(texts.filter((text) => !DECIMAL.test(text)));
  tally(quotas.headWords, 'The sheet')(words.size + Math.floor(texts.length / 20));
}

export function senseOf({ chosen, sense }: Heading): string | undefined {
  return chosen ?? sense;
}

export function headingOf(
  written: string,
  at: number,
  choices: readonly ColumnChoice[],
  meaning = meaningOf(written),
): Heading {
  const text = written || `Column ${at + 1}`;
  const names =
    choices.length > 0 ? [text, `Column ${at + 1}`, `${text} (${at + 1})`].map((name) => fold(name) || name) : [];
  const choice = choices.findLast(({ heading }) => names.includes(fold(heading) || heading));
  return { sense: meaning.sense, unit: meaning.unit, text, chosen: choice?.role, choice: choice?.heading };
}

export function hasRequirement(headings: readonly Heading[]): boolean {
  return headings.some((heading) => REQUIREMENTS.includes(senseOf(heading)));
}

export function hasMeasurements(headings: readonly Heading[]): boolean {
  return headings.some((heading) => ['measured', 'result', 'sample'].includes(senseOf(heading) ?? ''));
}

/** Unknown headings that differ only in their numbers, as a column a part has them. Beside statistics, one will do. */
export function seriesIn(headings: readonly Heading[]): number[] {
  const hasStatistics = headings.some(({ sense }) => sense === 'statistic' || sense === 'difference');
  const stems = headings.map((heading) =>
    senseOf(heading) || /^Column \d+$|^[-+]?\d*[.,]\d+$/.test(heading.text) ? '' : heading.text.replace(/\d+/g, '0'),
  );
  const counts = new Map<string, number>();
  for (const stem of stems) counts.set(stem, (counts.get(stem) ?? 0) + 1);
  const isNumbered = (stem: string): boolean =>
    stem.includes('0') && !meaningOf(stem.replaceAll('0', '').trim()).sense?.match(/^(?!ignore|part|number)/);
  return stems.flatMap((stem, at) => (isNumbered(stem) && (hasStatistics || (counts.get(stem) ?? 0) > 1) ? [at] : []));
}

function oneRow(cells: Cells, choices: readonly ColumnChoice[]): Heading[] {
  // In a title, "Result:" labels the next cell.
  const areLabels = cells.some(({ text }) => text !== '' && !text.endsWith(':'));
  return cells.map(({ text }, at) => headingOf(text, at, choices, areLabels && text.endsWith(':') ? {} : undefined));
}

function senseBelow(group: Sense | undefined, text: string, isUnder: boolean): Sense | undefined {
  const own = meaningOf(text).sense;
  const isExtreme = own === 'maximum' || own === 'minimum';
  if (group === 'measured' || group === 'result') {
    if (isExtreme || own === 'sample') return 'measured';
    return own ?? (isUnder || /\d|^.$/.test(text) ? 'measured' : undefined);
  }
  if (group === 'sample' && !own && /\d|^.$/.test(text)) return 'measured';
  if ((group === 'verdict' || group === 'passed') && own === 'number') return 'failed';
  if (isExtreme && REQUIREMENTS.includes(group)) return own === 'maximum' ? 'upper limit' : 'lower limit';
  return own ?? (isUnder && !REQUIREMENTS.includes(group) ? group : undefined);
}

/** A heading spreads to the right over the empty cells that have a heading of their own below. */
function twoRows(upper: Cells, lower: Cells, choices: readonly ColumnChoice[]): Heading[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [top, own] = [upper[at]?.text ?? '', lower[at]?.isMerged ? '' : (lower[at]?.text ?? '')];
    if (top || !own) group = top;
    if (!own) return headingOf(top, at, choices);
    const [text, above] = [`${group} ${own}`.trim(), meaningOf(group)];
    const [whole, unit] = [meaningOf(text), readUnit(own)];
    const below = unit ? above.sense : senseBelow(above.sense, own, top !== '');
    const sense = top ? (whole.sense ?? below) : (below ?? whole.sense);
    const heading = headingOf(text, at, choices, { sense, unit: unit ?? meaningOf(own).unit ?? above.unit });
    const { chosen, choice } =
      [heading, headingOf(own, at, choices), headingOf(group, at, choices)].find((one) => one.chosen) ?? heading;
    return chosen ? { ...heading, chosen, choice } : heading;
  });
}

/** A row of data must never pass for headings: its only numbers count samples, and it names no characteristic. */
function continues(upper: readonly Heading[], lower: Cells): boolean {
  const filled = lower.flatMap(({ text, isMerged }, at) => (text && !isMerged ? [{ text, at }] : []));
  const numbers = filled
    .filter(({ text }) => readValue(text))
    .map(({ text }) => (/^\d+$/.test(text) ? Number(text) : Number.NaN));
  const counts = numbers.length !== 1 && numbers.every((number, at) => number === (numbers[0] as number) + at);
  const isData = ({ text, at }: (typeof filled)[number]): boolean => {
    const above = upper[at]?.sense ?? '';
    if (['measured', 'result'].includes(above)) return readResult(text) !== undefined;
    const names = [...CALLOUTS, 'id', 'number', 'item', 'name', 'tolerance'].includes(above);
    const isWrapped = meaningOf(`${upper[at]?.text} ${text}`).sense && !/\d/.test(text);
    return names && !meaningOf(text).sense && !readUnit(text) && !isWrapped;
  };
  const isHeading = ({ text, at }: (typeof filled)[number]): boolean =>
    Boolean(meaningOf(text).sense ?? readUnit(text) ?? meaningOf(`${upper[at]?.text} ${text}`).sense);
  return counts && !filled.some(isData) && (filled.length > 1 || filled.some(isHeading));
}

function isNamed(headings: readonly Heading[]): boolean {
  return hasRequirement(headings) && hasMeasurements(headings);
}

/** The header that starts in a row, if one does. Two kinds of column are asked for, so that no word in a title passes. */
export function headerAt({ rows }: Grid, at: number, choices: readonly ColumnChoice[]): Header | undefined {
  const [cells = [], next = []] = [rows[at], rows[at + 1]];
  // Most rows are data, and are told by their decimals before any word is looked up.
  if (cells.some(({ text }) => DECIMAL.test(text))) return undefined;
  const single = oneRow(cells, choices);
  if (!single.some(senseOf)) return undefined;
  // A whole header below is one by itself, unless a heading of this row reaches down into it.
  const reachesDown = (): boolean =>
    (hasRequirement(single) || hasMeasurements(single)) &&
    single.some((heading, at) => senseOf(heading) && (next[at]?.text === '' || next[at]?.isMerged));
  if (continues(single, next) && (!isNamed(oneRow(next, choices)) || reachesDown())) {
    const double = twoRows(cells, next, choices);
    if (isNamed(double)) return { at, height: 2, headings: double };
  }
  const isOfParts = hasRequirement(single) && seriesIn(single).length > 0;
  return isNamed(single) || isOfParts ? { at, height: 1, headings: single } : undefined;
}

export function firstHeader(grid: Grid, choices: readonly ColumnChoice[]): Header | undefined {
  for (let at = 0; at < Math.min(grid.rows.length, HEADER_ROWS); at++) {
    const header = headerAt(grid, at, choices);
    if (header) return header;
  }
  return undefined;
}

/** The row that comes nearest to a header, to say what it lacks. */
export function nearestHeader(
  { rows }: Grid,
  choices: readonly ColumnChoice[],
): (Header & { known: number }) | undefined {
  return rows
    .slice(0, HEADER_ROWS)
    .map((cells, at) => ({ at, height: 1 as const, headings: oneRow(cells, choices) }))
    .filter(({ headings }) => hasRequirement(headings) || hasMeasurements(headings))
    .map((header) => ({ ...header, known: header.headings.filter(senseOf).length }))
    .sort((one, other) => other.known - one.known)[0];
}
