import { paragraphs, printable, tableLines, titled } from '../../support/text-table.ts';
import { type Report, type ReportRow, remarksOn } from './report.ts';
import { clausesOf, columnLines, shownColumns, summaryOf } from './wording.ts';

/** Only a row's first remark can be about its own sample. */
function subjectOf(row: ReportRow, remarkIndex: number): string {
  const name = row.id ?? (row.callout || 'no callout');
  const isOwn = remarkIndex === 0 && row.sample && (row.fileVerdict || (row.refusal && row.measured === null));
  return isOwn ? `${name}, ${row.sample}` : name;
}

/** What holds for several samples is said once. */
function* remarkLines({ characteristics, notices }: Report): Generator<string> {
  // A remark is noted by a number, as keeping each line would copy a long remark for every row that shares it.
  const numbers = new Map<string, number>();
  const said = new Set<string>();
  for (const row of characteristics) {
    for (const [at, remark] of remarksOn(row).entries()) {
      if (notices.includes(remark)) continue;
      if (!numbers.has(remark)) numbers.set(remark, numbers.size);
      const subject = subjectOf(row, at);
      const key = `${numbers.get(remark)} ${subject}`;
      if (!said.has(key)) yield printable(`[${subject}] ${remark}`);
      said.add(key);
    }
  }
}

function* nextParagraph(lines: Iterable<string>): Generator<string> {
  let gap = '\n';
  for (const line of lines) {
    yield `${gap}${line}\n`;
    gap = '';
  }
}

/** Each piece is whole lines, and a title comes with its list, so that a terminal can colour a chunk by itself. */
export function* tableReport(report: Report): Generator<string> {
  const { note, unit, notices, facts, unread, characteristics } = report;
  const lengths = `Lengths in ${unit === 'in' ? 'inches' : unit}.`;
  yield paragraphs([
    [
      note ? `General tolerances: ${note}. ${lengths}` : `No general tolerances. ${lengths}`,
      ...Object.entries(facts).map(([name, value]) => `${name}: ${value}`),
      ...notices,
    ],
  ]);
  yield* nextParagraph(tableLines(shownColumns(report), characteristics));
  yield* nextParagraph(remarkLines(report));
  const closing = paragraphs([
    titled('Columns', columnLines(report)),
    titled('Clauses', clausesOf(report)),
    [...unread, summaryOf(report)],
  ]);
  yield `\n${closing}`;
}
