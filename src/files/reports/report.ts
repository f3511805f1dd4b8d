import type { LengthUnit, Outcome, PartName } from '../../data/codes.ts';
import { MM_PER_INCH } from '../../data/units.ts';
import type {
  Characteristic,
  ColumnRole,
  Diameter,
  InspectionFile,
  Measurement,
  PassFail,
} from '../../inspection/model.ts';
import { refusalText } from '../../support/text-table.ts';
import { citationsOf, type Inspected, type Refused } from '../judging/answers.ts';
import { type Questions, readingsOrNone, valuesOf } from '../judging/questions.ts';
import { type Finding, findingOf } from '../judging/verdict.ts';

/** One reading. What may be undefined is left out of a report that does not need it. */
export interface ReportRow {
  readonly id: string | null;
  readonly callout: string;
  readonly sample?: string;
  readonly part?: number | PartName;
  readonly diameter: Diameter | null;
  readonly lengthMm: number | null;
  /** Of the limits, the reading and the margin: mm, in, °, µm, or the file's own. */
  readonly unit: string | null;
  readonly min: number | null;
  readonly max: number | null;
  readonly measured: number | null;
  /** The upper end of a range. */
  readonly measuredTo?: number;
  readonly accepted?: boolean;
  readonly margin: number | null;
  readonly toleranceUsedPercent: number | null;
  readonly outcome: Outcome;
  /** The file's own verdict, where toltrace's differs. */
  readonly fileVerdict?: PassFail;
  readonly refusal: (Refused & { readonly row: number | null; readonly place: string }) | null;
  readonly notices: readonly string[];
  readonly clauses: readonly string[];
  readonly extra: Readonly<Record<string, string>>;
}

/** Where a report comes from. */
export interface Origin {
  readonly source?: string;
  /** Such as "2025-03-31". */
  readonly date?: string;
  readonly version?: { readonly data: string };
}

export interface Report extends Origin {
  readonly format: string;
  readonly facts: Readonly<Record<string, string>>;
  readonly note: string | null;
  /** The drawing's. */
  readonly unit: 'mm' | 'in';
  readonly notices: readonly string[];
  readonly columns: readonly ColumnRole[];
  /** What could be further readings. With any, the report is not complete. */
  readonly unread: readonly string[];
  readonly totals: Readonly<
    Record<'total' | 'passed' | 'failed' | 'notMeasured' | 'notToleranced' | 'refused', number>
  >;
  readonly extraColumns: readonly string[];
  readonly characteristics: readonly ReportRow[];
  /** For each row, the input and the reading of it whose answer it shows. */
  readonly answers: readonly Finding['source'][];
}

const SYMBOLS = { MM: 'mm', INCH: 'in' } as const;

type Figures = Pick<ReportRow, 'unit' | 'min' | 'max' | 'margin'>;

function figuresOf({ judged, reading }: Finding, { limits: stated }: Characteristic, unit: LengthUnit): Figures {
  const { kind, limits, angleLimits, numberLimits } = judged ?? {};
  const isRoughness = kind === 'ROUGHNESS';
  const shown = (length?: { mm: number; inch?: number } | null): number | undefined => {
    if (!length || (unit === 'MM' && !isRoughness)) return length?.mm;
    return Number((isRoughness ? length.mm * 1000 : (length.inch ?? length.mm / MM_PER_INCH)).toFixed(8));
  };
  const lengthUnit = isRoughness ? 'µm' : SYMBOLS[unit];
  return {
    unit: stated?.kind === 'NUMBER' ? (stated.unitName ?? null) : kind === 'ANGLE' ? '°' : kind ? lengthUnit : null,
    min: shown(limits?.min) ?? angleLimits?.min?.degrees ?? numberLimits?.min ?? null,
    max: shown(limits?.max) ?? angleLimits?.max?.degrees ?? numberLimits?.max ?? null,
    margin: shown(reading?.margin) ?? reading?.angleMargin?.degrees ?? reading?.numberMargin ?? null,
  };
}

/** One FAIL for all the readings of a row is borne out by any that fails. */
function differing(
  { outcome }: Finding,
  own: PassFail | undefined,
  shared: PassFail | undefined,
  hasFailure: boolean,
): PassFail | undefined {
  const verdict = own ?? (shared === 'FAIL' && hasFailure ? undefined : shared);
  if (verdict === 'PASS') return outcome === 'FAIL' ? verdict : undefined;
  return outcome === 'FAIL' || outcome === 'REFUSED' ? undefined : verdict;
}

function rowOf(
  characteristic: Characteristic,
  reading: Measurement,
  finding: Finding,
  unit: LengthUnit,
  fileVerdict: PassFail | undefined,
): Omit<ReportRow, 'extra'> {
  const { outcome, refusal, judged } = finding;
  const [measured = null, measuredTo] = valuesOf(reading, unit);
  const [row, place] = [reading.row ?? characteristic.row ?? null, reading.place ?? characteristic.place];
  return {
    id: characteristic.id ?? null,
    callout: characteristic.callout,
    sample: reading.sample,
    part: characteristic.partName ?? characteristic.part,
    diameter: characteristic.diameter ?? null,
    lengthMm: characteristic.lengthMm ?? null,
    ...figuresOf(finding, characteristic, unit),
    measured,
    measuredTo,
    accepted: reading.accepted,
    toleranceUsedPercent: finding.reading?.toleranceUsedPercent ?? null,
    outcome,
    fileVerdict,
    refusal: refusal
      ? { row, place, code: refusal.code, message: refusal.message, suggestions: refusal.suggestions }
      : null,
    notices: [
      ...(fileVerdict ? [`The file's own verdict is ${fileVerdict}.`] : []),
      ...[characteristic, reading, finding].flatMap(({ notices = [] }) => notices),
      ...(judged?.notices.map(({ message }) => message) ?? []),
    ],
    clauses: judged ? citationsOf(judged) : [],
  };
}

function assumedUnit({ characteristics }: InspectionFile, unit: LengthUnit): string[] {
  const isBare = characteristics.some(
    (one) => !one.unit && (one.limits?.kind === 'SIZE' || one.limits?.kind === 'GEOMETRIC'),
  );
  return isBare
    ? [
        `Where the file gives limits with no unit, ${unit === 'MM' ? 'mm' : 'inches'} were assumed. Their verdicts do not depend on it.`,
      ]
    : [];
}

/** Puts the answers to the questions back among the readings that could not be asked about. */
export function buildReport(
  file: InspectionFile,
  questions: Questions,
  inspected: Inspected,
  origin: Origin = {},
): Report {
  const [characteristics, answers]: [ReportRow[], Finding['source'][]] = [[], []];
  const hasSamples = file.characteristics.some(({ measurements }) => measurements.length > 1);
  const filled = (extra: Measurement['extra']): ReportRow['extra'] =>
    Object.fromEntries(
      file.extraColumns.map((heading) => [
        heading,
        extra && Object.hasOwn(extra, heading) ? (extra[heading] ?? '') : '',
      ]),
    );
  for (const [index, characteristic] of file.characteristics.entries()) {
    const [unit, readings, shared] = [
      characteristic.unit ?? questions.unit,
      readingsOrNone(characteristic),
      filled(characteristic.extra),
    ];
    const findings = readings.map((reading, at) =>
      findingOf(characteristic, reading, questions.asked[index]?.[at], inspected, reading.unit !== unit),
    );
    const hasFailure = findings.some(({ outcome }) => outcome === 'FAIL' || outcome === 'REFUSED');
    for (const [at, finding] of findings.entries()) {
      const reading = readings[at] as Measurement;
      const row = rowOf(
        characteristic,
        reading,
        finding,
        unit,
        differing(finding, reading.fileVerdict, characteristic.fileVerdict, hasFailure),
      );
      const extra = reading.extra ? filled({ ...characteristic.extra, ...reading.extra }) : shared;
      characteristics.push({ ...row, sample: hasSamples ? row.sample : undefined, extra });
      answers.push(finding.source);
    }
  }
  const count = (wanted: Outcome): number => characteristics.filter(({ outcome }) => outcome === wanted).length;
  return {
    ...origin,
    format: file.format,
    facts: file.facts ?? {},
    note: inspected.note ?? null,
    unit: SYMBOLS[questions.unit],
    notices: [
      ...inspected.notices.map(({ message }) => message),
      ...file.notices,
      ...assumedUnit(file, questions.unit),
    ],
    columns: file.columns ?? [],
    unread: file.skipped.flatMap(({ explanation }) => explanation ?? []),
    totals: {
      total: characteristics.length,
      passed: count('PASS'),
      failed: count('FAIL'),
      notMeasured: count('NOT_MEASURED'),
      notToleranced: count('NOT_TOLERANCED'),
      refused: count('REFUSED'),
    },
    extraColumns: file.extraColumns,
    characteristics,
    answers,
  };
}

/** Whether every reading in the file has been judged. */
export function isComplete({ totals, unread }: Report): boolean {
  return totals.refused === 0 && unread.length === 0;
}

/** What a reader must be told of a row: why it is refused, and its notices. */
export function remarksOn({ refusal, notices }: ReportRow): string[] {
  return [...(refusal ? [`${refusal.place}: ${refusalText(refusal)}`] : []), ...notices];
}
