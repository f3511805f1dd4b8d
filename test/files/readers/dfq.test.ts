import { expect, it } from 'vitest';
import { isDfq, readDfq } from '../../../src/files/readers/dfq/index.ts';
import { expectResultOrMessage } from './damage.ts';

/** "|" stands for a line break, "¦" for the separator of characteristics and "·" for that of fields. */
const text = (lines) => `${lines.replaceAll('|', '\r\n').replaceAll('¦', '\x0f').replaceAll('·', '\x14')}\r\n`;
const bytes = (lines) => Buffer.from(text(lines), 'latin1');
const read = (lines) => readDfq(bytes(lines));
const first = (keys, values = '1') => read(`K0100 1|K2001/1 1|${keys}|${values}`).characteristics[0];
const values = ({ characteristics }) =>
  characteristics.map(({ measurements }) => measurements.map(({ value }) => value));

const PIN = 'K0100 2|K1001 P-7|K2001 1¦2|K2002 Länge¦Kraft|K2101/1 0,7|K2112/1 -0,1|K2113/1 0,1|K2110/2 5|K2142 mm¦N';
const LINES = '0,71·0·01.02.2024/08:00:00··#B1¦2.5E+0001|9·255¦30|0,69';

it('reads limits, units and facts', () => {
  expect(read(`${PIN}|${LINES}`)).toMatchObject({
    format: 'Q-DAS DFQ',
    facts: { 'Part number': 'P-7' },
    extraColumns: ['Time', 'Batch'],
    notices: [expect.stringContaining('Left out: 1')],
    characteristics: [
      {
        id: '1',
        callout: 'Länge',
        unit: 'MM',
        limits: { kind: 'SIZE', basic: 0.7, min: 0.6, max: 0.8 },
        measurements: [{ sample: '1', row: 10, extra: { Batch: 'B1' } }, { sample: '3' }],
      },
      { limits: { kind: 'NUMBER', min: 5, max: undefined, unitName: 'N' } },
    ],
  });
});

it.each([
  LINES,
  'K0001/1 0.71|K0001/2 25|K0001/1 9|K0002/1 255|K0001/2 30|K0001/1 0.69',
  'K0001 0.71¦25|K0001 9¦30|K0002 256¦0|K0001 0.69',
  'K0001/1/1 0.71|K0001/1/2 9|K0001/1/3 0.69|K0002/1/2 255|K0001/2/1 25|K0001/2/2 30',
  '0.71¦25|9¦9|K0002/0 255|0.69¦30',
  'K0001/1 9|K0002/0 255|K0001/2 25|K0001/1 0.71|K0002/1 0|K0002/1 255|K0001/2 30|K0001/1 0.69',
])('reads the same values from %s', (lines) => {
  expect(values(read(`${PIN}|${lines}`))).toEqual([
    [0.71, 0.69],
    [25, 30],
  ]);
});

it('reads a description and its values in either order, and asks for the one that is missing', () => {
  const pair = [bytes(PIN), bytes(LINES)];
  expect(pair.map(isDfq)).toEqual([true, true]);
  expect(readDfq(pair[1], pair[0])).toEqual(readDfq(pair[0], pair[1]));
  expect(readDfq(pair[0], pair[1]).characteristics[0].measurements[0]).toMatchObject({
    value: 0.71,
    place: 'Line 1 of the values',
  });
  expect(() => readDfq(pair[0])).toThrow('DFX');
  expect(() => readDfq(pair[1])).toThrow('DFD');
  expect(['K1001 housing,x|ID,Callout', '1,2', ''].some((lines) => isDfq(bytes(lines)))).toBe(false);
});

it('names the part of each characteristic where there are several', () => {
  const file = read('K0100 2|K1001/1 A|K2001/1 1|K1001/2 B|K2001/2 1|K2111/0 2|K0001/1 1|K0001/2 3');
  expect(file.characteristics.map(({ extra, limits }) => [extra['Part number'], limits.max])).toEqual([
    ['A', 2],
    ['B', 2],
  ]);
});

it.each([
  ['K2100/1 1|K2114/1 0|K2115/1 2|K2130/1 0|K2131/1 9', { min: undefined, max: undefined }],
  ['K2110/1 0|K2111/1 0|K2120/1 0|K2121/1 0', { min: undefined, max: undefined }],
  ['K2110/1 0|K2111/1 0.02|K2120/1 2', { kind: 'GEOMETRIC', max: 0.02 }],
  ['K2110/1 0|K2111/1 0.2|K2009/1 109|K2008/1 12', { materialCondition: 'MAXIMUM' }],
  ['K2111/1 16|K2142/1 °', { kind: 'ANGLE' }],
  ['K2111/1 16|K2009/1 203', { kind: 'ANGLE' }],
  ['K2111/1 16|K2142/1 cm', { kind: 'NUMBER', unitName: 'cm' }],
  ['K2101/1 8|K2111/1 8.022|K2113/1 0.022|K2112/1 0.005', { min: 8.005, max: 8.022 }],
])('reads %s as %j', (keys, limits) => {
  expect(first(keys).limits).toMatchObject(limits);
});

it('accepts a counted sample only if it has no defect', () => {
  for (const lines of ['5000·0|5000·1', 'K0020/1 5000|K0021/1 0|K0020/1 5000|K0021/1 1'])
    expect(first('K2004/1 1', lines).measurements.map(({ accepted }) => accepted)).toEqual([true, false]);
});

it.each([
  ['K2101/1 8|K2111/1 8.1|K2113/1 0.2', '8', 'K2101 and K2113 give 8.2'],
  ['K2113/1 0.2', '0.1', 'no nominal size'],
  ['K2111/1 2|K2111/1 3', '1', 'Lines 3 and 4 give K2111 different values'],
  ['K2111/1 2|K2111/0 3', '1', 'different values'],
  ['K2111/1 2|K2120/1 1', '1', 'K2110 is missing'],
  ['K2111/1 two', '1', '"two", which is not a number'],
  ['K2111/1 2', '1.000,5', 'not a number'],
  ['K2111/1 2', '1·x', 'The attribute'],
  ['K2111/1 2', '1·2.5', 'not a whole number'],
  ['K2111/1 2', '1·129', 'as invalid'],
  ['K2111/1 2', '9·290', 'as not plausible'],
  ['K2111/1 2', 'K0001/1 1|K0002/1 129', 'as invalid'],
  ['K2111/1 2', 'K0001/1 1|K0002/1 129|K0002/1 0', 'as invalid'],
  ['K2111/1 2', '1·0|K0002/0 290', 'as not plausible'],
  ['K2004/1 1', '5000·0·0·129', 'as invalid'],
  ['K2110/1 2|K2120/1 0', '1', 'marks as none'],
  ['K2004/1 3', '1', 'not classes'],
  ['K2004/1 1', 'K0001/1 1', 'in place of a count'],
])('gives no verdict on %s with %s', (keys, lines, cause) => {
  const [measurement] = first(keys, lines).measurements;
  expect(measurement.problem).toContain(cause);
  expect(measurement.value).toBeUndefined();
});

it('loses neither a value without a description nor a characteristic that is announced', () => {
  expect(read(`${PIN}|0.7¦25¦3`).characteristics[2].problem).toContain('does not describe');
  expect(read(`${PIN.replace('K0100 2', 'K0100 3')}|0.7`).skipped).toMatchObject([
    { explanation: expect.stringContaining('cut short') },
  ]);
});

const TIME = '05.07.2024/10:48:07';
const ALL_FIELDS = `0·${TIME}·1,3·#B1·2·49·7·[1 2]·12`;

it.each([
  ['a separator of fields between two values', `0.7·0·${TIME}·26.5·0·${TIME}`, '26.5'],
  ['a whole number as the second value', `0.7·0·${TIME}·26·0·${TIME}`, '26'],
  ['a value in place of the attribute', '0.7·26', '26'],
  ['a value in place of the time', '0.7·0·26·0', '26'],
  ['a value that is joined to the time', `0.7·0·${TIME}26.5`, `${TIME}26.5`],
  ['a value after an empty field', `0.7·0·${TIME}··26,5`, '26,5'],
  ['a value after an empty slot', `0·255·${TIME}·26.5`, '26.5'],
  ['a value after all ten fields', `0.7·${ALL_FIELDS}·26`, '26'],
  ['a surplus field in a complete line', `0.7¦25·${ALL_FIELDS}·3`, '3'],
  ['a second workpiece in a complete line', `0.7¦25·0·${TIME}·0.9·0·${TIME}`, '0.9'],
])('returns %s as measurements that were not judged', (_, line, cell) => {
  expect(read(`${PIN}|${line}`).skipped.filter(({ kind }) => kind !== 'REMARK')).toMatchObject([
    { kind: 'MEASUREMENTS', place: 'Line 10', cells: [cell], explanation: expect.stringContaining('Line 10 has') },
  ]);
});

it('counts the lines with stray fields in one entry', () => {
  expect(read(`${PIN}|0.7·26|0.7·27|0.7·28`).skipped).toMatchObject([
    { explanation: expect.stringContaining('3 lines') },
  ]);
});

it.each([
  `0.7·${ALL_FIELDS}¦25·${ALL_FIELDS}··`,
  `0.7·0·${TIME}·0·#B1·2·49`,
  `0.7·200·20240705··1.5¦25·0·${TIME}··${TIME}`,
  '0.7¦25|K0005/1 1,3',
])('skips nothing but the events of the sound line %s', (line) => {
  expect(read(`${PIN}|${line}`).skipped.filter(({ cells }) => cells[0] !== 'Event 1 and 3')).toEqual([]);
});

it('returns each remark once, with the characteristic that it belongs to', () => {
  const { skipped, characteristics } = read(
    `${PIN}|K1900/1 Lot held|K2900/2 Spring|0.7·0··Burr¦25|K0009/1 Was 0.9|K0009/0 Scrap|0.7¦25|K0009/0 Scrap|K0009 ¦Weak`,
  );
  expect(
    skipped.map(({ kind, cells, characteristic }) => [kind, cells[0], characteristics.indexOf(characteristic)]),
  ).toEqual([
    ['REMARK', 'Lot held', -1],
    ['REMARK', 'Spring', 1],
    ['REMARK', 'Burr', 0],
    ['REMARK', 'Was 0.9', 0],
    ['REMARK', 'Scrap', -1],
    ['REMARK', 'Weak', 1],
  ]);
});

it.each([
  ['a broken key', 'K001/1 9', 'no Q-DAS key'],
  ['a value for all', 'K0001/0 9', 'all characteristics at once'],
  ['an attribute before its value', 'K0002/1 255|K0001/1 9', 'out of turn'],
  ['a value that replaces another', 'K0001/1/1 9|K0001/1/1 0.7', 'out of turn'],
  ['a gauge study', 'K0001/1/0/1/1/1 9', 'gauge study'],
  ['a short line after several parts', 'K1001/2 B|K2001/3 1|0.7', 'whose they are'],
  ['too many values', '1|'.repeat(300_001), 'limit of 300,000'],
  ['too many characteristics', '1¦'.repeat(210_000), '200,000 characteristics'],
  ['too many lines', '|'.repeat(2_000_000), '2,000,000 lines'],
])('refuses a file with %s', (_, lines, cause) => {
  expect(() => read(`${PIN}|${lines}`)).toThrow(cause);
});

it('gives a result or a message for any damaged copy', () => {
  expectResultOrMessage(readDfq, text(`${PIN}|${LINES}|K0001/1 0.7|K0002/1 0`));
});
