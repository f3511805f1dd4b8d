import { checkQuota, FILE_QUOTAS, tally } from '../../../quotas.ts';
import { type Cell, type Cells, EMPTY, type Grid } from '../../grid.ts';
import { amountIn } from '../words/numbers.ts';
import type { ColumnChoice } from '../words/roles.ts';
import { resultOf } from '../words/values.ts';
import { type Header, hasReadings, hasRequirement, headerAt, headingOf } from './header.ts';
import type { Heading, Line, Table } from './table.ts';
import { isOfGeneralTolerances, noteStatedIn, unitStatedIn } from './title.ts';

/** A delimiter inside a cell that is not quoted moves every later cell to the right. */
function slipped(cells: Cells, width: number, delimiter: string | undefined): string | undefined {
  if (!delimiter || cells.length <= width) return undefined;
  const isSplit = cells.some(({ text }, at) => /\d$/.test(text) && /^\d+$/.test(cells[at + 1]?.text ?? ''));
  if (!cells.slice(width).some(({ text }) => text) && !(delimiter === ',' && isSplit)) return undefined;
  return `It has ${cells.length} cells and the header has ${width}. Put a cell that holds ${JSON.stringify(delimiter)} in quotation marks, or give every column a heading.`;
}

/** Gives each column of a header its place among all: a heading that comes again is the same column. */
function columnsOf(all: Heading[], choices: readonly ColumnChoice[]): (header: Header) => (at: number) => number {
  const places = new Map<string, number>();
  return ({ headings }) => {
    const [seen, own] = [new Map<string, number>(), [] as number[]];
    const place = (at: number): number => {
      const heading = headings[at] ?? headingOf('', at, choices);
      seen.set(heading.text, (seen.get(heading.text) ?? 0) + 1);
      const key = `${seen.get(heading.text)} ${heading.text}`;
      if (!places.has(key)) places.set(key, all.push(heading) - 1);
      checkQuota(all.length, FILE_QUOTAS.columns, 'The sheet');
      return places.get(key) as number;
    };
    headings.forEach((_, at) => {
      own[at] = place(at);
    });
    return (at) => (own[at] ??= place(at));
  };
}

/** The second row of a characteristic whose callout and readings are merged over both, as for stacked deviations. */
function joined(above: Line | undefined, cells: Cells, headings: readonly Heading[]): Line | undefined {
  const readings = cells.filter(({ text }, at) => text && hasReadings(headings.slice(at, at + 1)));
  const isShared = (cell: Cell, at: number): boolean =>
    cell.isMerged || !cell.text || ['tolerance', 'remark', 'ignore'].includes(headings[at]?.sense ?? '');
  if (!above || readings.length === 0 || !cells.every(isShared)) return undefined;
  const both = Array.from({ length: Math.max(above.cells.length, cells.length) }, (_, at) => {
    const [first = EMPTY, second = EMPTY] = [above.cells[at], cells[at]];
    if (second.isMerged || !second.text) return first;
    const text = `${first.text} / ${second.text}`;
    checkQuota(text.length, FILE_QUOTAS.cellLength, above.place);
    return first.text
      ? { text, is: [first, second].some(({ is }) => is === 'struck') ? ('struck' as const) : undefined }
      : second;
  });
  return { ...above, cells: both };
}

/** A row with nothing but the second deviation of the row above, as a merged form becomes when it is saved as text. */
function stacked(above: Line | undefined, cells: Cells, headings: readonly Heading[]): Line | undefined {
  const at = cells.findIndex(({ text }) => text);
  const [first = EMPTY, second = EMPTY] = [above?.cells[at], cells[at]];
  if (!above || at !== cells.length - 1 || !first.text || !amountIn(second.text)) return undefined;
  const isSigned = ({ text, is }: Cell): boolean => is !== 'struck' && /^[-+−]|^0([.,]0+)?$/.test(text);
  const isTolerance = headings[at]?.sense === 'tolerance' && amountIn(first.text);
  if (isTolerance && isSigned(first) && isSigned(second))
    return {
      ...above,
      cells: above.cells.map((cell, column) => (column === at ? { text: `${first.text} / ${second.text}` } : cell)),
    };
  const isOfCallout = hasRequirement(headings.slice(at, at + 1)) && /^(\+|[-−]0?[.,])/.test(second.text);
  return isTolerance || isOfCallout
    ? {
        ...above,
        problem: `The "${second.text}" below it could be its second deviation. Write both in one cell, each with its sign.`,
      }
    : undefined;
}

/** A characteristic to a row, under one header or several. */
export function uprightTable(grid: Grid, first: Header, choices: readonly ColumnChoice[]): Table {
  const [headings, lines]: [Heading[], Line[]] = [[], []];
  const [placesFor, countCells] = [columnsOf(headings, choices), tally(FILE_QUOTAS.cells, 'The sheet')];
  const title = grid.rows.slice(0, first.at);
  const footer: Cells[] = [];
  let unit = title.map(unitStatedIn).findLast(Boolean);
  let [header, placeOf] = [first, placesFor(first)];
  for (let at = first.at + first.height; at < grid.rows.length; at++) {
    const written = grid.rows[at] as Cells;
    if (!written.some(({ text }) => text)) continue;
    const again = headerAt(grid, at, choices);
    // A row of data may hold such words as "Max" and "Sample 1", and a choice may name a column by its number.
    if (again && again.headings.filter(({ sense }) => sense).length > 1 && isRepeat(again, header)) {
      [header, placeOf] = [again, placesFor(again)];
      at += again.height - 1;
      continue;
    }
    const stated = written.some(({ text }) => amountIn(text)) ? undefined : unitStatedIn(written);
    unit = stated ?? unit;
    const cells: Cell[] = [];
    written.forEach((cell, column) => {
      if (cell.text) cells[placeOf(column)] = cell;
    });
    countCells(cells.length);
    const whole = Array.from(cells, (cell) => cell ?? EMPTY);
    const isMeasured = written.some(
      ({ text }, column) => hasReadings(header.headings.slice(column, column + 1)) && amountIn(text),
    );
    if (!isMeasured && isOfGeneralTolerances(written)) footer.push(written);
    const longer = (whole.some(({ isMerged }) => isMerged) ? joined : stacked)(lines.at(-1), whole, headings);
    const problem = slipped(written, header.headings.length, grid.delimiter);
    if (longer) lines[lines.length - 1] = longer;
    else if (!stated || written.some(({ text }) => resultOf(text)))
      lines.push({ place: `Row ${at + 1}`, row: at + 1, cells: whole, unit, problem });
    checkQuota(lines.length, FILE_QUOTAS.characteristics, 'The sheet');
  }
  return { headings, lines, ...noteStatedIn([...title, ...footer]), notices: [] };
}

/** Whether a later header is the same again, or else has no value that could be a reading. */
function isRepeat({ headings }: Header, before: Header): boolean {
  const isValue = ({ text }: Heading, at: number): boolean =>
    text !== before.headings[at]?.text &&
    (hasReadings(before.headings.slice(at, at + 1)) || !before.headings[at]?.sense) &&
    Boolean(amountIn(text) ?? resultOf(text));
  const known = headings.filter(({ sense }) => sense).length;
  return !headings.some(isValue) || (known > 2 && known >= before.headings.filter(({ sense }) => sense).length);
}
