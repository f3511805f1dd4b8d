import { describe, expect, it } from 'vitest';
import { rules } from '../../../src/rules/index.ts';
import { ask } from '../../ask.ts';

const REASONS = 'reasons { role clause { id } rules { id } symbols text }';

async function pitchDiameter(designation, key, basis = 'TABLE_FIRST') {
  const { thread } = await ask(`{ thread(designation: "${designation}", basis: ${basis}) { ... on Thread {
    external { pitchDiameter { ${key} { ${REASONS} steps { text formula substituted source value unit meaning rounding } } } } } } }`);
  return thread.external.pitchDiameter[key];
}

const callout = async (text) =>
  (
    await ask(
      `{ callout(text: "${text}") { ... on Thread { ${REASONS} notices { code } } ... on Fit { ${REASONS} } } }`,
    )
  ).callout;

const cited = ({ reasons }, role) => reasons.filter((reason) => reason.role === role).map(({ clause }) => clause.id);

describe('reasons', () => {
  it('has Table 9 and the factor of Table 15 give the pitch tolerance of two starts', async () => {
    const tolerance = await pitchDiameter('S40x14(P7)-7e', 'tolerance');
    expect(cited(tolerance, 'GIVES')).toEqual(['din-513-3/table-9', 'din-513-3/table-15', 'din-513-3/12']);
    expect(tolerance.reasons[0]).toMatchObject({ symbols: ['Td2'], text: 'Its table gives Td2 = 355 µm.' });
    expect(tolerance.reasons[1].rules).toEqual([{ id: 'din-513-3/starts-2' }]);
  });

  it('only checks the formula of a tabled es, and has it give the number under basis FORMULA', async () => {
    const tabled = await pitchDiameter('S40x14(P7)-7e', 'upperDeviation');
    expect(cited(tabled, 'GIVES')).toEqual(['din-513-3/table-2']);
    expect(cited(tabled, 'CHECKED')).toContain('din-513-3/11.6');
    const calculated = await pitchDiameter('S40x14(P7)-7e', 'upperDeviation', 'FORMULA');
    expect(cited(calculated, 'GIVES')).toEqual(['din-513-3/11.6']);
    expect(cited(calculated, 'CHECKED')).not.toContain('din-513-3/11.6');
  });

  it('has clause 4 choose a class, and ISO 261 a pitch, only where none is written', async () => {
    expect(cited(await callout('M1.4'), 'CHOOSES')).toEqual(expect.arrayContaining(['din-13-14/4', 'iso-261/plan']));
    const written = await callout('M10x1.5-6g');
    expect(cited(written, 'CHOOSES').filter((id) => ['din-13-14/4', 'iso-261/plan'].includes(id))).toEqual([]);
    expect(cited(written, 'CHECKED')).toContain('din-13-14/9.1');
  });

  it.each(['M10', 'M12x1.2-6g', 'S30x9(P4.5)', '25 K7/h6'])('lists %s by role, each clause once', async (text) => {
    const { reasons } = await callout(text);
    const ranks = reasons.map(({ role }) => ['GIVES', 'CHOOSES', 'WARNS', 'CHECKED'].indexOf(role));
    expect(ranks).toEqual(ranks.toSorted());
    expect(new Set(reasons.map(({ role, clause }) => role + clause.id)).size).toBe(reasons.length);
    for (const reason of reasons) expect(reason.text).toMatch(/\w.*\.$/);
  });

  it('cites for a row only its own diameter, with what chose the pitch', async () => {
    const { inspect } = await ask(`{ inspect(characteristics: [{ callout: "M10-6g", diameter: PITCH, measured: 8.9 }]) {
      ... on Inspection { characteristics { ${REASONS} } } } }`);
    const [row] = inspect.characteristics;
    expect(cited(row, 'GIVES')).toContain('iso-965-1/table-5');
    expect(cited(row, 'GIVES')).not.toContain('iso-965-1/table-3');
    expect(cited(row, 'CHOOSES')).toContain('iso-261/plan');
  });
});

describe('a step', () => {
  it('keeps deviations in µm, and its formula apart from its value', async () => {
    const { steps } = await pitchDiameter('M10-6g', 'min');
    expect(steps.at(-2).text).toBe('ei = es - Td2 = -32 - 132 = -164 µm');
    expect(steps.at(-1)).toMatchObject({
      formula: 'd2 + ei',
      substituted: '9.026 mm - 164 µm',
      value: 8.862,
      unit: 'mm',
      source: null,
      meaning: 'least pitch diameter of the bolt',
    });
    expect(steps.find(({ value }) => value === 9.026).rounding).toBe('to 1 µm');
  });
});

it('says so when an answer rests on a reading, and only then', async () => {
  const readings = rules.filter(({ authority }) => authority === 'READING').map(({ id }) => id);
  expect(readings).toContain('din-13-14/old-form-fine');
  expect((await callout('M10f')).notices).toContainEqual({ code: 'RESTS_ON_READING' });
  expect((await callout('M10-6g')).notices).toEqual([]);
});
