import { graphql, parse, print } from 'graphql';
import { compileQuery } from 'graphql-jit';
import { expect, it, vi } from 'vitest';
import { run } from '../../src/index.ts';
import { InspectDocument, ThreadLimitsDocument } from '../../src/operations/index.ts';
import { knownDocument } from '../../src/schema/documents.ts';
import { schema } from '../../src/schema/index.ts';
import { createHandler } from '../../src/server/handler.ts';
import { selectionsToCompile } from '../../src/server/pipeline/compiler.ts';
import { ThreadTraceDocument } from '../generated/operations.ts';
import { send, times } from './request.ts';

vi.mock('graphql-jit', { spy: true });

const DESIGNATIONS = ['M1.2', 'M10-4e6g', 'M7x0.5', 'M8x30', 'S40x14(P7)-9c', 'Tr40x7', 'M400x6-6a', 'M1-6H', '?'];
const BATCH = `query($all: [String!]!, $basis: Basis = FORMULA) {
  threads(designations: $all, basis: $basis) { __typename ... on Refusal { suggestions code } ... on Thread {
    notices { code } designation tapDrill { mm } overWires(wireMm: 0.9) { ... on OverWires { limits { max { um } } } } } } }`;
const ROWS = [
  { callout: '42', measured: 42.31 },
  { callout: 'M10-6g', diameter: 'PITCH', measured: 8.9 },
  { callout: '?' },
];

it.each([
  ['limits', print(ThreadLimitsDocument), DESIGNATIONS.map((designation) => ({ designation }))],
  ['traces', print(ThreadTraceDocument), DESIGNATIONS.map((designation) => ({ designation }))],
  [
    'a batch',
    BATCH,
    [{ all: DESIGNATIONS }, { all: 'M10', basis: 'TABLE_ONLY' }, { all: [] }, { all: times(1001, () => '') }],
  ],
  ['an inspection', print(InspectDocument), [{ note: 'ISO 2768-m', characteristics: ROWS }, { characteristics: ROWS }]],
  [
    'absent and null variables',
    `query($input: ThreadInput!, $basis: Basis, $length: Float) {
      threadFrom(input: $input, basis: $basis, engagementLengthMm: $length) { ... on Thread { designation pitch { origin } engagement { group } } } }`,
    [{}, { length: null }, { length: 40, basis: 'FORMULA' }].map((more) => ({
      input: { family: 'METRIC', diameterMm: 10 },
      ...more,
    })),
  ],
  [
    'the catalogue',
    'query($of: String) { rules(standard: $of) { id overrides { id } } }',
    [{}, { of: null }, { of: 'x' }],
  ],
])('gives %s the same text with every cache cold, warm, and compiled', async (_, source, cases) => {
  const fresh = [];
  for (const variableValues of cases) {
    fresh.push(JSON.parse(JSON.stringify(await graphql({ schema, source, variableValues }))));
  }
  const outline = ({ data, errors }) =>
    JSON.stringify([data, errors?.map((e) => [e.message, e.locations, e.path, e.extensions])]);
  const handler = createHandler();
  const compare = async () => {
    for (const [i, variables] of cases.entries()) {
      expect(outline(await send(source, variables, handler))).toBe(outline(fresh[i]));
    }
  };
  vi.mocked(compileQuery).mockClear();
  for (let round = 0; round < 500 && vi.mocked(compileQuery).mock.calls.length === 0; round++) await compare();
  expect(compileQuery).toHaveReturnedWith(expect.objectContaining({ query: expect.any(Function) }));
  const query = vi.spyOn(vi.mocked(compileQuery).mock.results[0].value, 'query');
  await compare();
  expect(query).toHaveBeenCalledTimes(cases.length);
});

it.each([
  '{ __proto__: version { data } }',
  '{ constructor: version { data } }',
  '{ version { then: data } }',
  'query($toString: ID = "a") { rule(id: $toString) { id } }',
  '{ thread(designation: "`\\u2028\\"</script>") { __typename } }',
  'query($n: Int) { threadFrom(input: { family: METRIC, diameterMm: 10, starts: $n }) { __typename } }',
  'query($d: String!) { threads(designations: ["M8", $d]) { __typename } }',
  '{ version @skip(if: false) { data } }',
])('interprets %s', (source) => {
  expect(selectionsToCompile(parse(source))).toBe(Number.POSITIVE_INFINITY);
});

it('keeps a query for `run` and the handler alike, and lets go of old ones when large ones come', async () => {
  const query = '{ shared: version { data } }';
  await run(query);
  const first = knownDocument(query);
  expect(first.kind).toBe('Document');
  await send(query);
  expect(knownDocument(query)).toBe(first);
  for (let i = 0; i < 5; i++)
    await send(`query Q${i} { threads(designations: [${'"" '.repeat(14_000)}]) { __typename } }`);
  expect(knownDocument(query)).toBeUndefined();
});

it('gives `run` the same data and errors before and after it compiles', async () => {
  const query = 'query($of: String! = "M10") { thread(designation: $of) { ... on Thread { pitch { mm } } } }';
  vi.mocked(compileQuery).mockClear();
  for (let i = 0; i < 20; i++) {
    expect(await run(query)).toStrictEqual({ thread: { pitch: { mm: 1.5 } } });
    await expect(run(query, { of: 1 })).rejects.toThrow('String cannot represent a non string value');
  }
  expect(compileQuery).toHaveBeenCalledOnce();
});
