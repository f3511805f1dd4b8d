import type { Report, ReportRow } from './report.ts';

/** A value as it stands two levels deep. JSON.stringify indents it when it is put in two lists, which are then cut off. */
function rowText(row: ReportRow): string {
  return JSON.stringify([[row]], null, 2).slice('[\n  ['.length, -'\n  ]\n]'.length);
}

function* rowList(rows: readonly ReportRow[]): Generator<string> {
  let before = '[';
  for (const row of rows) {
    yield before + rowText(row);
    before = ',';
  }
  yield '\n  ]';
}

/** The text of JSON.stringify with an indent of 2. It has no date, so that the same file gives the same text. */
export function* jsonReport(report: Report): Generator<string> {
  let before = '{';
  for (const [key, value] of Object.entries(report)) {
    if (value === undefined) continue;
    yield `${before}\n  ${JSON.stringify(key)}: `;
    if (key === 'characteristics' && report.characteristics.length > 0) yield* rowList(report.characteristics);
    else yield JSON.stringify(value, null, 2).replaceAll('\n', '\n  ');
    before = ',';
  }
  yield '\n}\n';
}
