import { type Report, type ReportRow, remarksOn } from './report.ts';

export type Value = string | number | null;
type Columns = Readonly<Record<string, (row: ReportRow) => Value | undefined>>;

const ALWAYS: Columns = {
  id: (row) => row.id,
  callout: (row) => row.callout,
  diameter: (row) => row.diameter,
  length: (row) => row.lengthMm,
  unit: (row) => row.unit,
  min: (row) => row.min,
  max: (row) => row.max,
  measured: (row) => row.measured,
  margin: (row) => row.margin,
  tolerance_used_percent: (row) => row.toleranceUsedPercent,
  outcome: (row) => row.outcome,
  remarks: (row) => remarksOn(row).join(' '),
  clauses: (row) => row.clauses.join(' | '),
};

/** Each comes last, and only if a row fills it, so that no other column moves. */
const WHEN_NEEDED: Columns = {
  sample: (row) => row.sample,
  measured_to: (row) => row.measuredTo,
  accepted: ({ accepted }) => (accepted === undefined ? undefined : accepted ? 'yes' : 'no'),
};

/** The report as a spreadsheet has it: a row of headings, then a row for each reading. */
export function cellsOf({ characteristics, extraColumns }: Report): Value[][] {
  const needed = Object.entries(WHEN_NEEDED).filter(([, cell]) =>
    characteristics.some((row) => cell(row) !== undefined),
  );
  const own = [...Object.keys(ALWAYS), ...needed.map(([name]) => name)];
  const extra = extraColumns.map((name) => (own.includes(name) ? `${name} (sheet)` : name));
  const rows = characteristics.map((row) => [
    ...Object.values(ALWAYS).map((cell) => cell(row) ?? null),
    ...extraColumns.map((heading) => row.extra[heading] ?? ''),
    ...needed.map(([, cell]) => cell(row) ?? null),
  ]);
  return [[...Object.keys(ALWAYS), ...extra, ...needed.map(([name]) => name)], ...rows];
}
