import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Inspected, Judged } from '../../files/judging/answers.ts';
import { batchesOf, type Questions, questionsOf } from '../../files/judging/questions.ts';
import { type ColumnChoice, isRole, ROLES } from '../../files/readers/table/words/roles.ts';
import { ENCODINGS, type Encoding } from '../../files/readers/text/decode.ts';
import { REPORT_FORMATS, type ReportFormat, streamReport } from '../../files/reports/formats.ts';
import { buildReport, isComplete, type Origin, type Report } from '../../files/reports/report.ts';
import { columnLines } from '../../files/reports/wording.ts';
import { run } from '../../schema/run.ts';
import { printable, refusalText } from '../../support/text-table.ts';
import { InspectDocument } from '../generated/operations.ts';
import { NOTE, UNITS, unitOption } from '../options.ts';
import { readInput } from '../read-input.ts';
import { EXIT, type ExitCode, type Terminal } from '../terminal.ts';
import { isAmong, writeOutput } from '../write-output.ts';

export interface InspectOptions {
  readonly note?: string;
  readonly unit?: keyof typeof UNITS;
  readonly worksheet?: string;
  readonly encoding?: Encoding;
  readonly column?: readonly ColumnChoice[];
  readonly format?: ReportFormat;
  readonly output?: string;
}

const FORMAT_OF_ENDING: Readonly<Record<string, ReportFormat>> = {
  '.csv': 'csv',
  '.json': 'json',
  '.xlsx': 'xlsx',
  '.html': 'html',
  '.htm': 'html',
};

function columnChoice(text: string, earlier: readonly ColumnChoice[] = []): ColumnChoice[] {
  const [, role = '', heading] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
  const name = role.trim().toLowerCase();
  if (!heading || !isRole(name))
    throw new InvalidArgumentError(`Write ROLE=HEADING, with one of the roles ${Object.keys(ROLES).join(', ')}.`);
  return [...earlier, { role: name, heading: heading.trim() }];
}

function encodingChoice(text: string): Encoding {
  const key = (name: string): string =>
    name
      .toLowerCase()
      .replace(/^cp(?=125)/, 'windows')
      .replace(/[-_ ]/g, '');
  const found = Object.entries(ENCODINGS).find((names) => names.map(key).includes(key(text)));
  if (!found) throw new InvalidArgumentError(`Choose from ${Object.keys(ENCODINGS).join(', ')}.`);
  return found[0] as Encoding;
}

async function ask(
  { inputs, unit }: Questions,
  note: string | undefined,
  terminal: Terminal,
): Promise<Inspected & Origin> {
  const [batches, characteristics] = [batchesOf(inputs), [] as Judged[]];
  const showProgress = (text: string): unknown =>
    batches.length > 1 && process.stderr.isTTY && terminal.warn(`\r${text}\x1b[K`);
  let whole: (Omit<Inspected, 'characteristics'> & Origin) | undefined;
  try {
    for (const batch of batches) {
      showProgress(`Judging: ${Math.floor((100 * characteristics.length) / inputs.length)} %`);
      const { inspect: answer, version } = await run(InspectDocument, { note, unit, characteristics: batch });
      if (answer.__typename === 'Refusal') throw new Error(refusalText(answer));
      characteristics.push(...answer.characteristics);
      whole = { note: answer.note, notices: answer.notices, version };
    }
  } finally {
    showProgress('');
  }
  return { notices: [], ...whole, characteristics };
}

async function reportOn(path: string, options: InspectOptions, terminal: Terminal): Promise<Report> {
  // The readers would slow the start of every other command.
  const { companionNames, readInspectionFile } = await import('../../files/read-file.ts');
  const { worksheet, encoding, column: columns, unit, note } = options;
  const [bytes, other] = [await readInput(path, terminal), companionNames(path).find((name) => existsSync(name))];
  const companion = other === undefined ? undefined : await readInput(other, terminal);
  const file = await readInspectionFile(bytes, { worksheet, encoding, columns, companion });
  const questions = questionsOf(file, unit && UNITS[unit]);
  const inspected = await ask(questions, note, terminal);
  const source = path === '-' ? 'standard input' : basename(path);
  return buildReport(file, questions, inspected, {
    source,
    date: new Date().toLocaleDateString('sv'),
    version: inspected.version,
  });
}

function formatOf({ format, output = '' }: InspectOptions): ReportFormat {
  return format ?? FORMAT_OF_ENDING[extname(output).toLowerCase()] ?? 'table';
}

async function protectInputs(path: string, output: string, terminal: Terminal): Promise<void> {
  const { companionNames } = await import('../../files/read-file.ts');
  if (await isAmong(output, [path, ...companionNames(path)], terminal))
    throw new Error('The report would overwrite the file that it judges.');
}

async function deliver(report: Report, options: InspectOptions, terminal: Terminal): Promise<void> {
  const { output } = options;
  const format = formatOf(options);
  await writeOutput(streamReport(report, format), output, terminal);
  // A CSV report has no place for how the file was read, and a table shows it already.
  const settled = columnLines({ ...report, columns: report.columns.filter(({ readAs }) => readAs.endsWith(')')) });
  const messages = [
    ...(format === 'csv'
      ? [
          ...settled,
          ...report.notices.filter((notice) => !report.characteristics.some(({ notices }) => notices.includes(notice))),
        ]
      : []),
    ...(format === 'table' && !output ? [] : report.unread),
  ];
  for (const message of messages) terminal.warn(`${printable(message)}\n`);
}

export async function inspect(path: string, options: InspectOptions, terminal: Terminal): Promise<ExitCode> {
  const { output } = options;
  if (output !== undefined) await protectInputs(path, output, terminal);
  if (formatOf(options) === 'xlsx' && output === undefined && terminal.isInteractive)
    throw new Error('A workbook cannot be shown here. Add --output report.xlsx.');
  const report = await reportOn(path, options, terminal);
  await deliver(report, options, terminal);
  // What is left unjudged outranks a failure: the report is not complete.
  if (!isComplete(report)) return EXIT.badInput;
  return report.totals.failed > 0 ? EXIT.failed : EXIT.passed;
}

export function addInspect(root: Command, terminal: Terminal, finish: (code: ExitCode) => void): void {
  root
    .command('inspect')
    .description('judge an inspection file')
    .argument('<file>', 'CSV, TSV, xlsx, a PC-DMIS text report, QIF results or a Q-DAS file; "-" for standard input')
    .option(...NOTE)
    .addOption(unitOption())
    .addOption(
      new Option(
        '-f, --format <format>',
        'the form of the report; default: by the ending of --output, or table',
      ).choices(REPORT_FORMATS),
    )
    .addOption(new Option('--json', 'short for --format json').implies({ format: 'json' }))
    .option('-o, --output <file>', 'write the report to a file')
    .option('--worksheet <name>', 'the worksheet, where several hold an inspection')
    .option(
      '--encoding <name>',
      `where the headings do not show it: ${Object.keys(ENCODINGS).join(', ')}`,
      encodingChoice,
    )
    .option(
      '--column <role=heading>',
      `say what a column holds, once for each: ${Object.keys(ROLES).join(', ')}`,
      columnChoice,
    )
    .action(async (file: string, options: InspectOptions) => finish(await inspect(file, options, terminal)));
}
