import autocannon from 'autocannon';
import { type Result, sideBySide } from './results.ts';
import { answer, isAnswer, TOLTRACE, withServer } from './servers.ts';
import {
  ALL_LIMITS,
  designation,
  inspectQuery,
  listOf,
  PROVENANCE,
  ROW,
  row,
  threadQuery,
  threadsQuery,
} from './workload.ts';

const DESIGNATIONS = 5_000;

/** One pass through all the designations, on ten connections. */
async function requestsASecond(url: string, query: string): Promise<number> {
  const bodies = listOf(DESIGNATIONS, (i) => JSON.stringify({ query, variables: { designation: designation(i) } }));
  let [sent, answered, end] = [0, 0, 0];
  const start = performance.now();
  await autocannon({
    url,
    connections: 10,
    amount: DESIGNATIONS,
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    requests: [
      {
        setupRequest: (request) => ({ ...request, body: bodies[sent++ % DESIGNATIONS] }),
        onResponse: (_, body) => {
          if (isAnswer(body)) answered++;
          end = performance.now();
        },
      },
    ],
  });
  if (answered !== DESIGNATIONS) throw new Error(`Only ${answered} of ${DESIGNATIONS} requests got an answer`);
  return (1000 * answered) / (end - start);
}

async function againstStockYoga(url: string, work: string, fields: string, least: number): Promise<Result> {
  const query = threadQuery(fields);
  // The constant is the answer of median length, so that both servers send as much.
  const samples = await Promise.all(listOf(50, (i) => answer(url, query, { designation: designation(i) })));
  const typical = samples.map(({ body }) => body).sort((a, b) => a.length - b.length)[25] as string;
  const { ratio, text } = await withServer(
    ['--import', 'tsx', 'bench/baseline.ts'],
    (stock) =>
      sideBySide(
        () => requestsASecond(url, query),
        () => requestsASecond(stock, query),
      ),
    JSON.stringify(JSON.parse(typical).data.thread),
  );
  return { work, measured: text('requests/s'), target: `at least ${least} ×`, met: ratio >= least };
}

async function batchAgainstSingles(url: string): Promise<Result> {
  let round = 0;
  const designations = (): string[] => listOf(1000, designation, 1000 * (Math.floor(round++ / 2) % 5));
  const { ratio, text } = await sideBySide(
    async () => (await answer(url, threadsQuery(ALL_LIMITS), { designations: designations() })).ms,
    async () => {
      let ms = 0;
      for (const one of designations()) ms += (await answer(url, threadQuery(ALL_LIMITS), { designation: one })).ms;
      return ms;
    },
  );
  const work = '`threads` with 1,000, against 1,000 single requests';
  return { work, measured: text('ms'), target: 'at most 0.33 ×', met: ratio <= 1 / 3 };
}

async function inspectionScaling(url: string): Promise<Result> {
  const time = async (rows: object[]): Promise<number> => (await answer(url, inspectQuery(ROW), { rows })).ms;
  const { ratio, text } = await sideBySide(
    () => time(listOf(10_000, row)),
    // The mean over the same rows: one short run may or may not meet a garbage collection.
    async () => {
      let ms = 0;
      for (let part = 0; part < 10; part++) ms += await time(listOf(1000, row, 1000 * part));
      return ms / 10;
    },
  );
  const work = '`inspect` with 10,000 rows, against 1,000';
  return { work, measured: text('ms'), target: 'at most 12 ×', met: ratio <= 12 };
}

export function speed(): Promise<Result[]> {
  return withServer(TOLTRACE, async (url) => [
    await againstStockYoga(url, '`thread`, all limits, against stock Yoga', ALL_LIMITS, 1),
    await againstStockYoga(url, 'The same with `clauses` and `decisions`', `${ALL_LIMITS} ${PROVENANCE}`, 0.7),
    await batchAgainstSingles(url),
    await inspectionScaling(url),
  ]);
}
