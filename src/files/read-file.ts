import type { InspectionFile } from '../inspection/model.ts';
import { FileError } from './file-error.ts';
import { encodingNamed, type ReadOptions } from './options.ts';
import { checkQuota, FILE_QUOTAS, type FileQuotas, tally } from './quotas.ts';
import { isDfq, readDfq } from './readers/dfq/index.ts';
import { isQif, readQif } from './readers/qif/index.ts';
import { decode } from './readers/text/decode.ts';
import { readText } from './readers/text/read-text.ts';

async function readAny(bytes: Uint8Array, options: ReadOptions, quotas: FileQuotas): Promise<InspectionFile> {
  const { worksheet, companion } = options;
  const encoding = options.encoding && encodingNamed(options.encoding);
  const columns = options.columns ?? [];
  const startsWith = (...marks: number[]): boolean => marks.every((mark, at) => bytes[at] === mark);
  if (startsWith(0x50, 0x4b, 0x03, 0x04)) {
    const { readWorkbook } = await import('./readers/workbook/read-workbook.ts');
    return readWorkbook(bytes, worksheet, columns, quotas);
  }
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0))
    throw new FileError('The file is an old xls workbook, or has a password. Save it as plain xlsx or as CSV.');
  if (startsWith(0x25, 0x50, 0x44, 0x46))
    throw new FileError('The file is a PDF. Export the results as CSV, xlsx, QIF or DFQ.');
  if (worksheet !== undefined) throw new FileError('A worksheet is named, but the file is not an xlsx workbook.');
  const isQifFile = isQif(bytes);
  if (!isQifFile && !companion && !isDfq(bytes)) return readText(bytes, encoding, columns, quotas);
  if (columns.length > 0) throw new FileError('A column is named, but the file is not a table.');
  const inUtf8 = (some: Uint8Array): Uint8Array => (encoding ? new TextEncoder().encode(decode(some, encoding)) : some);
  if (!isQifFile) return readDfq(inUtf8(bytes), companion && inUtf8(companion), quotas);
  return readQif(inUtf8(bytes), quotas);
}

function lengthOf(texts: Readonly<Record<string, string>> | undefined): number {
  let length = 0;
  for (const heading in texts) length += texts[heading]?.length ?? 0;
  return length;
}

/** A text that a column repeats is reviewed once, and a label with no letter not at all. */
function lengthOfSkipped({ skipped, characteristics }: InspectionFile): number {
  let length = 0;
  for (const { kind, cells } of skipped) {
    const [heading = ''] = cells;
    const isColumn = kind === 'REMARK_COLUMN' || kind === 'LABEL_COLUMN';
    const texts = isColumn ? characteristics.map(({ extra }) => extra?.[heading] ?? '') : cells;
    const reviewed = kind === 'LABEL_COLUMN' ? texts.filter((text) => /[^\d .:-]/.test(text)) : texts;
    for (const text of isColumn ? new Set(reviewed) : reviewed) length += text.length;
  }
  return length;
}

/** What the judge and the report will take, which is known only once the file is read. */
function checkWork(file: InspectionFile, quotas: FileQuotas): void {
  const { characteristics, extraColumns } = file;
  const countCallouts = tally(quotas.callouts, 'The file');
  tally(quotas.characteristics, 'The file')(characteristics.length);
  const countText = tally(quotas.reportText, 'The file');
  const headings = JSON.stringify(extraColumns).length;
  const callouts = new Set<string>();
  for (const { id = '', callout, limits, alternative, problem = '', extra, measurements } of characteristics) {
    const shared = id.length + callout.length + problem.length + headings + lengthOf(extra);
    countText(shared * Math.max(1, measurements.length));
    for (const one of measurements) countText((one.sample?.length ?? 0) + lengthOf(one.extra));
    const isRead = !limits || (alternative && !alternative.limits);
    if (isRead && !callouts.has(callout)) countCallouts(1);
    if (isRead) callouts.add(callout);
  }
  // Unless this quota is the lower one, that on all text has bounded it already.
  if (quotas.skippedText.most < quotas.text.most) tally(quotas.skippedText, 'The file')(lengthOfSkipped(file));
  for (const { table } of file.skipped) if (table) checkWork(table, quotas);
}

/** Reads any inspection file, told by its content. A fault in a row stays with it; one in the file is a FileError. */
export async function readInspectionFile(
  bytes: Uint8Array,
  options: ReadOptions = {},
  quotas: FileQuotas = FILE_QUOTAS,
): Promise<InspectionFile> {
  checkQuota(bytes.length + (options.companion?.length ?? 0), quotas.fileBytes, 'The file');
  const file = await readAny(bytes, options, quotas);
  checkWork(file, quotas);
  return file;
}
