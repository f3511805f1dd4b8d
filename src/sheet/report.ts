import type { Outcome } from '../data/codes.ts';
import { refusalText } from '../support/text-table.ts';
import type { Diameter, RowInput, SheetRow } from './read-row.ts';
import type { Sheet } from './read-sheet.ts';

type Mm = { readonly mm: number } | null;
type Degrees = { readonly degrees: number } | null;

/** What a report needs of a `Characteristic`, whichever client asked for it. */
export interface Judged {
  readonly kind?: string | null;
  readonly outcome: Outcome;
  readonly limits?: { readonly min?: Mm; readonly max?: Mm } | null;
  readonly angleLimits?: { readonly min?: Degrees; readonly max?: Degrees } | null;
  readonly margin?: Mm;
  readonly angleMargin?: Degrees;
  readonly toleranceUsedPercent?: number | null;
  readonly refusal?: { readonly code: string; readonly message: string; readonly suggestions: string[] } | null;
  readonly notices: readonly { readonly message: string }[];
  readonly clauses: readonly { readonly citation: string }[];
}

export interface ReportRow {
  readonly id: string | null;
  readonly callout: string;
  readonly diameter: Diameter | null;
  readonly lengthMm: number | null;
  readonly unit: 'mm' | '°' | null;
  readonly min: number | null;
  readonly max: number | null;
  readonly measured: number | null;
  readonly margin: number | null;
  readonly toleranceUsedPercent: number | null;
  readonly outcome: Outcome;
  readonly refusal: (NonNullable<Judged['refusal']> & { readonly row: number }) | null;
  readonly notices: readonly string[];
  readonly clauses: readonly string[];
  readonly extra: Readonly<Record<string, string>>;
}

export interface Report {
  readonly note: string | null;
  readonly notices: readonly string[];
  readonly totals: Readonly<
    Record<'total' | 'passed' | 'failed' | 'notMeasured' | 'notToleranced' | 'refused', number>
  >;
  readonly extraColumns: readonly string[];
  readonly characteristics: readonly ReportRow[];
}

export interface Inspected {
  readonly note?: string | null;
  readonly notices: readonly { readonly message: string }[];
  readonly characteristics: readonly Judged[];
}

/** The rows to ask about: those that could be read. */
export function inputsOf({ rows }: Sheet): RowInput[] {
  return rows.filter(({ problem }) => !problem).map(({ input }) => input);
}

function unreadable(message: string): Judged {
  return { outcome: 'REFUSED', refusal: { code: 'UNREADABLE', message, suggestions: [] }, notices: [], clauses: [] };
}

function unitOf({ kind }: Judged): ReportRow['unit'] {
  if (!kind) return null;
  return kind === 'ANGLE' ? '°' : 'mm';
}

function withUnitChecked(judged: Judged, { unit }: SheetRow): Judged {
  const wanted = unitOf(judged);
  return unit && wanted && unit !== wanted
    ? unreadable(`The measured value is in ${unit}, but the callout is in ${wanted}.`)
    : judged;
}

function reportRow({ row, input, extra }: SheetRow, judged: Judged, extraColumns: readonly string[]): ReportRow {
  return {
    id: input.id ?? null,
    callout: input.callout,
    diameter: input.diameter ?? null,
    lengthMm: input.lengthMm ?? null,
    unit: unitOf(judged),
    min: judged.limits?.min?.mm ?? judged.angleLimits?.min?.degrees ?? null,
    max: judged.limits?.max?.mm ?? judged.angleLimits?.max?.degrees ?? null,
    measured: input.measured ?? null,
    margin: judged.margin?.mm ?? judged.angleMargin?.degrees ?? null,
    toleranceUsedPercent: judged.toleranceUsedPercent ?? null,
    outcome: judged.outcome,
    refusal: judged.refusal ? { row, ...judged.refusal } : null,
    notices: judged.notices.map(({ message }) => message),
    clauses: judged.clauses.map(({ citation }) => citation),
    extra: Object.fromEntries(extraColumns.map((heading, at) => [heading, extra[at] ?? ''])),
  };
}

/** Puts the answers to `inputsOf(sheet)` back among the rows that could not be read. */
export function buildReport({ rows, extraColumns }: Sheet, inspected: Inspected): Report {
  const answers = inspected.characteristics.values();
  const characteristics = rows.map((row) => {
    const judged = row.problem ? unreadable(row.problem) : answers.next().value;
    if (!judged) throw new Error(`The inspection has no answer for row ${row.row}.`);
    return reportRow(row, withUnitChecked(judged, row), extraColumns);
  });
  const count = (wanted: Outcome): number => characteristics.filter(({ outcome }) => outcome === wanted).length;
  return {
    note: inspected.note ?? null,
    notices: inspected.notices.map(({ message }) => message),
    totals: {
      total: characteristics.length,
      passed: count('PASS'),
      failed: count('FAIL'),
      notMeasured: count('NOT_MEASURED'),
      notToleranced: count('NOT_TOLERANCED'),
      refused: count('REFUSED'),
    },
    extraColumns,
    characteristics,
  };
}

/** What a reader must be told of a row: why it is refused, and its notices. */
export function remarksOn({ refusal, notices }: ReportRow): string[] {
  return [...(refusal ? [`Row ${refusal.row}: ${refusalText(refusal)}`] : []), ...notices];
}
