import {
  getIntrospectionQuery,
  getNamedType,
  getNullableType,
  isAbstractType,
  isListType,
  isObjectType,
} from 'graphql';
import { describe, expect, it, vi } from 'vitest';
import { clauses } from '../../src/data/index.ts';
import { InspectDocument } from '../../src/operations/index.ts';
import { rules } from '../../src/rules/index.ts';
import { catalogueOf, costOf } from '../../src/schema/cost.ts';
import { schema } from '../../src/schema/index.ts';
import { createHandler } from '../../src/server/handler.ts';
import { existingSides } from '../../src/tolerances/threads/sides.ts';
import { CalloutDocument, CoatingDocument, InspectionDocument } from '../../web/src/generated/operations.ts';
import { send, times } from './request.ts';

vi.mock('../../src/tolerances/threads/sides.ts', { spy: true });

/** The fields that are weighed by what they declare: all that a query reaches, but for constant data. */
function calculatedFields() {
  const found = new Map();
  const seen = new Set();
  const visit = (type, constant) => {
    if (isAbstractType(type)) for (const one of schema.getPossibleTypes(type)) visit(one, constant);
    if (!isObjectType(type) || seen.has(`${type} ${constant}`)) return;
    seen.add(`${type} ${constant}`);
    for (const field of Object.values(type.getFields())) {
      const cost = costOf(field);
      const isConstant = cost ? cost.lookUp === true : constant || catalogueOf(type) !== undefined;
      if (!isConstant) found.set(`${type}.${field.name}`, field);
      visit(getNamedType(field.type), isConstant);
    }
  };
  visit(schema.getQueryType(), false);
  return [...found];
}

const valuesIn = (value) =>
  value && typeof value === 'object' ? Object.values(value).reduce((sum, item) => sum + 1 + valuesIn(item), 0) : 0;

describe('the declared costs', () => {
  it('give a length to every list outside the catalogue', () => {
    const lists = calculatedFields().filter(([, field]) => isListType(getNullableType(field.type)));
    expect(lists.map(([name]) => name)).toContain('Length.steps');
    expect(lists.filter(([, field]) => costOf(field)?.items === undefined).map(([name]) => name)).toEqual([]);
  });

  const D = 'decisions { verdicts { status conditions { met fact } } }';
  const TRACES = [D, 'steps { id inputs }', 'clauses { id rules { id } }'];
  const LONGEST = [
    'M100xPh8P4-4G5H/5a6b',
    'M1x0.2',
    'S40x14(P7)-9H/9c',
    'Tr40x14(P7)',
    '25 ZC7/k6',
    'parallelism 42 L=9',
  ];

  it.each(LONGEST)('count no fewer values than the answer for %s has', async (text) => {
    const selections = [
      ...[D, 'clauses { id number table }', 'notices { code }'].flatMap((list) =>
        ['Thread', 'Fit', 'Characteristic'].map((type) => `... on ${type} { ${list} }`),
      ),
      ...TRACES.flatMap((trace) => [
        `... on Thread { fit { minorClearance { max { ${trace} } } } }`,
        `... on Thread { overWires { ... on OverWires { limits { tolerance { ${trace} } } } } }`,
        `... on Fit { maxClearance { ${trace} } }`,
        `... on Characteristic { limits { max { ${trace} } } }`,
      ]),
    ];
    // The margin for the calculation itself must not hide a list that is too short.
    const { work } = costOf(schema.getQueryType().getFields().callout);
    for (const selection of selections) {
      const query = `query($text: String!) { callout(text: $text, note: "ISO 2768-mK", basis: FORMULA) { ${selection} } }`;
      const { data, facts } = await send(query, { text });
      expect(facts.cost - work, selection).toBeGreaterThanOrEqual(valuesIn(data));
    }
  });
});

describe('a query', () => {
  const cycle = (turns) => `${'rules { clause { '.repeat(turns)} id ${'} } '.repeat(turns)}`;
  const citing = (clause) => rules.filter((rule) => rule.clause === clause).length;

  it('is weighed by the objects that it really reaches', async () => {
    const cited = clauses.filter(citing).sort((a, b) => citing(a) - citing(b));
    const query = `query($id: ID!) { clause(id: $id) { ${cycle(8)} } }`;
    const { data, facts } = await send(query, { id: cited[0].id });
    expect(facts.cost).toBeLessThanOrEqual(valuesIn(data) + 2);
    expect((await send(query, { id: cited.at(-1).id })).facts.limit).toBe('cost');
  });

  const TRACE = '... on Thread { decisions { verdicts { rule { summary } conditions { text actual } } } }';
  it.each([
    ['a cycle through standards', `{ standards { ${'clauses { standard { '.repeat(5)} id ${'} } '.repeat(5)} } }`],
    ['a cycle behind a thread', `{ thread(designation: "M10") { ... on Thread { clauses { ${cycle(6)} } } } }`],
    [
      'a cycle behind a notice',
      `{ thread(designation: "M10") { ... on Thread { notices { clause { ${cycle(6)} } } } } }`,
    ],
    [
      'a cycle of tables',
      `{ standards { ${'tables { clause { standard { '.repeat(5)} tables { rows { values } } ${'} } } '.repeat(5)} } }`,
    ],
    ['every trace of a full batch', `{ threads(designations: [${'"M10" '.repeat(1000)}]) { ${TRACE} } }`],
    [
      'a long literal on every object',
      `{ threads(designations: [${'"M10" '.repeat(1000)}]) { ... on Thread { overWires(wireMm: 1.${'0'.repeat(50_000)}) { __typename } } } }`,
    ],
    ['a long alias on every object', `{ rules { clause { rules { ${'a'.repeat(20_000)}: id } } } }`],
    [
      'many menus',
      `{ ${times(200, (i) => `a${i}: threadClasses(size: "M10") { ... on ThreadClasses { external { side } } }`)} }`,
    ],
    [
      'introspection under a long alias',
      `{ __schema { types { fields { type { ofType { fields { ${'a'.repeat(100_000)}: name } } } } } } }`,
    ],
  ])('is refused for %s', async (_, query) => {
    const { status, errors } = await send(query);
    expect(status).toBe(400);
    expect(errors[0].message).toMatch(/cost .*limit (is|of) 1,500,000/);
  });

  it('is refused for a long id that it would repeat', async () => {
    const query = `query($rows: [CharacteristicInput!]!) {
      inspect(characteristics: $rows) { ... on Inspection { characteristics { ${times(50, (i) => `a${i}: id`)} } } } }`;
    expect((await send(query, { rows: { id: 'x', callout: '1' } })).status).toBe(200);
    expect((await send(query, { rows: { id: 'x'.repeat(1e6), callout: '1' } })).facts.limit).toBe('cost');
  });

  it('pays for a field only when its directive includes it', async () => {
    const query = `query($all: Boolean!) {
      thread(designation: "M10") { ... on Thread { clauses @include(if: $all) { ${cycle(6)} } } } }`;
    expect((await send(query, { all: false })).status).toBe(200);
    expect((await send(query, { all: true })).facts.limit).toBe('cost');
  });

  it('is stopped when its searches pass the limit, and stops no other', async () => {
    const batch = 'threads(designations: $all) { ... on Refusal { suggestions } }';
    const query = `query($all: [String!]!) { ${batch} again: ${batch} }`;

    const [stopped, other] = await Promise.all([
      send(query, { all: times(1000, () => 'M1x0.2-9H/9a') }),
      send(query, { all: ['M10-6', 'M10 g6'] }),
    ]);
    expect([stopped.status, stopped.facts.limit, 'data' in stopped]).toEqual([400, 'cost', false]);
    expect(other.data.threads[1].suggestions).toContain('M10x1.5-6g');
  });
});

it('begins no search once the request is over its limit', async () => {
  const query = `query($rows: [CharacteristicInput!]!) {
    inspect(characteristics: $rows) { ... on Inspection { characteristics { refusal { suggestions } } } } }`;
  const rows = times(100, (i) => ({ callout: `M${1 + i / 1000}x0.2-9H/9a` }));
  const { facts } = await send(query.replace('suggestions', 'message'), { rows });
  vi.mocked(existingSides).mockClear();
  const handler = createHandler({ quotas: { cost: facts.cost + 5000 } });
  expect((await send(query, { rows }, handler)).facts.limit).toBe('cost');
  expect(vi.mocked(existingSides).mock.calls.length).toBeGreaterThan(0);
  expect(vi.mocked(existingSides).mock.calls.length).toBeLessThan(10);
});

describe('real use passes', () => {
  const callouts = ['M10-6g', 'Ø25 H7', '42', '42 ±0.1', 'flatness 120', '90° L=50', 'M10', 'M1-6H', 'R2', '?'];
  const characteristics = times(10_000, (i) => ({ id: `${i}`, callout: callouts[i % 10], diameter: 'PITCH' }));
  const LIMITS = '{ min { mm } max { mm } tolerance { mm } }';
  const SIDE = `{ majorDiameter ${LIMITS} pitchDiameter ${LIMITS} minorDiameter ${LIMITS} }`;
  const EVERY_TRACE = `{ thread(designation: "M20x2-6H/5g6g") { ... on Thread { internal { ...S } external { ...S } } } }
    fragment S on ThreadSide { majorDiameter { ...L } pitchDiameter { ...L } minorDiameter { ...L } }
    fragment L on Limits { basic { ...T } min { ...T } max { ...T } tolerance { ...T } lowerDeviation { ...T } upperDeviation { ...T } }
    fragment T on Length { mm steps { id text clause { id citation } cell { table { id } row { index } column { key } } }
      decisions { question verdicts { status rule { id summary clause { id citation } } conditions { text fact actual unit met } } } }`;
  const BATCH = `query($all: [String!]!) { threads(designations: $all) { ... on Refusal { message suggestions } ... on Thread {
    internal ${SIDE} external ${SIDE} notices { message } clauses { citation } decisions { question applied { id } } } } }`;

  it.each([
    ['introspection', getIntrospectionQuery({ inputValueDeprecation: true, specifiedByUrl: true }), {}],
    ['the explorer', CalloutDocument, { text: 'M20x2-6H/5g6g' }],
    ['one thread with the whole trace of every value', EVERY_TRACE, {}],
    ['a coating', CoatingDocument, { designation: 'M10', thickness: 5 }],
    ['a full sheet in the explorer', InspectionDocument, { note: 'ISO 2768-mK', characteristics }],
    ['a full sheet from the package', InspectDocument, { note: 'ISO 2768-mK', characteristics }],
    [
      'a full sheet of different threads',
      'query($rows: [CharacteristicInput!]!) { inspect(characteristics: $rows) { ... on Inspection { characteristics { id outcome limits { min { mm } max { mm } } margin { mm } refusal { message } } } } }',
      { rows: times(10_000, (i) => ({ callout: `M${(23_000 + i) / 1000}x1.5-6g`, diameter: 'PITCH', measured: 22 })) },
    ],
    ['a full batch with its clauses', BATCH, { all: times(1000, (i) => `M${12 + i / 100}x1.5`) }],
  ])('%s', async (_, operation, variables) => {
    const { status, errors } = await send(operation, variables);
    expect([status, errors]).toEqual([200, undefined]);
  });
});

describe('a file', () => {
  const inspecting = (count: number, text: string, fields = 'result') =>
    send(
      `query($text: String) { ${times(count, (at) => `a${at}: inspectFile(file: { text: $text }) { ... on Refusal { message } ... on FileInspection { ${fields} } }`)} }`,
      { text },
    );
  const rows = (count: number) =>
    `No,Nominal,Tol,Actual\n${Array.from({ length: count }, (_, at) => `${at + 1},${10 + (at % 90)},±0.1,${10 + (at % 90)}.02`).join('\n')}`;

  it('of 10,000 ordinary rows fits in one request', async () => {
    const { data } = await inspecting(
      1,
      rows(10_000),
      'result characteristics { outcome limits { min { mm } max { mm } } }',
    );
    expect([data.a0.result, data.a0.characteristics.length]).toEqual(['PASS', 10_000]);
  });

  it('is charged for each time that it is asked about', async () => {
    expect((await inspecting(10, rows(10_000))).errors).toMatchObject([{ extensions: { limit: 'cost' } }]);
  });

  it('is charged for the long texts that the answer repeats', async () => {
    const text = `Callout,Measured\n${`${'x'.repeat(9000)},6\n`.repeat(100)}`;
    const { errors } = await inspecting(1, text, `characteristics { ${times(100, (at) => `c${at}: callout`)} }`);
    expect(errors).toMatchObject([{ extensions: { limit: 'cost' } }]);
  });
});
