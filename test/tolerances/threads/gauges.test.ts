import { expect, it } from 'vitest';
import { ask } from '../../ask.ts';

const GAUGE = 'kind pitchDiameter { basic { mm } upperDeviation { um } lowerDeviation { um } } wearLimit { mm }';

async function gauges(designation) {
  const side = `{ gauges { ... on Refusal { code message }
    ... on Gauges { notices { code } clauses { id } go { ${GAUGE} checkGauges { ${GAUGE} } } notGo { ${GAUGE} checkGauges { ${GAUGE} } } } } }`;
  const { thread } = await ask(
    `{ thread(designation: "${designation}") { ... on Thread { internal ${side} external ${side} } } }`,
  );
  return (thread.internal ?? thread.external).gauges;
}

function figures({ kind, pitchDiameter: { basic, upperDeviation, lowerDeviation }, wearLimit }) {
  expect(lowerDeviation.um).toBe(-upperDeviation.um);
  return [kind, basic.mm, upperDeviation.um, wearLimit?.mm];
}

it('gives the plugs of a calibration certificate', async () => {
  const { go, notGo, clauses, notices } = await gauges('M10-6G');
  expect([go, notGo].map(figures)).toEqual([
    ['GO', 9.07, 5.5, 9.0525],
    ['NOT_GO', 9.2435, 5.5, 9.232],
  ]);
  expect(go.checkGauges).toEqual([]);
  expect(clauses).toEqual(expect.arrayContaining([{ id: 'iso-1502/12' }, { id: 'iso-1502/13.3' }]));
  expect(notices).toEqual([{ code: 'SECOND_HAND' }]);
});

it('gives the published rings, with their check and setting plugs', async () => {
  const { go, notGo } = await gauges('M10-6g');
  expect([go, ...go.checkGauges, notGo, ...notGo.checkGauges].map(figures)).toEqual([
    ['GO', 8.986, 9, 9.007],
    ['GO_CHECK', 8.968, 4.5, undefined],
    ['NOT_GO_CHECK', 8.995, 4.5, undefined],
    ['WEAR_CHECK', 9.007, 4.5, undefined],
    ['SETTING', 8.9815, 4.5, undefined],
    ['NOT_GO', 8.853, 9, 8.868],
    ['GO_CHECK', 8.835, 4.5, undefined],
    ['NOT_GO_CHECK', 8.862, 4.5, undefined],
    ['WEAR_CHECK', 8.868, 4.5, undefined],
    ['SETTING', 8.8485, 4.5, undefined],
  ]);
});

it('sets the limits of a gauge about its middle', async () => {
  const { thread } = await ask(`{ thread(designation: "M10-6H") { ... on Thread { internal {
    gauges { ... on Gauges { go { pitchDiameter { min { mm } max { mm } } } } } } } } }`);
  expect(thread.internal.gauges.go.pitchDiameter).toEqual({ min: { mm: 9.0325 }, max: { mm: 9.0435 } });
});

it('counts a tolerance of exactly 125 µm to the row that ends there', async () => {
  // M5-6H: D2 from 4.480 mm, TD2 125 µm; ZPL 6, TPL 9, WGO 12.5 µm.
  expect(figures((await gauges('M5-6H')).go)).toEqual(['GO', 4.486, 4.5, 4.4735]);
});

it.each([
  ['M10-7H', 'UNSUPPORTED', 'grade 6'],
  ['M10-5g6g', 'UNSUPPORTED', 'grade 6'],
  ['M16xPh3P1.5-6g', 'UNSUPPORTED', 'multi-start'],
  ['Tr40x7-7e', 'UNSUPPORTED', 'metric'],
])('refuses the gauges of %s', async (designation, code, cause) => {
  expect(await gauges(designation)).toEqual({ code, message: expect.stringContaining(cause) });
});
