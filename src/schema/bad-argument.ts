import { GraphQLError } from 'graphql';
import type { Unit } from '../data/units.ts';
import { checkNumber } from '../trace/checked-input.ts';
import { Refusal } from '../trace/refusal.ts';

/** For a field that returns a list, and so has no place for a Refusal. */
export function badArgument(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } });
}

/** As `checkNumber`, for such a field. A threshold may be zero. */
export function checkThreshold(name: string, number: number, unit: Unit): number {
  try {
    return checkNumber(name, number, unit, { zero: true });
  } catch (thrown) {
    throw thrown instanceof Refusal ? badArgument(thrown.message) : thrown;
  }
}
