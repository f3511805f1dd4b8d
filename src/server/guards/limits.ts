import { GraphQLError } from 'graphql';

/** What one request may ask of the server. docs/limits.md says what each counts. */
export const LIMITS = {
  bodyBytes: 4_000_000,
  headerBytes: 32_768,
  queryCharacters: 200_000,
  tokens: 15_000,
  nesting: 100,
  depth: 20,
  aliases: 200,
  selections: 5_000,
  /** Set by graphql-js. */
  comparisons: 500_000,
  cost: 1_500_000,
} as const;

export type Limit = keyof typeof LIMITS;

/** `spec` makes the status 200 for a client that accepts only application/json, as GraphQL over HTTP asks. */
export const REQUEST_ERROR = { status: 400, spec: true } as const;

/** `words` is given the limit as text. */
export function overLimit(limit: Limit, words: (most: string) => string, http: object = REQUEST_ERROR): GraphQLError {
  const max = LIMITS[limit];
  return new GraphQLError(words(max.toLocaleString('en')), {
    extensions: { code: 'LIMIT_EXCEEDED', limit, max, http },
  });
}
