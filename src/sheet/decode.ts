import { SheetError } from './sheet-error.ts';

// Bytes 0x80 to 0x9F. Node 20's TextDecoder reads them as Latin-1, which loses the dashes and curly quotes.
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function fromWindows1252(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, the zero half of each Latin character shows the order.
  const head = bytes.subarray(0, 512);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : null;
}

function fromEightBits(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const lines = new TextDecoder().decode(bytes).split(/\r\n?|\n/);
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    // Read as Windows-1252, the UTF-8 part of a mixed file would be garbled without a word.
    if (hasMark || lines.some((line) => /[Ø±°]/.test(line) && !line.includes('\ufffd'))) {
      const line = lines.findIndex((text) => text.includes('\ufffd')) + 1;
      throw new SheetError(`Line ${line} is not UTF-8, though the rest of the file is. Save it again as CSV UTF-8.`);
    }
    return fromWindows1252(bytes);
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with "\n" for every line break. */
export function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  const text = order ? new TextDecoder(order).decode(bytes) : fromEightBits(bytes);
  if (text.includes('\0')) {
    throw new SheetError('The file is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV UTF-8 or as xlsx.');
  }
  return text.replaceAll('\ufeff', '').replace(/\r+\n|\r/g, '\n');
}
