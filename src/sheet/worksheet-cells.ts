import { overLimit, SHEET_LIMITS, type Tally } from './limits.ts';
import { attributesOf, type Tag, tagsOf } from './xml-tags.ts';

export interface WorksheetCell {
  /** Such as "B2". */
  readonly address: string;
  readonly type: string;
  readonly style: string;
  readonly hasFormula: boolean;
  /** As XML text; empty if there is none. */
  readonly value: string;
}

/** Reads on to the end of the cell. The runs of an inline string are joined, without their phonetic guides. */
function readCell(xml: string, cell: Tag, tags: Iterator<Tag>, countElements: Tally): WorksheetCell {
  let [value, inline, hasFormula, isPhonetic, last] = ['', '', false, false, cell];
  while (last.name !== 'c' || !last.closes) {
    const { done, value: tag } = tags.next();
    if (done) throw new Error('A cell is not closed.');
    if (tag.name === 'f') hasFormula = true;
    if (tag.name === 'rPh') isPhonetic = !tag.closes;
    if (tag.name === 'v' && !tag.opens) value = xml.slice(last.end, tag.start);
    if (tag.name === 't' && !tag.opens && !isPhonetic) {
      countElements(1);
      inline += xml.slice(last.end, tag.start);
    }
    last = tag;
  }
  const attributes = attributesOf(cell);
  const type = attributes.get('t') ?? 'n';
  const text = type === 'inlineStr' ? inline : value;
  if (text.length > SHEET_LIMITS.xmlLength.most) throw overLimit(SHEET_LIMITS.cellLength, 'The workbook');
  return { address: attributes.get('r') ?? '', type, style: attributes.get('s') ?? '', hasFormula, value: text };
}

/** The cells of a worksheet, save those that are only formatted. */
export function* cellsOf(xml: string, countElements: Tally): Generator<WorksheetCell> {
  const tags = tagsOf(xml);
  let [isInData, isWhole] = [false, false];
  for (const tag of tags) {
    if (tag.name === 'sheetData') [isInData, isWhole] = [!tag.closes, tag.closes];
    if (isInData && tag.name === 'c' && !tag.closes) yield readCell(xml, tag, tags, countElements);
  }
  if (!isWhole) throw new Error('The worksheet is cut short.');
}
