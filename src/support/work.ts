let done = 0;

/** Counts work in points of about a microsecond. Unlike time, the count is the same on every machine. */
export function countWork(points: number): void {
  done += points;
}

/** Since the process started. */
export function workDone(): number {
  return done;
}
