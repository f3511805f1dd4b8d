import type { Report } from './report.ts';

/** Each is loaded when it is asked for. */
export const FORMATS = {
  table: async (report) => (await import('./table.ts')).tableReport(report),
  csv: async (report) => (await import('./csv.ts')).csvReport(report),
  json: async (report) => (await import('./json.ts')).jsonReport(report),
  xlsx: async (report) => (await import('./xlsx.ts')).xlsxReport(report),
  html: async (report) => (await import('./html.ts')).htmlReport(report),
} satisfies Record<string, (report: Report) => Promise<string | Uint8Array>>;

export type Format = keyof typeof FORMATS;
