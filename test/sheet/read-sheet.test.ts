import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { readSheet, type Sheet } from '../../src/sheet/read-sheet.ts';

const CLEAN = 'ID,Callout,Diameter,Measured\n1,Ø25 H7,,25.012\n2,30° ±1°,,29.5\n3,M10-6g,pitch,8.9\n';
const INPUTS = [
  { id: '1', callout: 'Ø25 H7', measured: 25.012 },
  { id: '2', callout: '30° ±1°', measured: 29.5 },
  { id: '3', callout: 'M10-6g', diameter: 'PITCH', measured: 8.9 },
];

function read(file: string | Uint8Array): Promise<Sheet> {
  return readSheet(typeof file === 'string' ? Buffer.from(file) : file);
}

describe('a file as people save it', () => {
  it.each<[string, string | Uint8Array]>([
    ['UTF-8', CLEAN],
    ['UTF-8 with a BOM and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['UTF-16LE with tabs', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['UTF-16BE with a BOM', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
    ['UTF-16BE without a BOM', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
    ['semicolons and decimal commas', CLEAN.replaceAll(',', ';').replaceAll('.', ',')],
    ['a title and empty rows', `Housing; first article\n\n${CLEAN.replaceAll('\n', '\n,,,\n\n')}`],
    [
      'German headings in another order',
      'ISTMASS [mm];durchmesser;Sollmaß;Nr.\n25,012;;Ø25 H7;1\n29°30′;;30° ±1°;2\n8,9 mm;Flanke;M10-6g;3',
    ],
  ])('%s', async (_, file) => {
    const { rows } = await read(file);
    expect(rows.map(({ input }) => input)).toEqual(INPUTS);
    expect(rows.filter(({ problem }) => problem)).toEqual([]);
  });

  it('keeps extra columns, and the characters that Windows-1252 adds to Latin-1', async () => {
    const sheet = await read(Buffer.from('Callout,Cost,Measured,Cost\n42,5 \x80,42,a \x96 b', 'latin1'));
    expect(sheet.extraColumns).toEqual(['Cost', 'Cost (4)']);
    expect(sheet.rows[0]?.extra).toEqual(['5 €', 'a – b']);
  });

  it('finds the worksheet, and asks where two could be meant', async () => {
    const data = [['Title'], [], ['Callout', 'Measured'], ['Ø25 H7', 25.012], [], [42, 0.1 + 0.2]];
    const cover = { sheet: 'Cover', data: [['Housing']] };
    const { rows } = await read(await writeXlsx([cover, { sheet: 'A', data }]).toBuffer());
    expect(rows).toMatchObject([
      { row: 4, input: { callout: 'Ø25 H7', measured: 25.012 } },
      { row: 6, input: { callout: '42', measured: 0.3 } },
    ]);
    const two = await writeXlsx(['A', 'B'].map((sheet) => ({ sheet, data }))).toBuffer();
    await expect(read(two)).rejects.toThrow('"A", "B"');
    expect((await readSheet(two, 'B')).rows).toHaveLength(2);
  });
});

describe('what is ambiguous', () => {
  it.each([
    ['<c r="B2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
    ['<c r="B2"><f>6+0</f><v></v></c>', 'NO SAVED VALUE'],
  ])('does not take the xlsx cell %s for an empty one', async (cell, cause) => {
    const parts = unzipSync(
      await writeXlsx([
        ['Callout', 'Measured'],
        [6, 1],
        [6, 6],
      ]).toBuffer(),
    );
    const name = 'xl/worksheets/sheet1.xml';
    parts[name] = strToU8(strFromU8(parts[name]).replace(/<c r="B2".*?<\/c>/, cell));
    expect((await read(zipSync(parts))).rows).toMatchObject([
      { problem: expect.stringContaining(cause) },
      { problem: undefined, input: { measured: 6 } },
    ]);
  });

  it.each([
    ['Callout;Measured\n42;42,1\n1250;1.250', 'may be 1.25 or 1250'],
    ['Callout,Measured\n42,42.1\n1250,"1,250"', 'may be 1.25 or 1250'],
    ['Callout,Measured\n42,42.1\n42,ok', '"ok" is not one number'],
    ['Callout,Measured,Remark\n42,42.1,\n42,42,1,', '4 cells and the header has 3'],
    ['Callout,Measured\n42,42.1\n,42', 'callout is empty'],
    ['Callout,Measured,Diameter\n42,42.1,\nM6-6H,5,inner', '"inner" is not major'],
    ['Nominal,Tolerance,Measured\n42,,42.1\n42,0.05,42.1', 'column "Tolerance"'],
    ['Callout,Unit,Measured\n42,mm,42.1\n2,inch,2.01', 'unit is "inch"'],
  ])('spoils only its row: %j', async (file, cause) => {
    expect((await read(file)).rows).toMatchObject([
      { row: 2, problem: undefined },
      { row: 3, problem: expect.stringContaining(cause) },
    ]);
  });

  it.each([
    ['', 'empty'],
    ['Callout,Measured\n', 'no rows'],
    ['Callout;Value\n42;42', 'Row 1: the header has no column "Measured"'],
    ['Callout,Measured,Actual\n42,42,43', '"Measured" and "Actual"'],
    ['Callout,Measured (in)\n42,1.65', 'not in millimetres'],
    ['Callout,Measured\n"42,42\n43,43', 'Row 2: a cell opens with a quotation mark'],
    ['PK\x03\x04 cut short', 'not a readable xlsx'],
  ])('stops the file: %j', async (file, cause) => {
    await expect(read(file)).rejects.toThrow(cause);
  });
});
