import { decimal, paragraphs, type TextColumn, textTable, titled } from '../support/text-table.ts';
import { type Report, type ReportRow, remarksOn } from './report.ts';

function figure(heading: string, key: 'min' | 'max' | 'measured' | 'margin'): TextColumn<ReportRow> {
  const cell = ({ [key]: value, unit }: ReportRow): string =>
    value !== null && unit === '°' ? `${Number(value.toFixed(4))}°` : decimal(value);
  return { heading, cell, right: true };
}

const COLUMNS: readonly TextColumn<ReportRow>[] = [
  { heading: 'ID', cell: (row) => row.id },
  { heading: 'Callout', cell: (row) => row.callout },
  { heading: 'Diameter', cell: (row) => row.diameter?.toLowerCase() ?? null },
  figure('Min', 'min'),
  figure('Max', 'max'),
  figure('Measured', 'measured'),
  figure('Margin', 'margin'),
  {
    heading: 'Used',
    cell: ({ toleranceUsedPercent: used }) => (used === null ? '' : `${used.toFixed(1)}%`),
    right: true,
  },
  { heading: 'Result', cell: (row) => row.outcome.replace('_', ' ') },
];

function summary({ total, passed, failed, refused, notMeasured, notToleranced }: Report['totals']): string {
  const others = Object.entries({ refused, 'not measured': notMeasured, 'not toleranced': notToleranced })
    .filter(([, count]) => count > 0)
    .map(([name, count]) => `, ${count} ${name}`);
  return `${total} characteristic${total === 1 ? '' : 's'}: ${passed} passed, ${failed} failed${others.join('')}.`;
}

export function tableReport({ note, notices, totals, extraColumns, characteristics }: Report): string {
  const extra = extraColumns.map((heading) => ({ heading, cell: (row: ReportRow) => row.extra[heading] ?? '' }));
  const clauses = [...new Set(characteristics.flatMap((row) => row.clauses))].sort();
  return paragraphs([
    [note ? `General tolerances: ${note}. Lengths in mm.` : 'No general tolerances. Lengths in mm.', ...notices],
    textTable([...COLUMNS, ...extra], characteristics),
    characteristics.flatMap((row) =>
      remarksOn(row)
        .filter((remark) => !notices.includes(remark))
        .map((remark) => `[${row.id ?? (row.callout || 'no callout')}] ${remark}`),
    ),
    titled('Clauses', clauses),
    [summary(totals)],
  ]);
}
