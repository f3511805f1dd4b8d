import type { InspectionFile } from '../inspection/model.ts';
import { FileError } from './file-error.ts';
import { checkQuota, FILE_QUOTAS, tally } from './quotas.ts';
import { isDfq, readDfq } from './readers/dfq/index.ts';
import { isQif, readQif } from './readers/qif/index.ts';
import type { ColumnChoice } from './readers/table/words/roles.ts';
import { decode, type Encoding } from './readers/text/decode.ts';
import { readText } from './readers/text/read-text.ts';

/** What the user settles where the file does not. */
export interface ReadOptions {
  readonly worksheet?: string;
  readonly encoding?: Encoding;
  readonly columns?: readonly ColumnChoice[];
  /** The DFX of a DFD, or the other way round. */
  readonly companion?: Uint8Array;
}

/** The names that the other half of a Q-DAS pair may have. */
export function companionNames(name: string): string[] {
  const [, stem, ending = ''] = /^(.*\.)(df[dxb])$/i.exec(name) ?? [];
  const others = ending.toLowerCase() === 'dfd' ? ['dfx', 'dfb'] : ['dfd'];
  return stem ? others.flatMap((other) => [stem + other, stem + other.toUpperCase()]) : [];
}

async function readAny(
  bytes: Uint8Array,
  { worksheet, encoding, columns = [], companion }: ReadOptions,
): Promise<InspectionFile> {
  const startsWith = (...marks: number[]): boolean => marks.every((mark, at) => bytes[at] === mark);
  if (startsWith(0x50, 0x4b, 0x03, 0x04)) {
    const { readWorkbook } = await import('./readers/workbook/read-workbook.ts');
    return readWorkbook(bytes, worksheet, columns);
  }
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0))
    throw new FileError('The file is an old xls workbook, or has a password. Save it as plain xlsx or as CSV.');
  if (startsWith(0x25, 0x50, 0x44, 0x46))
    throw new FileError('The file is a PDF. Export the results as CSV, xlsx, QIF or DFQ.');
  if (worksheet !== undefined) throw new FileError('A worksheet is named, but the file is not an xlsx workbook.');
  const isQifFile = isQif(bytes);
  if (!isQifFile && !companion && !isDfq(bytes)) return readText(bytes, encoding, columns);
  if (columns.length > 0) throw new FileError('A column is named, but the file is not a table.');
  const inUtf8 = (some: Uint8Array): Uint8Array => (encoding ? new TextEncoder().encode(decode(some, encoding)) : some);
  return isQifFile ? readQif(inUtf8(bytes)) : readDfq(inUtf8(bytes), companion && inUtf8(companion));
}

function lengthOf(texts: Readonly<Record<string, string>> | undefined): number {
  return texts ? JSON.stringify(texts).length : 0;
}

function checkReportSize({ characteristics, extraColumns }: InspectionFile): void {
  const [countText, headings] = [tally(FILE_QUOTAS.reportText, 'The file'), JSON.stringify(extraColumns).length];
  for (const { id = '', callout, problem = '', extra, measurements } of characteristics) {
    const shared = lengthOf({ id, callout, problem }) + Math.max(headings, lengthOf(extra));
    countText(shared * Math.max(1, measurements.length));
    for (const reading of measurements) countText((reading.sample?.length ?? 0) + lengthOf(reading.extra));
  }
}

/** Reads any inspection file, told by its content. A fault in a row stays with it; one in the file is a FileError. */
export async function readInspectionFile(bytes: Uint8Array, options: ReadOptions = {}): Promise<InspectionFile> {
  checkQuota(bytes.length, FILE_QUOTAS.fileBytes, 'The file');
  const file = await readAny(bytes, options);
  checkReportSize(file);
  return file;
}
