import type { Skipped } from '../../../../inspection/model.ts';
import { LONGEST_WORD } from '../../../../notation/cells/fold.ts';
import { kindInName } from '../../../../notation/cells/kind.ts';
import { looksLikeDate } from '../../../../notation/cells/value.ts';
import { readCallout } from '../../../../notation/grammar/callout.ts';
import { type Label, readLabel } from '../../../../notation/remarks/labels.ts';
import { readResult, readVerdict } from '../../../../notation/remarks/verdict-words.ts';
import { oncePerKey, remembered } from '../../../../support/lazy.ts';
import { unlessRefused } from '../../../../trace/refusal.ts';
import { type Cell, isBlank, textsOf, valueInCell } from '../../grid.ts';
import { hasMeasurements, hasRequirement, senseOf } from './header.ts';
import { cellAt, type Heading, type Line, type Table } from './table.ts';

type Rows = Omit<Table, 'locate'>;
type Part = 'id' | 'name' | 'requirement' | 'measured' | 'verdict' | 'failed' | 'other';

interface Filled {
  readonly cell: Cell;
  readonly at: number;
  readonly part: Part;
  readonly label: Label | undefined;
}

/** A heading that is not known may yet turn out to hold measurements. */
function partOf(heading: Heading): Part {
  const sense = senseOf(heading);
  if (sense === 'id' || sense === 'number' || sense === 'item') return 'id';
  if (sense === 'name' || sense === 'characteristic') return 'name';
  if (sense === 'verdict' || sense === 'failed') return sense;
  if (hasRequirement([heading]) || sense === 'plus-minus' || sense === 'class') return 'requirement';
  return hasMeasurements([heading]) || sense === undefined ? 'measured' : 'other';
}

/** "Rejected", "Qty accepted" and "Approved / Rejected:" are labels of a count or of a verdict. */
function labelOf(text: string): Label | undefined {
  if (text.length > LONGEST_WORD || !/\p{L}/u.test(text)) return undefined;
  const known = readLabel(text);
  if (known) return known;
  const words = text.replace(/\b(qty|quantity|total|parts|pieces|pcs|lot|no\. of|number of)\b\.?/gi, '');
  const isOfVerdicts = words
    .split(/\/| or /)
    .every((word) => word.trim().length > 1 && !/\d/.test(word) && readVerdict(word));
  return isOfVerdicts ? 'RESULT' : text.endsWith(':') && !/\d/.test(text) ? 'FIELD' : undefined;
}

function isFigure({ cell }: Filled): boolean {
  return /\d/.test(cell.text) && cell.is !== 'date' && !looksLikeDate(cell.text);
}

/** A sentence below the table, which is no callout and names no geometric feature. */
function isSentence(text: string): boolean {
  return /^\W*\p{L}{3}/u.test(text) && !kindInName(text) && !unlessRefused(() => readCallout(text));
}

/**
 * Whether a line is a row of the form round the table: labels, each with its value. A line in which a requirement or a
 * measurement has no label before it is a characteristic, whatever its first cell says.
 */
function isFormRow([first, ...rest]: readonly Filled[], isBelowTable: boolean, hasNumberedIds: boolean): boolean {
  if (!first || first.part === 'verdict' || first.part === 'failed') return false;
  if (first.part === 'measured' && (readVerdict(first.cell.text) || !first.label)) return false;
  const isWordyId = first.part === 'id' && hasNumberedIds && !/\d/.test(first.cell.text);
  const inline = readLabel(first.cell.text.split(/[:：]/, 1)[0] ?? '');
  const label = first.label ?? inline;
  if (!label && !(isBelowTable && (isWordyId || (rest.length === 0 && isSentence(first.cell.text))))) return false;
  // "Weight" or "Total" may be the name of a characteristic that has not been measured.
  const couldBeName = !isWordyId && !first.cell.text.endsWith(':');
  const requirements = rest.filter((one) => one.part === 'requirement' && isFigure(one));
  if (couldBeName && requirements.length > 0 && label !== 'RESULT' && !isBelowTable) return false;
  const spansSamples = requirements.length === 0 && (label === 'TOTAL' || label === 'STATISTIC' || label === 'RESULT');
  return rest.every((one, at) => {
    const { part, cell } = one;
    const before = at === 0 ? label : rest[at - 1]?.label;
    if (part === 'requirement') {
      const hasTolerance = /[±+]|\d ?[A-Za-z]{1,2}\d/.test(cell.text);
      return !isFigure(one) || ((before !== undefined || at === 0) && !(hasTolerance && (couldBeName || !before)));
    }
    if (part !== 'measured' || spansSamples) return true;
    if (readResult(cell.text)) return before === 'RESULT' || (before !== undefined && !couldBeName);
    if (!isFigure(one)) return one.label !== undefined || before !== undefined || (label !== undefined && !couldBeName);
    return before !== undefined && !(before === 'REMARK' && valueInCell(cell));
  });
}

/** A tick or a verdict of a summary row that stands in a column of the table, and so needs no word beside it. */
function rejectsInColumn([first, ...rest]: readonly Filled[]): boolean {
  const isOfResult = first !== undefined && readLabel(first.cell.text) === 'RESULT';
  const isChoice = rest.some(({ part, cell }) => part !== 'measured' && readVerdict(cell.text) === 'PASS');
  return rest.some(({ part, cell: { text } }, at) => {
    if (part === 'failed') return /^([x✓✔☒☑]|[1-9]\d*)$/i.test(text) && !rest[at - 1]?.label;
    if (part === 'verdict' && /^(no|nein|n)$/i.test(text)) return isOfResult;
    return part === 'measured' && isOfResult && !isChoice && readResult(text) === 'FAIL';
  });
}

/** The least, the greatest or the mean of a column must lie among its values, or it tells of others. */
function tellsOfOtherValues([first, ...rest]: readonly Filled[], rangeOf: (at: number) => readonly number[]): boolean {
  if (first?.label !== 'STATISTIC') return false;
  return rest.some(({ part, cell, at }) => {
    const value = part === 'measured' ? valueInCell(cell)?.value : undefined;
    if (value === undefined) return false;
    const [least = Infinity, greatest = -Infinity] = rangeOf(at);
    return value < least - 0.0051 || value > greatest + 0.0051;
  });
}

function rangeAt(lines: readonly Line[], at: number): number[] {
  let least = Infinity;
  let greatest = -Infinity;
  for (const line of lines) {
    const value = valueInCell(cellAt(line, at))?.value;
    least = Math.min(least, value ?? Infinity);
    greatest = Math.max(greatest, value ?? -Infinity);
  }
  return [least, greatest];
}

export function footerOf({ place, row, cells }: Line): Skipped {
  return { kind: 'FOOTER', place, row, cells: textsOf(cells) };
}

/** Takes totals, signatures and other rows of the form out of a table, so that they sway no column's role. */
export function withoutFormRows(table: Rows): Rows {
  const parts = table.headings.map(partOf);
  const labelIn = remembered(labelOf);
  const filledOf = ({ cells }: Line): Filled[] =>
    cells.flatMap((cell, at) =>
      isBlank(cell.text) ? [] : { cell, at, part: parts[at] ?? 'other', label: labelIn(cell.text) },
    );
  const idAt = parts.indexOf('id');
  const hasNumberedIds = idAt >= 0 && table.lines.slice(0, 3).some((line) => /\d/.test(cellAt(line, idAt).text));
  const formRows = new Map<Line, Filled[]>();
  let isBelowTable = true;
  for (const line of table.lines.toReversed()) {
    const first = line.cells.find(({ text }) => !isBlank(text));
    const mayBeLabel =
      first && !valueInCell(first) && (isBelowTable || first.text.includes(':') || labelIn(first.text));
    const filled = mayBeLabel ? filledOf(line) : [];
    if (line !== table.lines[0] && isFormRow(filled, isBelowTable, hasNumberedIds)) formRows.set(line, filled);
    else if (line.cells.some(valueInCell)) isBelowTable = false;
  }
  if (formRows.size === 0) return table;
  const lines = table.lines.filter((line) => !formRows.has(line));
  const rangeOf = oncePerKey(new Map(), (at: number) => rangeAt(lines, at));
  const skipped = [...formRows].toReversed().map(([line, filled]): Skipped => {
    const footer = footerOf(line);
    if (rejectsInColumn(filled)) return { ...footer, kind: 'REJECTION' };
    if (!tellsOfOtherValues(filled, rangeOf)) return footer;
    const explanation = `${line.place} is not judged, and tells of measurements that the table does not list. Add them, or remove the row.`;
    return { ...footer, kind: 'MEASUREMENTS', explanation };
  });
  return { ...table, lines, skipped: [...table.skipped, ...skipped] };
}
