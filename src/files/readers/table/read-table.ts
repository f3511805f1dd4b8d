import type { Characteristic, ColumnRole, InspectionFile } from '../../../inspection/model.ts';
import { FileError } from '../../file-error.ts';
import { FILE_QUOTAS, tally } from '../../quotas.ts';
import { type Column, having } from './columns/column.ts';
import { furtherReadings } from './columns/further.ts';
import { settleColumns } from './columns/roles.ts';
import { doubtsOf } from './columns/unread.ts';
import { cellAt, type Table } from './layout/table.ts';
import { characteristicOf, whyPassedOver } from './rows/characteristic.ts';
import { withContinuations } from './rows/continued.ts';
import { Row } from './rows/row.ts';
import { decimalMarkOf } from './words/numbers.ts';
import { type ColumnChoice, ROLES } from './words/roles.ts';
import { resultOf } from './words/values.ts';

/** These have a place of their own in a report. Every other column is carried into it as it stands. */
const SHOWN: readonly Column['role'][] = ['callout', 'measured', 'diameter', 'length'];
const LISTED_PLACES = 8;

/** A blank form, or a list of requirements, is no inspection. */
export function holdsReadings(table: Table): boolean {
  return having(settleColumns(table), 'measured').some(({ values }) =>
    values.some((text) => /\d/.test(text) || resultOf(text)),
  );
}

function readingOf({ text, role, because }: Column): ColumnRole {
  const words = role === 'unknown' ? 'not known, and carried along' : ROLES[role];
  return { heading: text, role, readAs: because ? `${words} (${because})` : words };
}

function listed(places: readonly string[]): string {
  const more = places.length - LISTED_PLACES;
  return places.slice(0, LISTED_PLACES).join(', ').toLowerCase() + (more > 0 ? ` and ${more} more` : '');
}

export function readTable(table: Table, format: string, choices: readonly ColumnChoice[]): InspectionFile {
  const columns = settleColumns(table).filter(
    ({ text, values, chosen }) => values.length > 0 || chosen || !/^Column \d+$/.test(text),
  );
  const lost = choices.find((choice) => !columns.some((column) => column.choice === choice.heading));
  if (lost) {
    const headings = columns.map(({ text }) => `"${text}"`).slice(0, 40);
    throw new FileError(`The table has no column "${lost.heading}", only ${headings.join(', ')}.`);
  }
  if (having(columns, 'measured').length === 0) {
    throw new FileError('The header has no column "Measured" (or "Actual"). Name it with --column measured=HEADING.');
  }
  const byRole = new Map([...new Set(columns.map(({ role }) => role))].map((role) => [role, having(columns, role)]));
  const numeric = having(
    columns,
    'measured',
    'length',
    'upper',
    'lower',
    'minus',
    'max',
    'min',
    'tolerance',
    'plus-minus',
  );
  const layout = {
    byRole,
    mark: decimalMarkOf(table.lines.flatMap(({ cells }) => numeric.flatMap(({ at }) => cells[at] ?? []))),
  };
  const [id] = having(columns, 'id');
  const carried = columns.filter((column) => column !== id && !SHOWN.includes(column.role));
  const [doubtsIn, countReadings] = [doubtsOf(columns), tally(FILE_QUOTAS.readings, 'The sheet')];
  const countCells = tally(FILE_QUOTAS.cells, 'The sheet');
  const passedOver = new Map<string, string[]>();
  const lines = withContinuations(table.lines, columns);
  const characteristics = lines.flatMap((line): Characteristic[] => {
    countCells(columns.length);
    const row = new Row(line, layout);
    const why = whyPassedOver(row);
    if (why) {
      passedOver
        .set(why, passedOver.get(why) ?? [])
        .get(why)
        ?.push(line.place);
      return [];
    }
    const read = characteristicOf(row, doubtsIn(line));
    countReadings(read.measurements.length);
    const extra = Object.fromEntries(carried.map(({ text, at }) => [text, cellAt(line, at).text]));
    // A row that only says "general" means those of the title.
    const note = read.note && /2768|^.$|±/.test(read.note) ? read.note : (table.note ?? read.note);
    return [{ ...read, note, barsNote: read.barsNote ?? table.barsNote, extra }];
  });
  if (characteristics.length === 0) throw new FileError('There are no rows of data below the header.');
  return {
    format,
    notices: [...table.notices, ...[...passedOver].map(([why, places]) => `Passed over as ${why}: ${listed(places)}.`)],
    columns: columns.map(readingOf),
    skipped: furtherReadings(columns, lines).map((explanation) => ({
      kind: 'MEASUREMENTS',
      place: 'A column',
      cells: [],
      explanation,
    })),
    extraColumns: carried.map(({ text }) => text),
    characteristics,
  };
}
