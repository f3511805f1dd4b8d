import type { Characteristic, ColumnRole, InspectionFile, Skipped } from '../../../inspection/model.ts';
import { readResult } from '../../../notation/remarks/verdict-words.ts';
import { lazy } from '../../../support/lazy.ts';
import { FileError } from '../../file-error.ts';
import { checkQuota, type FileQuotas, tally } from '../../quotas.ts';
import type { Aside } from '../grid.ts';
import { type Column, having } from './columns/column.ts';
import { settleColumns } from './columns/roles.ts';
import { footerOf } from './layout/form-rows.ts';
import { cellAt, type Line, type Table } from './layout/table.ts';
import { factsIn } from './layout/title.ts';
import { characteristicOf, whySkipped } from './rows/characteristic.ts';
import { withContinuations } from './rows/continued.ts';
import { OwnFigures } from './rows/own-figures.ts';
import { ownVerdicts } from './rows/own-verdicts.ts';
import { Requirements } from './rows/requirements.ts';
import { Layout, Row } from './rows/row.ts';
import { skippedAsides, skippedColumns, withWorkpieces } from './skipped.ts';
import { type ColumnChoice, ROLES } from './words/roles.ts';

/** These have a place of their own in a report. Every other column is carried into it as it stands. */
const SHOWN: readonly Column['role'][] = ['callout', 'measured', 'diameter', 'length'];
const LISTED_PLACES = 8;

/** A blank form, or a list of requirements, is no inspection. */
export function holdsMeasurements(table: Table): boolean {
  return having(settleColumns(table), 'measured').some(({ values }) =>
    values.some((text) => /\d/.test(text) || readResult(text)),
  );
}

function roleOf({ text, role, because }: Column): ColumnRole {
  const words = role === 'unknown' ? 'not known, and carried along' : ROLES[role];
  return { heading: text, role, readAs: because ? `${words} (${because})` : words };
}

function passedOver(why: string, rows: readonly { readonly place: string }[]): string[] {
  const more = rows.length - LISTED_PLACES;
  const places = rows.slice(0, LISTED_PLACES).map(({ place }) => place.toLowerCase());
  return rows.length > 0 ? [`Passed over as ${why}: ${places.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`] : [];
}

function columnsOf(table: Table, choices: readonly ColumnChoice[]): Column[] {
  const columns = settleColumns(table).filter(
    (column) => column.chosen || !/^Column \d+$/.test(column.text) || column.values.length > 0,
  );
  const lost = choices.find((choice) => !columns.some((column) => column.choice === choice.heading));
  if (lost) {
    const headings = columns.map(({ text }) => `"${text}"`).slice(0, 40);
    throw new FileError(`The table has no column "${lost.heading}", only ${headings.join(', ')}.`);
  }
  if (having(columns, 'measured').length === 0)
    throw new FileError('The header has no column "Measured" (or "Actual"). Name it with --column measured=HEADING.');
  return columns;
}

/** Each row fills a copy of one blank record, so that all have one shape and a heading such as "__proto__" stays text. */
function extraReader(carried: readonly Column[]): (line: Line) => Record<string, string> {
  const blank = JSON.parse(JSON.stringify(Object.fromEntries(carried.map(({ text }) => [text, '']))));
  return (line) => {
    const extra = { ...blank };
    for (const { text, at } of carried) extra[text] = cellAt(line, at).text;
    return extra;
  };
}

export interface TableOptions {
  readonly format: string;
  readonly choices: readonly ColumnChoice[];
  readonly quotas: FileQuotas;
  readonly asides?: readonly Aside[];
}

export function readTable(table: Table, { format, choices, quotas, asides = [] }: TableOptions): InspectionFile {
  checkQuota(table.lines.length * table.headings.length, quotas.cells, 'The sheet');
  const columns = columnsOf(table, choices);
  const layout = new Layout(columns, table.lines);
  const readers = { requirements: new Requirements(columns), figures: new OwnFigures(columns) };
  const verdictOf = ownVerdicts(columns, table.lines.length);
  const [id] = having(columns, 'id');
  const carried = columns.filter((column) => column !== id && !SHOWN.includes(column.role));
  const extraOf = extraReader(carried);
  const countMeasurements = tally(quotas.measurements, 'The sheet');
  const characteristics: Characteristic[] = [];
  const lines: Line[] = [];
  const struck: Line[] = [];
  const others: Skipped[] = [...table.skipped];
  for (const line of withContinuations(table.lines, columns)) {
    const row = new Row(line, layout);
    const verdict = verdictOf(row);
    const why = whySkipped(row, verdict.fileVerdict);
    if (why === 'struck out') struck.push(line);
    else if (why) others.push(footerOf(line));
    else {
      const characteristic = characteristicOf(row, verdict, extraOf(line), readers);
      countMeasurements(characteristic.measurements.length);
      characteristics.push(characteristic);
      lines.push(line);
    }
  }
  if (characteristics.length === 0) throw new FileError('There are no rows of data below the header.');
  others.sort((one, other) => (one.row ?? 0) - (other.row ?? 0));
  const isTransposed = columns.some(({ row }) => row !== undefined);
  const byPlace = lazy(() => new Map(characteristics.map((one) => [one.place, one])));
  const footers = isTransposed ? [] : others.filter(({ kind }) => kind !== 'TITLE');
  return {
    format,
    facts: factsIn(others),
    notices: [...table.notices, ...passedOver('struck out', struck), ...passedOver('a title or a signature', footers)],
    columns: columns.map(roleOf),
    skipped: [
      ...(isTransposed ? withWorkpieces(others, characteristics) : others),
      ...skippedColumns(columns, lines),
      ...skippedAsides(asides, table, columns, ({ place }) => byPlace().get(place)),
    ],
    extraColumns: carried.map(({ text }) => text),
    characteristics,
  };
}
