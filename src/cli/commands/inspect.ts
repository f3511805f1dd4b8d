import { run } from '../../schema/run.ts';
import { csvReport } from '../../sheet/csv-report.ts';
import { readSheet } from '../../sheet/read-sheet.ts';
import { buildReport, inputsOf, type Report, refusalText } from '../../sheet/report.ts';
import { tableReport } from '../../sheet/table-report.ts';
import { InspectDocument } from '../generated/operations.ts';
import { readInput } from '../read-input.ts';
import { EXIT, type ExitCode, json, type Terminal } from '../terminal.ts';

export const FORMATS = { table: tableReport, csv: csvReport, json } satisfies Record<
  string,
  (report: Report) => string
>;

export interface InspectOptions {
  readonly note?: string;
  readonly worksheet?: string;
  readonly format: keyof typeof FORMATS;
}

export async function inspect(path: string, options: InspectOptions, terminal: Terminal): Promise<ExitCode> {
  const sheet = await readSheet(await readInput(path, terminal), options.worksheet);
  const { inspect: answer } = await run(InspectDocument, { note: options.note, characteristics: inputsOf(sheet) });
  if (answer.__typename === 'Refusal') throw new Error(refusalText(answer));
  const report = buildReport(sheet, answer);
  terminal.write(FORMATS[options.format](report));
  // A refused row outranks a failed one: the report is not complete.
  if (report.totals.refused > 0) return EXIT.badInput;
  return report.totals.failed > 0 ? EXIT.failed : EXIT.passed;
}
