import { inChunks, joinedBytes } from './chunks.ts';
import type { Report } from './report.ts';

export const REPORT_FORMATS = ['table', 'csv', 'json', 'xlsx', 'html'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

type TextWriter = (report: Report) => Iterable<string>;

/** Each is loaded when it is asked for. */
const TEXT_WRITERS: Readonly<Record<Exclude<ReportFormat, 'xlsx'>, () => Promise<TextWriter>>> = {
  table: async () => (await import('./table.ts')).tableReport,
  csv: async () => (await import('./csv.ts')).csvReport,
  json: async () => (await import('./json.ts')).jsonReport,
  html: async () => (await import('./html.ts')).htmlReport,
};

/** The report in chunks of some tens of kB, each made when it is asked for: bytes for xlsx, and text for the rest. */
export async function* streamReport(report: Report, format: ReportFormat): AsyncIterable<string | Uint8Array> {
  if (!REPORT_FORMATS.includes(format))
    throw new RangeError(`There is no format "${format}". Choose from ${REPORT_FORMATS.join(', ')}.`);
  if (format === 'xlsx') yield* (await import('./xlsx.ts')).xlsxReport(report);
  else yield* inChunks((await TEXT_WRITERS[format]())(report));
}

/** The whole report: bytes for xlsx, and text for the rest. */
export async function writeReport(report: Report, format: ReportFormat): Promise<string | Uint8Array> {
  const chunks: (string | Uint8Array)[] = [];
  for await (const chunk of streamReport(report, format)) chunks.push(chunk);
  return format === 'xlsx' ? joinedBytes(chunks as Uint8Array[]) : chunks.join('');
}
