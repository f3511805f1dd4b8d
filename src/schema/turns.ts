export interface Turns {
  inTurn?<Result>(work: () => Result): Result | undefined;
}

export function inTurn<Result>(context: Turns | undefined, work: () => Result): Result | undefined {
  return context?.inTurn ? context.inTurn(work) : work();
}
