import { type DocumentNode, type GraphQLError, validate } from 'graphql';
import { schema } from '../../schema/index.ts';
import { overLimit } from './limits.ts';

const MOST_ERRORS = 10;

/** graphql-js compares repeated fields in pairs, and at its own limit gives up without saying why. */
export function validationErrors(document: DocumentNode): readonly GraphQLError[] {
  const errors = validate(schema, document, undefined, { maxErrors: MOST_ERRORS });
  if (errors.at(-1)?.message !== 'Validation aborted.') return errors;
  throw overLimit(
    'comparisons',
    (most) => `The query repeats fields or fragments too often: the limit is ${most} comparisons between them.`,
  );
}
