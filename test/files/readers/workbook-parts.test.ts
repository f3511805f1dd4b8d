import { describe, expect, it } from 'vitest';
import {
  gridsOf,
  lines,
  relationships,
  textCell,
  WORKSHEET,
  withRows,
  workbook,
  worksheet,
  zipped,
} from '../workbooks.ts';

const LISTING = '<workbook><sheets><sheet name="A" r:id="a"/></sheets></workbook>';
const RELS = 'xl/_rels/workbook.xml.rels';

async function textsOf(file: Uint8Array): Promise<string[][]> {
  const [grid] = await gridsOf(file);
  return grid.rows.map((cells) => cells.map(({ text }) => text));
}

describe('the parts of a workbook', () => {
  const elsewhere = (target: string, entry: string) => ({
    '_rels/.rels': relationships(['main', 'officeDocument', '/book/main/Two.xml']),
    'book/main/Two.xml': LISTING,
    'book/main/_rels/Two.xml.rels': relationships(
      ['a', 'worksheet', target],
      ['b', 'styles', '../looks.xml'],
      ['c', 'sharedStrings', './words.xml'],
    ),
    'book/looks.xml': '<styleSheet><cellXfs><xf/><xf numFmtId="2"/></cellXfs></styleSheet>',
    'book/main/words.xml': '<sst><si><t>6 h9</t></si></sst>',
    [entry]: worksheet('<row><c t="s"><v>0</v></c><c s="1"><v>6</v></c></row>'),
  });

  it.each([
    ['one.xml', 'book/main/one.xml'],
    ['../../data/./one.xml', 'data/one.xml'],
    ['/Data/ONE.xml', 'data/one.xml'],
    ['..\\one.xml', 'book/one.xml'],
    ['Ma%C3%9F%201.xml', 'book/main/Maß 1.xml'],
    ['Ma%C3%9F%201.xml', 'book/main/Ma%c3%9f%201.xml'],
    ['100%.xml', 'book/main/100%.xml'],
  ])('are found with the target %s as %s', async (target, entry) => {
    expect((await textsOf(zipped(elsewhere(target, entry))))[2]).toEqual(['6 h9', '6.00']);
  });

  it('are those of the relationships, not those with the usual names', async () => {
    expect(await textsOf(workbook(elsewhere('/one.xml', 'one.xml')))).toHaveLength(3);
  });

  it('are found in a strict workbook', async () => {
    const strict = Object.entries(elsewhere('/one.xml', 'one.xml')).map(([name, xml]) => [
      name,
      xml.replaceAll('schemas.openxmlformats.org/officeDocument/2006', 'purl.oclc.org/ooxml/officeDocument'),
    ]);
    expect((await textsOf(zipped(Object.fromEntries(strict))))[2]).toEqual(['6 h9', '6.00']);
  });

  it.each(['chartsheet', 'dialogsheet', 'xlMacrosheet', 'xlIntlMacrosheet'])(
    'hold no worksheet in a %s',
    async (type) => {
      expect(await gridsOf(workbook({ [RELS]: relationships(['a', type, 'other.xml']) }))).toEqual([]);
    },
  );

  const sheet: [string, string, string] = ['a', 'worksheet', `/${WORKSHEET}`];
  it.each([
    [
      'no relationship',
      { 'xl/workbook.xml': LISTING.replace('r:id="a"', 'state="hidden" r:id="b"') },
      '"A" is missing',
    ],
    ['no part', { [RELS]: relationships(['a', 'worksheet', 'gone.xml']) }, '"A" is missing'],
    ['an unknown type', { [RELS]: relationships(['a', 'other', `/${WORKSHEET}`]) }, '"A" is missing'],
    ['an external target', { [RELS]: relationships([...sheet, 'TargetMode="External"']) }, 'outside the file'],
    ['one id for two parts', { [RELS]: relationships(['a', 'worksheet', 'b.xml'], sheet) }, 'have the id "a"'],
    ['lost styles', { [RELS]: relationships(sheet, ['b', 'styles', 'styles.xml']) }, 'no part xl/styles.xml'],
    ['other content', { [WORKSHEET]: '<document/>' }, 'holds no <worksheet>'],
    ['binary content', { '_rels/.rels': relationships(['a', 'officeDocument', 'xl/workbook.bin']) }, 'xlsb'],
  ])('are refused with %s', async (_, parts, cause) => {
    await expect(gridsOf(workbook(parts))).rejects.toThrow(cause);
  });
});

describe('a long worksheet', () => {
  const text = '⌀𝟙±'.repeat(300);
  const rows = lines(400, (at) => `<row>${textCell(`A${at + 3}`, text)}</row>`);
  const marked = `\ufeff${worksheet(rows)}`;

  it.each([
    ['UTF-8', Buffer.from(marked)],
    ['UTF-16LE', Buffer.from(marked, 'utf16le')],
    ['UTF-16BE', Buffer.from(marked, 'utf16le').swap16()],
  ])('keeps the characters that lie across two pieces in %s', async (_, bytes) => {
    expect((await textsOf(workbook({ [WORKSHEET]: bytes }))).slice(2)).toEqual(Array(400).fill([text]));
  });

  it('is read to its end though it has no header', async () => {
    const xml = worksheet(`<row>${textCell('AB900', 'NG')}</row>`).replace(/Callout|Measured/g, 'x');
    expect((await textsOf(workbook({ [WORKSHEET]: xml })))[899][27]).toBe('NG');
  });

  it('gives no run the font of the cell before it', async () => {
    const struck = '<c t="inlineStr"><is><r><rPr><strike/></rPr><t>5</t></r></is></c>';
    const [{ rows }] = await gridsOf(withRows(`<row>${struck}${textCell('B3', '6')}</row>`));
    expect(rows[2].map(({ is }) => is)).toEqual(['struck', undefined]);
  });
});
