/**
 * What a server may put in a request's context. Work whose amount depends on what the inputs turn out to be, such as
 * the search for suggestions, cannot be weighed beforehand; it goes through here a piece at a time, and can be stopped.
 */
export interface Turns {
  inTurn?<Result>(work: () => Promise<Result>): PromiseLike<Result>;
}

export function inTurn<Result>(context: Turns | undefined, work: () => Promise<Result>): Promise<Result> {
  // An executor asks no more of a promise than `then`, but Pothos's types do.
  return context?.inTurn ? (context.inTurn(work) as Promise<Result>) : work();
}
