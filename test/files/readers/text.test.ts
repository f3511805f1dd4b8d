import { expect, it } from 'vitest';
import { readInspectionFile } from '../../../src/files/read-file.ts';
import { judge } from '../judge.ts';

const CLEAN = 'ID,Callout,Diameter,Measured\n1,Ø25 H7,,25.012\n2,30° ±1°,,29.5\n3,M10-6g,pitch,8.9\n';

it.each<[string, string | Buffer]>([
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
])('reads %s', async (_, file) => {
  expect((await judge(file)).rows).toMatchObject([
    { id: '1', callout: 'Ø25 H7', measured: 25.012, outcome: 'PASS' },
    { id: '2', callout: '30° ±1°', measured: 29.5, outcome: 'PASS' },
    { id: '3', callout: 'M10-6g', diameter: 'PITCH', measured: 8.9, outcome: 'PASS' },
  ]);
});

it('keeps extra columns, and the characters that Windows-1252 adds to Latin-1', async () => {
  const file = await readInspectionFile(Buffer.from('Callout,Cost,Measured,Cost\n42,5 \x80,42,a \x96 b', 'latin1'));
  expect(file.characteristics[0].extra).toEqual({ Cost: '5 €', 'Cost (4)': 'a – b' });
});

it.each([
  ['Windows-1251', 'Вал', 'cfe0f0e0ece5f2f02ccdeeece8ede0eb2cc4eeeff3f1ea2cd4e0eaf20ac2e0eb2c352cb1302e312c352e32'],
  ['CP949', '외경', 'c7d7b8f12cb1e2c1d8b0aa2cb0f8c2f72cc3f8c1a4b0aa0abfdcb0e62c352ca1be302e312c352e32'],
  ['Shift-JIS', 'ポ表', '8d8096da2c90dd8c76926c2c8cf68db72c91aa92e8926c0a837c955c2c352c817d302e312c352e32'],
  ['GB18030', '孔Ø', 'cfeec4bf2cc3fbd2e5d6b52cb9abb2ee2ccab5b2e2d6b50abfd7813089312c352ca1c0302e312c352e32'],
])('finds %s from the headings', async (encoding, name, hex) => {
  const { report, rows } = await judge(Buffer.from(hex, 'hex'));
  expect([report.format, Object.values(rows[0].extra)[0], rows[0].outcome]).toEqual([
    `CSV in ${encoding}`,
    name,
    'FAIL',
  ]);
});

it('finds a code page from its ± where the headings are ASCII', async () => {
  expect((await judge(Buffer.from('Callout,Measured\n5 \xa1\xbe0.1,5', 'latin1'))).report.format).toBe('CSV in CP949');
});

it('reads no line of a text report under the headings of another', async () => {
  const block = (axis: string) => `${axis}  NOMINAL  +TOL  -TOL   MEAS\nD     5.000  0.10  0.10  5.200\n`;
  expect((await judge(block('AX') + block('AX').replace('AX ', 'AX\u00a0'))).outcomes).toBe('FAIL FAIL');
  expect((await judge(block('AX') + block('??'))).err).toContain('do not open with AX');
});

it('takes the encoding from the user where the headings do not show it', async () => {
  const file = Buffer.from('Name,Callout,Measured\n\xc2\xe0\xeb,5 H7,5', 'latin1');
  expect((await judge(file, '--encoding', 'cp1251')).rows[0].extra).toEqual({ Name: 'Вал' });
  expect((await judge(file, '--encoding', 'utf-8')).err).toContain('Line 2 is not UTF-8');
});
