import { checkLimit, SHEET_LIMITS, type Tally, tally } from './limits.ts';
import { SheetError } from './sheet-error.ts';

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const SAVE_AGAIN = 'Save it again as xlsx or as CSV.';

interface Entry {
  readonly name: string;
  readonly method: number;
  readonly header: number;
  readonly start: number;
  readonly end: number;
}

/** The layout is that of PKWARE's APPNOTE.TXT. A read past the end of the file throws. */
function readDirectory(zip: Uint8Array): Entry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let tail = zip.length - 22;
  while (u32(tail) !== END_OF_DIRECTORY) tail--;
  const tail64 = u32(tail - 20) === ZIP64_LOCATOR ? u64(tail - 12) : undefined;
  const count = tail64 === undefined ? u16(tail + 10) : u64(tail64 + 32);
  checkLimit(count, SHEET_LIMITS.zipEntries, 'The workbook');

  let at = tail64 === undefined ? u32(tail + 16) : u64(tail64 + 48);
  return Array.from({ length: count }, () => {
    if (u32(at) !== DIRECTORY_ENTRY) throw new Error('The directory is broken.');
    const extra = at + 46 + u16(at + 28);
    const extraEnd = extra + u16(at + 30);
    let field = extra;
    while (field < extraEnd && u16(field) !== 1) field += 4 + u16(field + 2);
    // The zip64 field holds, in this order, just those numbers that are marked as too large.
    let wide = 0;
    const number = (place: number): number =>
      u32(at + place) === IN_ZIP64_FIELD ? u64(field + 4 + 8 * wide++) : u32(at + place);
    const [, packedSize, header] = [number(24), number(20), number(42)];
    if (u32(header) !== LOCAL_HEADER) throw new Error('An entry is missing.');
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const name = new TextDecoder().decode(zip.subarray(at + 46, extra));
    const entry = { name, method: u16(at + 10), header, start, end: start + packedSize };
    at = extraEnd + u16(at + 32);
    return entry;
  });
}

/** Fed in slices, so that little is unpacked beyond the limit. */
async function inflate(packed: Uint8Array, countBytes: Tally): Promise<string> {
  let fed = 0;
  const slices = new ReadableStream({
    pull(stream): void {
      if (fed >= packed.length) stream.close();
      else stream.enqueue(new Uint8Array(packed.subarray(fed, fed + 16_384)));
      fed += 16_384;
    },
  });
  const reader = slices.pipeThrough<Uint8Array>(new DecompressionStream('deflate-raw')).getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    countBytes(chunk.value.length);
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

/**
 * Gives the text of a zip's entries by name. The unpacked size that an entry declares is never used: the real bytes are
 * counted. fflate cannot do that, as it believes the declared size and does not say where an entry lies.
 */
export function openZip(zip: Uint8Array): (name: string) => Promise<string | undefined> {
  const entries = readDirectory(zip).sort((one, other) => one.header - other.header);
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  if (byName.size < entries.length) throw new SheetError(`The workbook has two zip entries of one name. ${SAVE_AGAIN}`);
  if (entries.some(({ end }, at) => end > (entries[at + 1]?.header ?? zip.length))) {
    throw new SheetError(`The workbook has zip entries that overlap. ${SAVE_AGAIN}`);
  }
  const countBytes = tally(SHEET_LIMITS.unpackedBytes, 'The workbook');
  return async (name) => {
    const entry = byName.get(name);
    if (!entry) return undefined;
    const packed = zip.subarray(entry.start, entry.end);
    if (entry.method === DEFLATED) return inflate(packed, countBytes);
    if (entry.method !== STORED) throw new Error('An entry is packed in an unknown way.');
    countBytes(packed.length);
    return new TextDecoder().decode(packed);
  };
}
