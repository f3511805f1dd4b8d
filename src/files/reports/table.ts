import { paragraphs, textTable, titled } from '../../support/text-table.ts';
import { type Report, type ReportRow, remarksOn } from './report.ts';
import { clausesOf, columnLines, shownColumns, summaryOf } from './wording.ts';

/** What holds for several samples is said once. */
function remarkLines(row: ReportRow, known: readonly string[]): string[] {
  const name = row.id ?? (row.callout || 'no callout');
  const isOwn = (at: number): boolean =>
    at === 0 && Boolean(row.sample && (row.fileVerdict || (row.refusal && row.measured === null)));
  return remarksOn(row).flatMap((remark, at) =>
    known.includes(remark) ? [] : `[${isOwn(at) ? `${name}, ${row.sample}` : name}] ${remark}`,
  );
}

export function tableReport(report: Report): string {
  const { note, unit, notices, facts, unread, characteristics } = report;
  const lengths = `Lengths in ${unit === 'in' ? 'inches' : unit}.`;
  return paragraphs([
    [
      note ? `General tolerances: ${note}. ${lengths}` : `No general tolerances. ${lengths}`,
      ...Object.entries(facts).map(([name, value]) => `${name}: ${value}`),
      ...notices,
    ],
    textTable(shownColumns(report), characteristics),
    [...new Set(characteristics.flatMap((row) => remarkLines(row, notices)))],
    titled('Columns', columnLines(report)),
    titled('Clauses', clausesOf(report)),
    [...unread, summaryOf(report)],
  ]);
}
