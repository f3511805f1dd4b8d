import { describe, expect, it } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { FileError } from '../../src/files/file-error.ts';
import { FILE_QUOTAS } from '../../src/files/quotas.ts';
import { readInspectionFile } from '../../src/files/read-file.ts';
import { directoryEntry, lines, textCell, WORKSHEET, withRows, workbook, worksheet } from './workbooks.ts';

type Case = [name: string, file: () => string | Uint8Array, cause: string];

const HEADER = 'Callout,Measured';

function read(file: string | Uint8Array) {
  return readInspectionFile(typeof file === 'string' ? Buffer.from(file) : file);
}

async function expectRefusal(...[, file, cause]: Case): Promise<void> {
  const error = await read(file()).catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(FileError);
  expect((error as FileError).message).toContain(cause);
}

describe('a large sheet', () => {
  const header = ['Callout', 'Measured', ...Array.from({ length: 18 }, (_, at) => `Remark ${at}`)];
  const table = [header, ...Array(10_000).fill(['25 H7', 25.01, ...Array(18).fill('as drawn, "A"')])];
  const quoted = (cell: unknown): string => `"${String(cell).replaceAll('"', '""')}"`;

  it.each([
    ['CSV', async () => table.map((cells) => `${cells.map(quoted).join(',')}\r\n`).join('')],
    ['xlsx', () => writeXlsx(table).toBuffer()],
  ])('is read with 10,000 rows of 20 columns as %s', async (_, file) => {
    const { characteristics: rows } = await read(await file());
    expect(rows).toHaveLength(10_000);
    expect(rows.every(({ problem, extra }) => !problem && extra['Remark 17'] === 'as drawn, "A"')).toBe(true);
  });

  it('numbers a broken row that lies far down', async () => {
    const row = `6,6,${'x'.repeat(500)}\n`;
    await expect(read(`${HEADER},Remark\n${row.repeat(3000)}"6,6\n`)).rejects.toThrow('Row 3002: a cell opens');
  });
});

describe('delimited text', () => {
  it.each<Case>([
    ['a large file', () => new Uint8Array(FILE_QUOTAS.fileBytes.most + 1), '40,000,000 bytes'],
    ['one row too many', () => `${HEADER}\n${'6,6\n'.repeat(200_001)}`, '200,000 characteristics'],
    ['a million rows', () => `${HEADER}\n${'6,6\n'.repeat(1e6)}`, '250,000 rows'],
    ['millions of empty lines', () => `${HEADER}\n6,6${'\n'.repeat(3e6)}`, '250,000 rows'],
    ['millions of delimiters', () => `${HEADER}\n6,6${','.repeat(3e6)}`, '1,000,000 characters in a row'],
    ['millions of stray quotation marks', () => `${HEADER}\n${'"a'.repeat(15e5)}`, '1,000,000 characters in a row'],
    ['thousands of columns', () => `${HEADER}${',a'.repeat(5000)}\n6,6`, '2,000 columns'],
    [
      'short rows below a wide header',
      () => `${HEADER}${',a'.repeat(400)}\n${'6,6\n'.repeat(10_000)}`,
      '4,000,000 cells',
    ],
    [
      'too many measurements',
      () => `Callout${lines(200, (at) => `,Part ${at}`)}\n${`6${',6'.repeat(200)}\n`.repeat(1501)}`,
      '300,000 measurements',
    ],
    [
      'too many different callouts',
      () => `${HEADER}\n${lines(30_001, (at) => `${at + 1} ±0.1,6\n`)}`,
      '30,000 different callouts',
    ],
    ['too many parts', () => `N,a\nUSL,6\nLSL,4\n${'p,5\n'.repeat(2001)}`, '2,000 parts'],
    ['a huge cell', () => `${HEADER}\n6,${'6'.repeat(10_001)}`, 'Row 2 is over the limit of 10,000 characters'],
    [
      'a long heading over many rows',
      () => `${HEADER},${'a'.repeat(9000)}\n${'6,6\n'.repeat(20_000)}`,
      'once for each measurement',
    ],
    ['a header far down', () => `${'title\n'.repeat(200)}${HEADER}\n6,6`, 'No row of the first 200'],
  ])('refuses %s', expectRefusal);
});

describe('a workbook', () => {
  const cellAt = (address: string): Buffer => withRows(`<row>${textCell(address, 'x')}</row>`);
  const styles = (xml: string): Buffer => workbook({ 'xl/styles.xml': `<styleSheet>${xml}</styleSheet>` });
  const sharing = (text: string, rows: number): Buffer =>
    withRows(
      lines(rows, (at) => `<row><c r="A${at + 3}" t="s"><v>0</v></c></row>`),
      { 'xl/sharedStrings.xml': `<sst><si><t>${text}</t></si></sst>` },
    );
  const listed = (times: number): Record<string, string> => ({
    'xl/workbook.xml': `<workbook>${lines(times, (at) => `<sheet name="${at}" r:id="a"/>`)}</workbook>`,
  });

  function understatedBomb(): Buffer {
    const zip = withRows(' '.repeat(50e6));
    zip.writeUInt32LE(100, directoryEntry(zip, WORKSHEET) + 24);
    return zip;
  }

  function withDuplicate(): Buffer {
    const zip = workbook({ 'xl/worksheets/sheet2.xml': worksheet() });
    zip.write(WORKSHEET, zip.lastIndexOf('xl/worksheets/sheet2.xml'));
    return zip;
  }

  function withOverlap(): Buffer {
    const zip = workbook({ 'copy.xml': worksheet() });
    zip.writeUInt32LE(0, directoryEntry(zip, 'copy.xml') + 42);
    return zip;
  }

  const manyEntries = (): Buffer =>
    workbook(Object.fromEntries(Array.from({ length: 10_000 }, (_, at) => [`${at}.xml`, ''])), 0);

  it.each<Case>([
    ['a part that is larger than it declares', understatedBomb, 'its archive is damaged'],
    ['many entries', manyEntries, '10,000 zip entries'],
    ['a duplicate entry', withDuplicate, 'two zip entries of one name'],
    ['entries that overlap', withOverlap, 'its archive is damaged'],
    ['a cell in the last corner', () => cellAt('XFD1048576'), '2,000 columns'],
    ['a cell in the last row', () => cellAt('A1048576'), '250,000 rows'],
    [
      'many cells far to the right',
      () => withRows(lines(3000, (at) => textCell(`BAA${at + 3}`, 'x'))),
      '4,000,000 cells',
    ],
    ['one row too many', () => sharing('6', 200_000), '200,000 characteristics'],
    ['a long string in many cells', () => sharing('x'.repeat(9000), 9000), '40,000,000 characters of text'],
    ['a huge string', () => sharing('&lt;'.repeat(1e6), 1), '10,000 characters in a cell'],
    ['a huge attribute', () => withRows(`<row a="${'a'.repeat(6e6)}"/>`), 'in one XML tag or text'],
    ['many worksheets', () => workbook(listed(201)), '200 worksheets'],
    ['one worksheet under many names', () => withRows(' '.repeat(2e6), listed(200)), '200,000,000 bytes unpacked'],
    ['many styles', () => styles(`<cellXfs>${'<xf/>'.repeat(100_001)}</cellXfs>`), '100,000 cell styles'],
    [
      'a long number format',
      () => styles(`<numFmts><numFmt formatCode="${'['.repeat(1000)}"/></numFmts>`),
      'in a number format',
    ],
    ['deep nesting', () => styles('<a>'.repeat(1_500_000)), '100 XML elements inside one another'],
    ['a cell given twice', () => cellAt('B2'), 'not a readable xlsx'],
    [
      'a worksheet that is cut short',
      () => workbook({ [WORKSHEET]: worksheet().slice(0, -30) }),
      'damaged or cut short',
    ],
  ])('refuses %s', expectRefusal);

  it.each<[string, () => Buffer]>([
    ['a huge dimension', () => workbook({ [WORKSHEET]: worksheet('', '<dimension ref="A1:XFD1048576"/>') })],
    ['a format in the last corner', () => withRows('<row r="1048576"><c r="XFD1048576" s="1"/></row>')],
    ['an empty row beyond the last', () => withRows('<row r="4000000000"/>')],
    ['a formula far down that gives no text', () => withRows('<row><c r="Z900000" t="str"><f>""</f><v></v></c></row>')],
    ['a cell in a comment', () => withRows(`<!-- ${textCell('XFD1048576', 'x')} -->`)],
    ['a part that is not needed and not XML', () => workbook({ 'customXml/item1.xml': '<<<' })],
    [
      'a chart on a tab of its own',
      () =>
        workbook({
          'xl/workbook.xml': '<workbook><sheet name="Chart" r:id="chart"/><sheet name="A" r:id="a"/></workbook>',
        }),
    ],
    ['stored entries', () => workbook({}, 0)],
  ])('is read with %s', async (_, file) => {
    expect((await read(file())).characteristics).toMatchObject([
      { row: 2, callout: '25 H7', measurements: [{ value: 25.01 }] },
    ]);
  });
});
