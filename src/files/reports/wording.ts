import { decimal, type TextColumn } from '../../support/text-table.ts';
import type { Report, ReportRow } from './report.ts';

function figure(value: number | null | undefined, unit: string | null): string {
  if (value === null || value === undefined) return '';
  if (unit === '°') return `${Number(value.toFixed(4))}°`;
  if (unit === 'in') return value.toFixed(6).replace(/0{1,2}$/, '');
  return unit === 'mm' || unit === null ? decimal(value) : String(Number(value.toFixed(6)));
}

function measured({ measured, measuredTo, accepted, unit }: ReportRow): string {
  if (accepted !== undefined) return accepted ? 'accepted' : 'rejected';
  return figure(measured, unit) + (measuredTo === undefined ? '' : ` to ${figure(measuredTo, unit)}`);
}

/** The columns for a person to read. */
export function shownColumns({ unit: drawing, extraColumns }: Report): TextColumn<ReportRow>[] {
  const number = (heading: string, key: 'min' | 'max' | 'margin'): TextColumn<ReportRow> => ({
    heading,
    cell: (row) => figure(row[key], row.unit),
    right: true,
  });
  return [
    { heading: 'ID', cell: (row) => row.id },
    { heading: 'Callout', cell: (row) => row.callout },
    { heading: 'Diameter', cell: (row) => row.diameter?.toLowerCase() ?? null },
    { heading: 'Sample', cell: (row) => row.sample ?? null },
    number('Min', 'min'),
    number('Max', 'max'),
    { heading: 'Measured', cell: measured, right: true },
    number('Margin', 'margin'),
    { heading: 'Unit', cell: ({ unit }) => (unit === drawing || unit === '°' ? null : unit) },
    {
      heading: 'Used',
      cell: ({ toleranceUsedPercent: used }) => (used === null ? '' : `${used.toFixed(1)}%`),
      right: true,
    },
    { heading: 'Result', cell: (row) => row.outcome.replace('_', ' ') },
    ...extraColumns.map((heading) => ({ heading, cell: (row: ReportRow) => row.extra[heading] ?? '' })),
  ];
}

export function summaryOf({ totals, characteristics, unread }: Report): string {
  const { total, passed, failed, refused, notMeasured, notToleranced } = totals;
  const others = Object.entries({ refused, 'not measured': notMeasured, 'not toleranced': notToleranced })
    .filter(([, count]) => count > 0)
    .map(([name, count]) => `, ${count} ${name}`);
  const noun = characteristics.some(({ sample }) => sample) ? 'reading' : 'characteristic';
  const differing = characteristics.filter(({ fileVerdict }) => fileVerdict).length;
  return [
    `${total} ${noun}${total === 1 ? '' : 's'}: ${passed} passed, ${failed} failed${others.join('')}.`,
    ...(differing > 0 ? [`The file's own verdict differs on ${differing}.`] : []),
    ...(unread.length > 0 ? ['Not complete: something that was skipped may change the result.'] : []),
  ].join(' ');
}

/** A line for each way in which columns were read. */
export function columnLines({ columns }: Report): string[] {
  const headings = new Map<string, string[]>();
  for (const { heading, readAs } of columns)
    headings
      .set(readAs, headings.get(readAs) ?? [])
      .get(readAs)
      ?.push(`"${heading}"`);
  return [...headings].map(([readAs, names]) => {
    const listed = names.length > 12 ? `${names[0]} to ${names.at(-1)} (${names.length} columns)` : names.join(', ');
    return `${listed}: ${readAs}`;
  });
}

export function clausesOf({ characteristics }: Report): string[] {
  return [...new Set(characteristics.flatMap((row) => row.clauses))].sort();
}

function resultOf({ result, totals }: Report): string {
  if (result === 'INCOMPLETE') return totals.failed > 0 ? 'FAIL, and not complete' : 'NOT COMPLETE';
  return result === 'NOT_MEASURED' ? 'NOTHING JUDGED' : result;
}

/** The head of a report that is filed. */
export function headOf(report: Report): [name: string, value: string][] {
  const { source, format, note, unit, version, facts } = report;
  const own = {
    Result: resultOf(report),
    'Source file': source ? `${source} (${format})` : format,
    Date: new Date().toLocaleDateString('sv'),
    'General tolerances': note ?? 'none',
    Lengths: unit,
    'Data version': version.data,
    'toltrace version': version.release,
  };
  return [...Object.entries(own), ...Object.entries(facts)].flatMap(([name, value]) => (value ? [[name, value]] : []));
}
