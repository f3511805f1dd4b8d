import { rememberingLast } from '../../support/remember.ts';
import type { TextColumn } from '../../support/text-table.ts';
import { escaped } from './markup.ts';
import { type Report, type ReportRow, remarksOn } from './report.ts';
import { clausesOf, columnLines, headOf, shownColumns, summaryOf } from './wording.ts';

/** A failure is bold and barred as well as red, so that it shows on any printer. */
const STYLE = `
@page { size: landscape; margin: 12mm; @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt sans-serif; } }
body { font: 10pt/1.35 system-ui, "Segoe UI Symbol", "Apple Symbols", "Noto Sans Symbols", sans-serif; color: #111; background: #fff; margin: 1.5em; print-color-adjust: exact; }
h1 { font-size: 16pt; margin: 0 0 .5em; } h2 { font-size: 10pt; margin: 1em 0 .2em; break-after: avoid; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .1em 1em; margin: 0; } dt { color: #555; } dd { margin: 0; }
dd:first-of-type, .summary, .unread { font-weight: bold; } dd, li, .text { overflow-wrap: break-word; }
table { border-collapse: collapse; width: 100%; font-size: 9pt; } tbody { break-inside: avoid; border-bottom: 1px solid #bbb; }
th { border-bottom: 2px solid #111; vertical-align: bottom; } th, td { padding: .15em .5em; text-align: left; } td { vertical-align: top; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.FAIL { background: #fde3e1; font-weight: bold; border-left: 5px solid #b3261e; }
.REFUSED { background: #fff3cd; border-left: 5px double #7a5b00; }
.remark { font-weight: normal; font-style: italic; padding-left: 2em; } ul { margin: 0; padding-left: 1.2em; font-size: 9pt; }
footer { display: flex; gap: 3em; padding-top: 4em; break-inside: avoid; } footer p { flex: 1; border-top: 1px solid #111; margin: 0; }
@media print { body { margin: 0; } td.text { overflow-wrap: anywhere; } }`;

/** More of the file's own columns than this would not fit a page beside the verdicts; they go under each row. */
const WIDEST = 16;

function list(title: string, lines: readonly string[]): string {
  return lines.length > 0
    ? `<h2>${title}</h2><ul>${lines.map((line) => `<li>${escaped(line)}</li>`).join('')}</ul>`
    : '';
}

function classOf({ right }: TextColumn<ReportRow>, text: string): string {
  return right ? ' class="number"' : text.length > 20 ? ' class="text"' : '';
}

function* tableOf(report: Report): Generator<string> {
  const { characteristics: rows, notices } = report;
  const filled = shownColumns(report).filter(({ cell }) => rows.some((row) => cell(row)));
  const columns = filled.slice(0, WIDEST).map((column) => ({
    ...column,
    written: rememberingLast((text: string) => `<td${classOf(column, text)}>${escaped(text)}</td>`),
  }));
  const below = filled.slice(WIDEST);
  const headings = columns.map((column) => `<th scope="col"${classOf(column, '')}>${escaped(column.heading)}</th>`);
  yield `<table><thead><tr>${headings.join('')}</tr></thead>\n`;
  let above: ReportRow | undefined;
  for (const row of rows) {
    let cells = '';
    for (const { cell, written } of columns) cells += written(cell(row) ?? '');
    const remarks = remarksOn(row).filter((remark) => !notices.includes(remark));
    for (const { heading, cell } of above?.extra === row.extra ? [] : below) {
      const text = cell(row);
      if (text) remarks.push(`${heading}: ${text}.`);
    }
    const said = escaped(remarks.join(' '));
    const remark = said && `<tr><td class="remark" colspan="${columns.length}">${said}</td></tr>`;
    yield `${above ? '\n' : ''}<tbody class="${row.outcome}"><tr>${cells}</tr>${remark}</tbody>`;
    above = row;
  }
  yield '</table>';
}

/** One file to print and sign. It loads nothing and runs nothing. */
export function* htmlReport(report: Report): Generator<string> {
  yield `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(`Inspection report ${report.source ?? ''}`.trim())}</title><style>${STYLE}</style></head>
<body><main><h1>Inspection report</h1>
<dl>${headOf(report)
    .map(([name, value]) => `<dt>${escaped(name)}</dt><dd>${escaped(value)}</dd>`)
    .join('')}</dl>
<p class="summary">${escaped(summaryOf(report))}</p>
${report.unread.map((message) => `<p class="unread">${escaped(message)}</p>`).join('')}
`;
  yield* tableOf(report);
  yield `
${list('Notices', report.notices)}${list('How the columns were read', columnLines(report))}${list('Clauses', clausesOf(report))}</main>
<footer><p>Inspected by</p><p>Approved by</p><p>Date</p></footer></body></html>
`;
}
