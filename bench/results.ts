export interface Result {
  readonly work: string;
  readonly measured: string;
  readonly target: string;
  readonly met: boolean;
}

const ROUNDS = 9;

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] as number;
}

/** Takes the two in turn, so that a busy spell of the machine hits both. The first round only warms them up. */
export async function sideBySide(
  subject: () => Promise<number>,
  baseline: () => Promise<number>,
): Promise<{ ratio: number; text: (unit: string) => string }> {
  const [subjects, baselines]: [number[], number[]] = [[], []];
  for (let round = 0; round <= ROUNDS; round++) {
    subjects.push(await subject());
    baselines.push(await baseline());
  }
  const [mine, theirs] = [median(subjects.slice(1)), median(baselines.slice(1))];
  const ratio = mine / theirs;
  return { ratio, text: (unit) => `${ratio.toFixed(2)} × (${mine.toFixed(0)} against ${theirs.toFixed(0)} ${unit})` };
}
