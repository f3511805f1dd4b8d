import { readFileSync } from 'node:fs';
import { Engine } from 'json-rules-engine';
import { expect, it } from 'vitest';
import { ask } from '../ask.ts';

const { standards } = await ask(
  '{ standards { name firstHand clauses { id rules { id } } tables { id clause { id } } } }',
);
const clauseIds = standards.flatMap(({ clauses }) => clauses.map(({ id }) => id));

it('holds every clause that a rule, a table or a step cites, each once', async () => {
  const steps = 'steps { clause { id } }';
  const limits = `{ min { ${steps} } max { ${steps} } }`;
  const cited = await ask(`{
    rules { clause { id } }
    fit(callout: "25 K7/js6") { ... on Fit { clauses { id } } }
    threads(designations: ["M10", "M7x0.5", "S30x8(P4)", "S640x44", "Tr40x7"]) { ... on Thread {
      clauses { id } leadAngle { ${steps} } tapDrill { ${steps} } profile { rootRadius { ${steps} } } rootContour { minRadius { ${steps} } }
      external { coating(thicknessUm: 1) { ... on Coating { after { pitchDiameter ${limits} } } } } } }
    audit { byFormula { clauses { id } } } }`);
  const ids = [
    ...JSON.stringify([cited, standards.map(({ tables }) => tables.map(({ clause }) => clause))]).matchAll(
      /"id":"([^"]+)"/g,
    ),
  ].map(([, id]) => id);
  expect(ids.length).toBeGreaterThan(1000);
  expect(ids.filter((id) => !clauseIds.includes(id))).toEqual([]);
  expect(new Set(clauseIds).size).toBe(clauseIds.length);
});

it('gives each table the id of its clause', () => {
  expect(standards.flatMap(({ tables }) => tables).filter(({ id, clause }) => id !== clause.id)).toEqual([]);
});

it('has a line of the coverage table for every clause of the standards that it lists', () => {
  const coverage = readFileSync(new URL('../../docs/coverage.md', import.meta.url), 'utf8');
  const listed = clauseIds.filter((id) => coverage.includes(`\`${id.split('/')[0]}/`));
  expect(listed.length).toBeGreaterThan(70);
  expect(listed.filter((id) => !coverage.includes(`\`${id}\``))).toEqual([]);
});

it('gives a rule in words, and as json-rules-engine can run it', async () => {
  const { rule } = await ask(
    '{ rule(id: "din-513-3/es-e-up-to-6") { conditions definition overrides { id overriddenBy { id } } } }',
  );
  expect(rule.conditions).toEqual(['position is e', 'P is at most 6 mm']);
  expect(rule.overrides[0].overriddenBy).toContainEqual({ id: 'din-513-3/es-e-up-to-6' });
  const fired = async (P) => (await new Engine([JSON.parse(rule.definition)]).run({ position: 'e', P })).events.length;
  expect([await fired(6), await fired(7)]).toEqual([1, 0]);
});

it('gives a table as printed, blanks included', async () => {
  const { table } = await ask('{ table(id: "iso-2768-1/table-1") { columns { heading unit } rows { label values } } }');
  expect(table.columns[0]).toEqual({ heading: 'class f', unit: 'mm' });
  expect(table.rows[0]).toEqual({ label: 'size from 0.5 up to 3 mm', values: [0.05, 0.1, 0.2, null] });
});

it('names an unknown standard or table', async () => {
  await expect(ask('{ rules(standard: "DIN 405") { id } }')).rejects.toThrow('No standard is named "DIN 405"');
  await expect(ask('{ audit(table: "iso-261/plan") { differenceUm } }')).rejects.toThrow('no table with a formula');
});

it('lists sizes and classes for menus', async () => {
  const { metricSizes, threadSizeRanges, threadClasses } =
    await ask(`{ metricSizes { size coarse } threadSizeRanges(family: BUTTRESS) { overMm upToMm pitchesMm }
    threadClasses(size: "M1") { ... on ThreadClasses { internal { toleranceClass } } } }`);
  expect(metricSizes).toContainEqual({ size: 'M10x1.5', coarse: true });
  expect(threadSizeRanges[0]).toEqual({ overMm: 5.6, upToMm: 11.2, pitchesMm: [2, 3] });
  expect(threadClasses.internal.map(({ toleranceClass }) => toleranceClass).join(' ')).toBe(
    '4H 4H5H 5H4H 5H 4G 4G5G 5G4G 5G',
  );
});

it.each([
  ['family: METRIC, diameterMm: 10', { designation: 'M10x1.5-6H/6g' }],
  ['family: METRIC, diameterMm: 16, starts: 2, internalClass: "6H"', { designation: 'M16xPh4P2-6H' }],
  [
    'family: BUTTRESS, diameterMm: 40, pitchMm: 7, starts: 2, externalClass: "7e", hand: LEFT',
    { designation: 'S40x14(P7)-7e-LH' },
  ],
  ['family: METRIC, diameterMm: 8, pitchMm: 30', { code: 'OUT_OF_SCOPE' }],
  ['family: METRIC, diameterMm: 8, starts: 0', { code: 'OUT_OF_SCOPE' }],
  ['family: METRIC, diameterMm: 8, internalClass: "6g"', { code: 'UNREADABLE' }],
])('reads the parts %s', async (input, expected) => {
  expect(
    (await ask(`{ threadFrom(input: { ${input} }) { ... on Thread { designation } ... on Refusal { code } } }`))
      .threadFrom,
  ).toEqual(expected);
});

it('finds the odd cells of DIN 513-3 by calculation', async () => {
  const { all, minor, es } = await ask(`{
    all: audit(table: "din-513-3/table-7") { differenceUm }
    minor: audit(table: "din-513-3/table-7", overUm: 1) { printed { um } cell { row { pitchMm } } }
    es: audit(table: "din-513-3/table-2", overPercent: 3) { printed { um } differencePercent } }`);
  expect([all.length, minor.length]).toEqual([288, 15]);
  expect(minor.filter(({ cell }) => cell.row.pitchMm !== 12).map(({ printed }) => printed.um)).toEqual([
    970, 1320, 1232,
  ]);
  expect(es).toEqual([{ printed: { um: -170 }, differencePercent: expect.closeTo(3.4, 1) }]);
});
