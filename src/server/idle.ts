import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';

/** A pause that takes longer was spent on work, during which more may have come in. */
const LONGEST_PAUSE_MS = 25;

/**
 * Waits until the process has read all that came in, or for `mostMs` of such reading. Node accepts one connection for
 * each turn of its event loop, so after long work a single turn is not enough.
 */
export async function untilIdle(mostMs: number): Promise<void> {
  for (let waited = 0; waited < mostMs; ) {
    const before = performance.eventLoopUtilization();
    await sleep(2);
    const { idle, active } = performance.eventLoopUtilization(before);
    if (idle > 0.5 && active < LONGEST_PAUSE_MS) return;
    waited += Math.max(1, Math.min(idle + active, LONGEST_PAUSE_MS));
  }
}
