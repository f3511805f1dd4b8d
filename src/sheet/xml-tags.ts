import { checkLimit, SHEET_LIMITS } from './limits.ts';

export interface Tag {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: string;
  /** Both hold for an empty element. */
  readonly opens: boolean;
  readonly closes: boolean;
  readonly start: number;
  readonly end: number;
}

// Tried only where a tag starts, and no two parts can match the same character: the time is linear.
const TAG = /<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:\s+[\w.:-]+\s*=\s*(?:"[^"<]*"|'[^'<]*')){0,200})\s*(\/?)>/y;
const ATTRIBUTE = /\s+([\w.:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/gy;
const PASSED_OVER = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

function endOfPassedOver(xml: string, start: number): number {
  const marks = PASSED_OVER.find(([opening]) => xml.startsWith(opening, start));
  const closingAt = marks ? xml.indexOf(marks[1], start) : -1;
  if (!marks || closingAt < 0) throw new Error('The XML is malformed.');
  return closingAt + marks[1].length;
}

/** The tags of a document in one pass. It throws on what is not a tag, where another parser might see one. */
export function* tagsOf(xml: string): Generator<Tag> {
  for (let end = 0, start = xml.indexOf('<'); start >= 0; start = xml.indexOf('<', end)) {
    TAG.lastIndex = start;
    const match = TAG.exec(xml);
    end = match ? TAG.lastIndex : endOfPassedOver(xml, start);
    if (!match) continue;
    const opens = match[1] === '';
    yield { name: match[2] ?? '', attributes: match[3] ?? '', opens, closes: !opens || match[4] !== '', start, end };
  }
}

/** The values as they are written, with their entities. */
export function attributesOf({ attributes }: Tag): Map<string, string> {
  checkLimit(attributes.length, SHEET_LIMITS.xmlLength, 'The workbook');
  const values = new Map<string, string>();
  ATTRIBUTE.lastIndex = 0;
  for (let match = ATTRIBUTE.exec(attributes); match; match = ATTRIBUTE.exec(attributes)) {
    values.set(match[1] ?? '', match[2] ?? match[3] ?? '');
  }
  return values;
}
