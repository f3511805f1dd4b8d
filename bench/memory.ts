import type { Result } from './results.ts';
import { answer, TOLTRACE, withServer } from './servers.ts';
import { ALL_LIMITS, designation, listOf, threadsQuery } from './workload.ts';

const QUERIES = 2_000;
const QUERIES_A_READING = 10;

/** The resident set as the system sees it, with no forced collection. */
async function residentMegabytes(url: string): Promise<number> {
  const metrics = await (await fetch(new URL('/metrics', url))).text();
  return Number(/^process_resident_memory_bytes (\d+)/m.exec(metrics)?.[1]) / 1e6;
}

export function memory(): Promise<Result[]> {
  return withServer([...TOLTRACE, '--metrics'], async (url) => {
    // As on a public server, someone has opened GraphiQL.
    await (await fetch(url, { headers: { accept: 'text/html' } })).arrayBuffer();
    const readings: number[] = [];
    for (let i = 0, sent = 0; i < QUERIES; i++) {
      // A hundred on average. Every tenth query is large enough to be compiled.
      const designations = listOf(i % 10 === 0 ? 550 : 50, designation, sent);
      sent += designations.length;
      await answer(url, threadsQuery(`name${i}: ${ALL_LIMITS}`), { designations });
      if ((i + 1) % QUERIES_A_READING === 0) readings.push(await residentMegabytes(url));
    }
    // The heap rises and falls between collections, so the greatest reading of each quarter stands for it.
    const quarter = readings.length / 4;
    const [early, late, peak] = [readings.slice(0, quarter), readings.slice(-quarter), readings].map((part) =>
      Math.max(...part),
    ) as [number, number, number];
    return [
      {
        work: 'Memory after 200,000 designations in 2,000 queries, against the first quarter',
        measured: `${(late / early).toFixed(2)} × (${late.toFixed(0)} against ${early.toFixed(0)} MB; peak ${peak.toFixed(0)})`,
        target: 'at most 1.25 ×, under 300 MB',
        met: late <= 1.25 * early && peak < 300,
      },
    ];
  });
}
