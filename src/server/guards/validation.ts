import {
  type ASTVisitor,
  type DocumentNode,
  type FloatValueNode,
  GraphQLError,
  type IntValueNode,
  specifiedRules,
  type ValidationContext,
  validate,
} from 'graphql';
import { schema } from '../../schema/index.ts';
import { overLimit } from './limits.ts';

const MOST_ERRORS = 10;

/** graphql-js reads 1e999 as Infinity, which it then cannot write: a field that repeats it would fail on every row. */
function FiniteNumbersRule(context: ValidationContext): ASTVisitor {
  const check = (node: FloatValueNode | IntValueNode): void => {
    if (Number.isFinite(Number(node.value))) return;
    context.reportError(new GraphQLError(`The number ${node.value} is too large.`, { nodes: node }));
  };
  return { FloatValue: check, IntValue: check };
}

const RULES = [...specifiedRules, FiniteNumbersRule];

export function validationErrors(document: DocumentNode): readonly GraphQLError[] {
  const errors = validate(schema, document, RULES, { maxErrors: MOST_ERRORS });
  // graphql-js compares repeated fields in pairs, and at its own limit gives up without saying why.
  if (errors.at(-1)?.message !== 'Validation aborted.') return errors;
  throw overLimit(
    'comparisons',
    (most) => `The query repeats fields or fragments too often: the limit is ${most} comparisons between them.`,
  );
}
