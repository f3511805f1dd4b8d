import { strToU8, zipSync } from 'fflate';
import { leanWorksheet } from './lean-worksheet.ts';
import { checkLimit, overLimit, SHEET_LIMITS, type Tally, tally } from './limits.ts';
import { attributesOf, tagsOf } from './xml-tags.ts';
import { openZip } from './zip.ts';

const RELATIONS = 'xl/_rels/workbook.xml.rels';
const SUBJECT = 'The workbook';

/** A check for the parts that go to the library as they are. */
function partChecker(countElements: Tally): (xml: string) => void {
  const tallies = new Map([
    ['sheet', tally(SHEET_LIMITS.worksheets, SUBJECT)],
    ['Relationship', tally(SHEET_LIMITS.zipEntries, SUBJECT)],
    ['xf', tally(SHEET_LIMITS.styles, SUBJECT)],
    ['numFmt', tally(SHEET_LIMITS.numberFormats, SUBJECT)],
  ]);
  return (xml) => {
    let lastEnd = 0;
    for (const tag of tagsOf(xml)) {
      const { name, opens, start, end } = tag;
      if (name === 'sheetData') throw new Error('A worksheet is listed as another kind of part.');
      if (start - lastEnd > SHEET_LIMITS.xmlLength.most) {
        throw overLimit(name === 't' ? SHEET_LIMITS.cellLength : SHEET_LIMITS.xmlLength, SUBJECT);
      }
      // The library takes quadratic time to tell whether a format is that of a date.
      checkLimit(end - start, name === 'numFmt' ? SHEET_LIMITS.numberFormatLength : SHEET_LIMITS.xmlLength, SUBJECT);
      lastEnd = end;
      if (!opens) continue;
      countElements(1 + attributesOf(tag).size);
      tallies.get(name)?.(1);
    }
  };
}

function pathsOf(kind: string, relations: string): string[] {
  const paths: string[] = [];
  for (const tag of tagsOf(relations)) {
    if (tag.name !== 'Relationship') continue;
    const attributes = attributesOf(tag);
    const target = attributes.get('Target');
    if (!target || !attributes.get('Type')?.endsWith(`/${kind}`)) continue;
    paths.push(target.startsWith('/') ? target.slice(1) : `xl/${target}`);
  }
  return paths;
}

/** The xlsx library has no limits of its own, so it is handed a copy that has only the parts it needs, each checked. */
export async function leanWorkbook(workbook: Uint8Array): Promise<Uint8Array> {
  const unpack = openZip(workbook);
  const countCells = tally(SHEET_LIMITS.cells, SUBJECT);
  const countElements = tally(SHEET_LIMITS.xmlElements, SUBJECT);
  const checkPart = partChecker(countElements);

  const relations = (await unpack(RELATIONS)) ?? '';
  checkPart(relations);
  const worksheets = new Set(pathsOf('worksheet', relations));
  checkLimit(worksheets.size, SHEET_LIMITS.worksheets, SUBJECT);
  const others = ['sharedStrings', 'styles'].map((kind) => pathsOf(kind, relations).at(-1) ?? `xl/${kind}.xml`);

  const parts = new Map([[RELATIONS, strToU8(relations)]]);
  for (const path of new Set(['xl/workbook.xml', ...others, ...worksheets])) {
    const xml = await unpack(path);
    if (xml === undefined) continue;
    if (!worksheets.has(path)) checkPart(xml);
    parts.set(path, strToU8(worksheets.has(path) ? leanWorksheet(xml, countCells, countElements) : xml));
  }
  return zipSync(Object.fromEntries(parts), { level: 0 });
}
