import { GraphQLError } from 'graphql';
import { maskError as yogaMask } from 'graphql-yoga';
import { REQUEST_ERROR } from './guards/limits.ts';

const LONGEST_MESSAGE = 600;

/** Marks an error as the caller's, found before anything ran. A code that it has already is kept. */
export function requestError(code: string, cause: GraphQLError | string): GraphQLError {
  const { message, source, positions, extensions } = typeof cause === 'string' ? new GraphQLError(cause) : cause;
  return new GraphQLError(message, { source, positions, extensions: { code, http: REQUEST_ERROR, ...extensions } });
}

/** For a request that is no GraphQL request at all, which is a 400 whatever the client accepts. */
export function unreadableRequest(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'BAD_REQUEST', http: { status: 400 } } });
}

export function orRequestError<Result>(code: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof GraphQLError ? requestError(code, error) : error;
  }
}

/** A fault shows nothing of itself, whatever NODE_ENV says, and no message repeats megabytes of the request. */
export function maskError(error: unknown): GraphQLError {
  const shown = yogaMask(error, 'Unexpected error.', false) as GraphQLError;
  if (shown.message.length > LONGEST_MESSAGE) {
    shown.message = `${shown.message.slice(0, LONGEST_MESSAGE / 2)} … ${shown.message.slice(-LONGEST_MESSAGE / 2)}`;
  }
  return shown;
}

/** For the errors of fields. Yoga logs only the faults that reach it. */
export function logAndMask(error: GraphQLError): GraphQLError {
  const shown = maskError(error);
  if (shown !== error) console.error(error.originalError ?? error);
  return shown;
}
