import Papa from 'papaparse';
import { expect, it } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { toltrace } from './terminal.ts';

const inspect = (input, format = 'json') =>
  toltrace(['inspect', '-', '--note', 'ISO 2768-m', '--format', format], input);
const rowsOf = async (input) => JSON.parse((await inspect(input)).out).characteristics;

const CLEAN = 'ID,Callout,Measured,Gauge\n1,Ø25 H7,25.021,Bore\n2,42 ±0.1,42.15,Calliper\n3,30° ±1°,30.5,CMM\n';
const utf16 = Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le');

it.each([
  ['clean', CLEAN],
  ['with a BOM and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['as UTF-16 LE with tabs', utf16],
  ['as UTF-16 BE', Buffer.from(utf16).swap16()],
  ['as Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['with a title and empty rows', `Report, part 7\n\n${CLEAN.replace('\n2', '\n,,,\n\n2')}`],
  [
    'in German, reordered',
    'ISTMASS;Gauge;sollmaß;Nr.\n25,021;Bore;Ø25 H7;1\n42,15;Calliper;42 ±0,1;2\n30,5;CMM;30° ±1°;3',
  ],
  ['as xlsx', await writeXlsx(Papa.parse(CLEAN.trim(), { dynamicTyping: true }).data).toBuffer()],
])('reads a sheet %s', async (_, input) => {
  expect(
    (await rowsOf(input)).map(({ id, min, max, measured, outcome, extra }) => [
      id,
      min,
      max,
      measured,
      outcome,
      extra.Gauge,
    ]),
  ).toEqual([
    ['1', 25, 25.021, 25.021, 'PASS', 'Bore'],
    ['2', 41.9, 42.1, 42.15, 'FAIL', 'Calliper'],
    ['3', 29, 31, 30.5, 'PASS', 'CMM'],
  ]);
});

it.each([
  ['42,about 42', 'not one number'],
  ['42,42,1', 'has 3 cells'],
  [',42', 'callout is empty'],
  ['1250,"1,250"', 'may be 1.25 or 1250'],
])('keeps the row %s, refused with its number and cause', async (line, cause) => {
  const rows = await rowsOf(`callout,measured\n6,6.05\n${line}\n6,5.95`);
  expect(rows.map(({ outcome }) => outcome)).toEqual(['PASS', 'REFUSED', 'PASS']);
  expect(rows[1].refusal).toMatchObject({ row: 3, message: expect.stringContaining(cause) });
});

it.each([
  ['', 'empty'],
  ['callout,size\n6,6', 'no column "Measured"'],
  ['callout,measured (inch)\n6,6', 'not in millimetres'],
  ['callout,measured\n"6,6\n7,7', 'quotation mark'],
])('refuses the file %j', async (input, cause) => {
  expect(await inspect(input)).toMatchObject({ code: 2, err: expect.stringContaining(cause) });
});

it("keeps a user's text from becoming a formula, and a negative margin a number", async () => {
  const { out } = await inspect('id,callout,measured,=Remark\n=1+1,6,6.2,@SUM(A1)\n+2,-6,6,x', 'csv');
  const [header, first, second] = Papa.parse(out).data;
  expect([header.at(-1), first[0], first.at(-1), second[0], second[1]]).toEqual([
    "'=Remark",
    "'=1+1",
    "'@SUM(A1)",
    "'+2",
    "'-6",
  ]);
  expect(first[header.indexOf('margin')]).toBe('-0.1');
});
