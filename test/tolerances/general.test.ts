import { expect, it } from 'vitest';
import { ask } from '../ask.ts';

async function general(note, selection) {
  const query = `query ($note: String!) { generalTolerances(note: $note) { ... on GeneralTolerances { ${selection} } ... on Refusal { code } } }`;
  return (await ask(query, { note })).generalTolerances;
}

const REFUSAL = '... on Refusal { code clause { id } suggestions }';
const shapeOf = (field) =>
  /^(linear|brokenEdge)/.test(field)
    ? '... on Limits { upperDeviation { mm } lowerDeviation { mm } }'
    : '... on Length { mm }';
const feature = async (note, field) => (await general(note, `it: ${field} { ${shapeOf(field)} ${REFUSAL} }`)).it;

it.each([
  ['linear', 0.5, 0.1],
  ['linear', 6, 0.1],
  ['linear', 6.01, 0.2],
  ['linear', 4000, 2],
  ['brokenEdge', 3, 0.2],
  ['brokenEdge', 50, 1],
])('gives %s %s mm ±%s in class m', async (field, size, mm) => {
  expect(await feature('ISO 2768-mK', `${field}(sizeMm: ${size})`)).toEqual({
    upperDeviation: { mm },
    lowerDeviation: { mm: -mm },
  });
});

it.each([
  ['straightness(lengthMm: 10)', 0.05],
  ['flatness(longerSideMm: 120)', 0.4],
  ['perpendicularity(shorterSideMm: 2000)', 1],
  ['symmetry(lengthMm: 500)', 0.8],
  ['runout', 0.2],
  ['circularity(diameterToleranceMm: 0.1)', 0.1],
  ['circularity(diameterToleranceMm: 0.4)', 0.2],
  ['parallelism(lengthMm: 120, sizeToleranceMm: 0.2)', 0.4],
  ['parallelism(lengthMm: 120, sizeToleranceMm: 0.6)', 0.6],
])('gives %s in class K', async (field, mm) => {
  expect(await feature('ISO 2768-mK', field)).toEqual({ mm });
});

it.each([
  [10, '1°'],
  [50, '0°30′'],
  [500, '0°5′'],
])('gives an angle with a side of %s mm ±%s', async (side, text) => {
  expect(await general('ISO 2768-m', `angular(shorterSideMm: ${side}) { ... on Angle { text } }`)).toEqual({
    angular: { text },
  });
});

it.each([
  ['mK', 'linear(sizeMm: 0.4)', 'OUT_OF_SCOPE', 'iso-2768-1/table-1', []],
  ['mK', 'linear(sizeMm: 4000.001)', 'OUT_OF_SCOPE', 'iso-2768-1/table-1', []],
  ['v', 'linear(sizeMm: 2)', 'NOT_DEFINED', 'iso-2768-1/table-1', ['ISO 2768-c']],
  ['f', 'linear(sizeMm: 3000)', 'NOT_DEFINED', 'iso-2768-1/table-1', ['ISO 2768-m']],
  ['K', 'linear(sizeMm: 10)', 'NOT_DEFINED', 'iso-2768-1/classes', ['ISO 2768-mK']],
  ['m', 'flatness(longerSideMm: 10)', 'NOT_DEFINED', 'iso-2768-2/classes', ['ISO 2768-mK']],
  ['mK', 'flatness(longerSideMm: 3001)', 'OUT_OF_SCOPE', 'iso-2768-2/table-1', []],
  ['mK', 'cylindricity', 'NOT_DEFINED', 'iso-2768-2/classes', []],
  ['mK', 'coaxiality', 'NOT_DEFINED', 'iso-2768-2/classes', []],
])('under %s refuses %s', async (classes, field, code, id, suggestions) => {
  expect(await feature(`ISO 2768-${classes}`, field)).toEqual({ code, clause: { id }, suggestions });
});

it.each([
  ['DIN ISO 2768 – mK', 'ISO 2768-mK', ['WITHDRAWN_STANDARD']],
  ['ISO 2768-mh-E', 'ISO 2768-mH-E', ['WITHDRAWN_STANDARD']],
  ['ISO 2768-2 K', 'ISO 2768-K', ['WITHDRAWN_STANDARD']],
  ['DIN EN ISO 2768-1 M', 'ISO 2768-m', []],
  ['Allgemeintoleranzen ISO 2768 sehr grob', 'ISO 2768-v', []],
  ['ISO 2768:1989-fine', 'ISO 2768-f', []],
  ['JIS B 0405-c', 'ISO 2768-c', ['READ_AS_EQUIVALENT']],
])('reads %s', async (written, note, notices) => {
  expect(await general(written, 'note envelope notices { code }')).toEqual({
    note,
    envelope: note.endsWith('-E'),
    notices: notices.map((code) => ({ code })),
  });
});

it.each([
  ['ISO 22081', 'UNSUPPORTED'],
  ['ISO 2768', 'UNREADABLE'],
  ['ISO 2768-x', 'UNREADABLE'],
  ['ISO 27680-m', 'UNREADABLE'],
])('refuses %s', async (note, code) => {
  expect(await general(note, 'note')).toEqual({ code });
});
