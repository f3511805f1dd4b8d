import { HEAVY_REQUESTS } from './heavy-requests.ts';
import type { Result } from './results.ts';
import { post, TOLTRACE, withServer } from './servers.ts';

const ABOUT_TWO_SECONDS = 2_500;

interface Worst {
  accepted: number;
  refused: number;
  size: number;
}

/** Searches for the largest request of a kind that is accepted, to within a twentieth. */
async function worstOf(url: string, { most, make }: (typeof HEAVY_REQUESTS)[number]): Promise<Worst> {
  const worst = { accepted: 0, refused: 0, size: 0 };
  for (let n = most, over = most + 1; over - worst.size > Math.max(1, worst.size / 20); n = (worst.size + over) >> 1) {
    const { query, variables } = make(n);
    const { body, heldMs: ms } = await post(url, query, variables);
    if (/^\{"data":\{|"data":null/.test(body))
      Object.assign(worst, { size: n, accepted: Math.max(worst.accepted, ms) });
    else if (body.includes('LIMIT_EXCEEDED')) [over, worst.refused] = [n, Math.max(worst.refused, ms)];
    else throw new Error(`Neither an answer nor a limit: ${body.slice(0, 300)}`);
  }
  return worst;
}

/** A server that ran out of its 512 MB would end this with an error. */
export function holdingTime(): Promise<Result[]> {
  return withServer(['--max-old-space-size=512', ...TOLTRACE], async (url) => {
    const times: Record<string, Worst> = {};
    for (const request of HEAVY_REQUESTS) times[request.name] = await worstOf(url, request);
    const rows = Object.entries(times).map(([name, { size, accepted, refused }]) => ({
      name,
      size,
      'accepted, ms': Math.round(accepted),
      'refused, ms': Math.round(refused),
    }));
    console.table(rows);
    const longest = Math.max(...Object.values(times).flatMap(({ accepted, refused }) => [accepted, refused]));
    return [
      {
        work: `The slowest of ${rows.length} kinds of heavy request, with a heap of 512 MB`,
        measured: `${(longest / 1000).toFixed(1)} s`,
        target: 'about 2 s',
        met: longest <= ABOUT_TWO_SECONDS,
      },
    ];
  });
}
