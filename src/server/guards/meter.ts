import type { GraphQLError } from 'graphql';
import type { Turns } from '../../schema/turns.ts';
import { workDone } from '../../support/work.ts';
import type { Estimate } from './cost.ts';
import { LIMITS, overLimit } from './limits.ts';

/** One queue for all requests, so that the work done during a turn is its own. */
let lastTurn: Promise<void> = Promise.resolve();

function tooCostly(): GraphQLError {
  return overLimit(
    'cost',
    (most) =>
      `The request asks for too much: with the calculations for its inputs, its cost passes the limit of ${most}. Send a smaller batch, or ask for fewer fields.`,
  );
}

/**
 * Adds to a request's estimate the work that could not be weighed beforehand. That is counted, and not
 * timed, so that a request which is answered here is answered on a slow or busy machine too.
 */
export class Meter implements Turns {
  cost: number;
  private readonly perItemFound: number;
  private refuse?: (refusal: GraphQLError) => void;

  constructor({ cost, perItemFound }: Estimate) {
    this.cost = cost;
    this.perItemFound = perItemFound;
  }

  /** Rejects as soon as the cost passes the limit. */
  run<Result>(execute: (context: Turns) => Result | Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.refuse = reject;
      Promise.resolve(execute(this)).then(resolve, reject);
    });
  }

  /**
   * The work is queued when it is awaited, and its result handed straight on. A promise would hold the result from
   * the old generation, and keep the garbage collector copying every thread of a batch.
   */
  inTurn<Piece>(work: () => Promise<Piece>): PromiseLike<Piece> {
    return {
      // biome-ignore lint/suspicious/noThenProperty: it is meant to be awaited
      then: (use, recover) =>
        new Promise((resolve, reject) => {
          lastTurn = lastTurn
            .then(() => this.take(work, (piece) => resolve(use ? use(piece) : (piece as never))))
            .catch((fault) => (recover ? resolve(Promise.reject(fault).catch(recover)) : reject(fault)));
        }),
    };
  }

  /** Once the request is refused, its waiting fields are abandoned: an error for each would take as long again. */
  private async take<Piece>(work: () => Promise<Piece>, deliver: (piece: Piece) => void): Promise<void> {
    if (this.cost > LIMITS.cost) return;
    const before = workDone();
    const piece = await work();
    const items = Array.isArray(piece) && typeof piece[0] === 'object' ? piece.length : 0;
    this.cost += workDone() - before + items * this.perItemFound;
    if (this.cost > LIMITS.cost) this.refuse?.(tooCostly());
    else deliver(piece);
  }
}
