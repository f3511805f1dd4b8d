import { GraphQLError } from 'graphql';

/** For a field that returns a list, and so has no place for a Refusal. */
export function badArgument(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } });
}
