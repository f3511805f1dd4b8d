import { FileError } from '../../file-error.ts';

// Bytes 0x80 to 0x9F. Node 20's TextDecoder reads them as Latin-1, which loses the dashes and curly quotes.
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
const [LINE_FEED, RETURN, BYTE_ORDER_MARK] = [0x0a, 0x0d, 0xfeff];
const SOUND_UTF_8_LINE = /^(?=.*[Ø±°])(?!.*\ufffd)/m;

function fromCodeUnits(units: Uint16Array): string {
  return new TextDecoder('utf-16le').decode(units);
}

function fromWindows1252(bytes: Uint8Array): string {
  return fromCodeUnits(new Uint16Array(bytes).map((byte) => WINDOWS_1252[byte - 0x80]?.charCodeAt(0) ?? byte));
}

/** Drops byte-order marks and makes "\n" of each line break. `replace` would take memory for each of millions. */
function withPlainBreaks(text: string): string {
  const units = new Uint16Array(text.length);
  let [length, returns] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === BYTE_ORDER_MARK) continue;
    // Any number of returns before a line feed belong to it.
    if (unit === LINE_FEED) length -= returns;
    returns = unit === RETURN ? returns + 1 : 0;
    units[length++] = unit === RETURN ? LINE_FEED : unit;
  }
  return fromCodeUnits(units.subarray(0, length));
}

function lineOf(character: string, text: string): number {
  let line = 1;
  for (let at = text.indexOf(character); at > 0; at--) if (text[at - 1] === '\n') line++;
  return line;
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
    const text = new TextDecoder().decode(bytes);
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    // Read as Windows-1252, the UTF-8 part of a mixed file would be garbled without a word.
    if (hasMark || SOUND_UTF_8_LINE.test(text)) {
      const line = lineOf('\ufffd', withPlainBreaks(text));
      throw new FileError(`Line ${line} is not UTF-8, though the rest of the file is. Save it again as CSV UTF-8.`);
    }
    return fromWindows1252(bytes);
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with "\n" for every line break. */
export function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  const text = order ? new TextDecoder(order).decode(bytes) : fromEightBits(bytes);
  if (text.includes('\0')) {
    throw new FileError('The file is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV UTF-8 or as xlsx.');
  }
  return withPlainBreaks(text);
}
