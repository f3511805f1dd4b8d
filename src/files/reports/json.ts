import type { Report } from './report.ts';

/** Without the date, so that the same file gives the same text. */
export function jsonReport({ answers: _answers, date: _date, ...report }: Report): string {
  return `${JSON.stringify(report, null, 2)}\n`;
}
