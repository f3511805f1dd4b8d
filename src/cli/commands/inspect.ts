import { type Command, Option } from 'commander';
import { run } from '../../schema/run.ts';
import { csvReport } from '../../sheet/csv-report.ts';
import { readSheet } from '../../sheet/read-sheet.ts';
import { buildReport, inputsOf, type Report } from '../../sheet/report.ts';
import { tableReport } from '../../sheet/table-report.ts';
import { refusalText } from '../../support/text-table.ts';
import { InspectDocument } from '../generated/operations.ts';
import { NOTE } from '../options.ts';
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

export function addInspect(root: Command, terminal: Terminal, finish: (code: ExitCode) => void): void {
  root
    .command('inspect')
    .description('judge a sheet of callouts and measured values')
    .argument('<file>', 'CSV, TSV or xlsx with the columns Callout and Measured; "-" for standard input')
    .option(...NOTE)
    .addOption(
      new Option('-f, --format <format>', 'the form of the report').choices(Object.keys(FORMATS)).default('table'),
    )
    .addOption(new Option('--json', 'short for --format json').implies({ format: 'json' }))
    .option('--worksheet <name>', 'the worksheet, where a workbook has several')
    .action(async (file: string, options: InspectOptions) => finish(await inspect(file, options, terminal)));
}
