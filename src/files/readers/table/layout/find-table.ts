import { FileError } from '../../../file-error.ts';
import type { FileQuotas } from '../../../quotas.ts';
import type { Grid } from '../../grid.ts';
import { textsOf } from '../../grid.ts';
import type { ColumnChoice } from '../words/roles.ts';
import { countHeadWords, firstHeader, HEADER_ROWS, hasMeasurements, hasRequirement, nearestHeader } from './header.ts';
import { rowWiseTable } from './row-wise.ts';
import type { Table } from './table.ts';
import { requirementRows, transposedTable } from './transposed.ts';

export function hasTable(grid: Grid, choices: readonly ColumnChoice[]): boolean {
  return firstHeader(grid, choices) !== undefined || requirementRows(grid, choices).length > 0;
}

export function findTable(grid: Grid, choices: readonly ColumnChoice[], quotas: FileQuotas): Table | undefined {
  // A text has been counted before its delimiter was looked for.
  if (!grid.delimiter) countHeadWords(grid.rows.slice(0, HEADER_ROWS).flatMap(textsOf), quotas);
  const [header, required] = [firstHeader(grid, choices), requirementRows(grid, choices)];
  // In a turned table, "Result" heads the verdicts on the parts, and is empty beside the rows of limits.
  const isMeasured = (row: number): boolean =>
    (header?.headings ?? []).some((heading, at) => hasMeasurements([heading]) && grid.rows[row]?.[at]?.text);
  const isTurned =
    header &&
    required.length > 1 &&
    required.every(({ at }, step) => at === header.at + header.height + step && !isMeasured(at));
  if (header && !isTurned && (required.length === 0 || hasMeasurements(header.headings)))
    return rowWiseTable(grid, header, choices, quotas);
  return required.length > 0 ? transposedTable(grid, required, choices, quotas) : undefined;
}

export function missingTable(grid: Grid, choices: readonly ColumnChoice[]): FileError {
  if (!grid.rows.some((cells) => cells.some(({ text }) => text))) return new FileError('The file is empty.');
  const [callout, measured] = ['"Callout" (or "Nominal")', '"Measured" (or "Actual")'];
  const nearest = nearestHeader(grid, choices);
  if (!nearest) {
    const searched = grid.rows.length > HEADER_ROWS ? ` of the first ${HEADER_ROWS}` : '';
    return new FileError(
      `No row${searched} is a header with the columns ${callout} and ${measured}. Name them with --column callout=HEADING --column measured=HEADING, or give the file's --encoding.`,
    );
  }
  const [name, role] = hasRequirement(nearest.headings) ? [measured, 'measured'] : [callout, 'callout'];
  return new FileError(
    `Row ${nearest.at + 1}: the header has no column ${name}. Name it with --column ${role}=HEADING.`,
  );
}
