import { expect, it } from 'vitest';
import { ask, ends } from '../ask.ts';

const select = async (designation, fields) =>
  (await ask(`{ thread(designation: "${designation}") { ... on Thread { ${fields} } } }`)).thread;
const millimetres = (lengths) => Object.values(lengths).map((length) => length?.mm);

async function coating(designation, thicknessUm) {
  const side = `{ maxCoating { ... on Length { um } } coating(thicknessUm: ${thicknessUm}) {
    ... on Coating { crossesZeroLine nearestPosition after { pitchDiameter { min { mm } max { mm } } majorDiameter { min { mm } max { mm } } } }
    ... on Refusal { code } } }`;
  const { internal, external } = await select(designation, `internal ${side} external ${side}`);
  return internal ?? external;
}

it.each([
  ['M10-6g', 8, 8, false, 'g'],
  ['M10-6g', 8.1, 8, true, 'f'],
  ['M10-6g', 12, 8, true, 'e'],
  ['M10-6g', 90, 8, true, null],
  ['M10-6H', 5, 0, true, 'G'],
  ['M10-6G', 9, 8, true, null],
  ['M10-4e6h', 1, 0, true, 'g'],
])('coats %s with %s µm', async (designation, thickness, um, crossesZeroLine, nearestPosition) => {
  expect(await coating(designation, thickness)).toMatchObject({
    maxCoating: { um },
    coating: { crossesZeroLine, nearestPosition },
  });
});

it('moves the pitch diameter by 4t and the crest by 2t', async () => {
  const { after } = (await coating('M10-6g', 8)).coating;
  expect([after.pitchDiameter, after.majorDiameter].map(ends)).toEqual([
    [8.894, 9.026],
    [9.748, 9.984],
  ]);
  expect(ends((await coating('M10-6G', 8)).coating.after.pitchDiameter)).toEqual([9.026, 9.206]);
});

it.each([
  ['S40x7-7e', 5, 'UNSUPPORTED'],
  ['M10-6g', -1, 'OUT_OF_SCOPE'],
  ['M10-6H', 9000, 'OUT_OF_SCOPE'],
])('refuses to coat %s with %s µm', async (designation, thickness, code) => {
  expect((await coating(designation, thickness)).coating).toEqual({ code });
});

it.each([
  ['M10', [0.812, 0.92, 0.217]],
  ['S40x7', [5.25, 6.074, 0.87]],
  ['Tr40x7', [3.5, 4, 0.5]],
])('gives the published profile of %s', async (designation, expected) => {
  const { profile } = await select(
    designation,
    'profile { flankOverlap { mm } externalDepth { mm } rootRadius { mm } }',
  );
  expect(millimetres(profile)).toEqual(expected);
});

it('gives the root contour of M10-6g', async () => {
  const { rootContour } = await select(
    'M10-6g',
    'rootContour { radius { mm } minRadius { mm } minTruncation { mm } maxTruncation { mm } theoreticalMaxMinorDiameter { mm } }',
  );
  // Clause 8: Cmax = 0.32476 - 0.1875 × (1 - cos 25.487°) + 0.066 = 0.37251; d3max = 10 - 2.27332 - 0.132 - 0.032 + 0.74502.
  expect(millimetres(rootContour)).toEqual([0.217, 0.188, 0.188, 0.373, 8.308]);
});

it.each([
  ['M2', 2.07, 1.6],
  ['M3', 5.03, 2.5],
  ['M8', 36.6, 6.8],
  ['M10', 58, 8.5],
  ['M12', 84.3, 10.2],
  ['M20', 245, 17.5],
])('gives the published stress area and tap drill of %s', async (designation, mm2, mm) => {
  expect(await select(designation, 'tensileStressArea { mm2 } tapDrill { mm }')).toEqual({
    tensileStressArea: { mm2 },
    tapDrill: { mm },
  });
});

it.each(['M1x0.2-4G', 'M4x0.25-4H', 'M30x0.5-4H', 'M100x0.75-4G'])(
  'keeps the tap drill of %s inside the limits',
  async (designation) => {
    const { tapDrill, internal } = await select(
      designation,
      'tapDrill { mm } internal { minorDiameter { min { mm } max { mm } } }',
    );
    const [min, max] = ends(internal.minorDiameter);
    expect(tapDrill.mm).toBeGreaterThanOrEqual(min);
    expect(tapDrill.mm).toBeLessThanOrEqual(max);
  },
);

it('takes the lead angle from the lead, not the pitch', async () => {
  expect((await select('Tr40x14(P7)', 'leadAngle { degrees }')).leadAngle.degrees).toBeCloseTo(6.961, 3);
});

it('cites a standard only for what it says', async () => {
  const cited = '{ symbol steps { symbol clause { id } } }';
  const { external, profile, rootContour } = await select(
    'M10-4e6g',
    `profile { externalDepth ${cited} } rootContour { theoreticalMaxMinorDiameter { symbol } }
    external { minorDiameter { max { symbol } } maxCoating { ... on Length ${cited} } coating(thicknessUm: 5) { ... on Coating {
      after { pitchDiameter { upperDeviation ${cited} } majorDiameter { upperDeviation ${cited} } } } } }`,
  );
  const source = ({ symbol: own, steps }, wanted = own) => steps.find(({ symbol }) => symbol === wanted).clause?.id;
  const { maxCoating, coating } = external;
  // Table 6, note 2 gives the quarter on the flanks. DIN 13-14 has no formula for a coated crest, or for h3.
  expect([source(coating.after.pitchDiameter.upperDeviation), source(maxCoating, 'tflank')]).toEqual(
    Array(2).fill('din-13-14/table-6'),
  );
  expect([
    source(coating.after.majorDiameter.upperDeviation),
    source(maxCoating, 'tcrest'),
    source(profile.externalDepth),
  ]).toEqual(Array(3).fill('toltrace/geometry'));
  expect(rootContour.theoreticalMaxMinorDiameter.symbol).not.toBe(external.minorDiameter.max.symbol);
});

it.each([
  ['M10-6h', 'din-13-14/coat-on-zero-line'],
  ['M10-6g', 'din-13-14/coat-too-thick'],
])('explains why %s does not take 9 µm', async (designation, id) => {
  const { external } = await select(
    designation,
    'external { coating(thicknessUm: 9) { ... on Coating { decisions { applied { id } } } } }',
  );
  expect(external.coating.decisions).toEqual([{ applied: { id } }]);
});
