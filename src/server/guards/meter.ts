import type { GraphQLError } from 'graphql';
import type { Turns } from '../../schema/turns.ts';
import { workDone } from '../../support/work.ts';
import type { Estimate } from './cost.ts';
import { LIMITS, overLimit } from './limits.ts';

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

  constructor({ cost, perItemFound }: Estimate) {
    this.cost = cost;
    this.perItemFound = perItemFound;
  }

  async run<Result>(execute: (context: Turns) => Result | Promise<Result>): Promise<Result> {
    const result = await execute(this);
    if (this.cost > LIMITS.cost) throw tooCostly();
    return result;
  }

  /** Once the request is over its limit, no more work is done: an error for each field would take as long again. */
  inTurn<Piece>(work: () => Piece): Piece | undefined {
    if (this.cost > LIMITS.cost) return undefined;
    const before = workDone();
    const piece = work();
    const items = Array.isArray(piece) && typeof piece[0] === 'object' ? piece.length : 0;
    this.cost += workDone() - before + items * this.perItemFound;
    return this.cost > LIMITS.cost ? undefined : piece;
  }
}
