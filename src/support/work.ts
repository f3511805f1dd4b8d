/** Each stands for the work around it too. `npm run bench -- guards` shows whether they are high enough. */
export const WORK = { reading: 4, character: 0.2, decision: 2, formula: 2, refusal: 6 } as const;

let done = 0;

/** Counts work in points of about a microsecond. Unlike time, the count is the same on every machine. */
export function countWork(points: number): void {
  done += points;
}

/** Since the process started. */
export function workDone(): number {
  return done;
}
