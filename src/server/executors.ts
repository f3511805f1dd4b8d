import { BREAK, type DocumentNode, type ExecutionResult, execute, GraphQLError, Kind, visit } from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';
import type { Context } from '../schema/cost.ts';
import { schema } from '../schema/index.ts';
import type { Variables } from './guards/plan.ts';

export type Executor = (context: Context, variables: Variables) => ExecutionResult | Promise<ExecutionResult>;

export const MOST_COMPILED_SELECTIONS = 500;

/** Not Yoga's executor, which is slower and gives fields in the order in which they finish. */
export function interpreter(document: DocumentNode, operationName?: string): Executor {
  return (contextValue, variableValues) => execute({ schema, document, operationName, contextValue, variableValues });
}

/**
 * graphql-jit writes a query's names and literals into JavaScript, and has its own reading of directives and of a
 * variable inside a literal. It is given only queries with neither, no name that an object inherits and no text that needs escaping.
 */
function isPlain(document: DocumentNode): boolean {
  let plain = true;
  const stopIf = (odd: boolean): typeof BREAK | undefined => {
    plain &&= !odd;
    return odd ? BREAK : undefined;
  };
  visit(document, {
    Directive: () => stopIf(true),
    ListValue: ({ values }) => stopIf(values.some(({ kind }) => kind === Kind.VARIABLE)),
    ObjectField: ({ value }) => stopIf(value.kind === Kind.VARIABLE),
    Name: ({ value }) => stopIf(value.length > 64 || value === 'then' || value in {} || /^__(?!typename$)/.test(value)),
    StringValue: ({ value }) => stopIf(!/^[\w ./-]{0,64}$/.test(value)),
  });
  return plain;
}

/** graphql-jit gives an error lines and columns but no positions, from which Yoga works them out again. */
function located({ message, locations = [], path, originalError }: GraphQLError, { loc }: DocumentNode): GraphQLError {
  const positions: number[] = [];
  for (let token = loc?.startToken ?? null; token; token = token.next) {
    if (locations.some(({ line, column }) => line === token.line && column === token.column))
      positions.push(token.start);
  }
  return new GraphQLError(message, {
    source: loc?.source,
    positions,
    path,
    originalError: originalError ?? new Error(message),
  });
}

/** The operation as compiled code, or null if it must be interpreted. */
export function compiled(document: DocumentNode, selections: number, operationName?: string): Executor | null {
  if (selections > MOST_COMPILED_SELECTIONS || !isPlain(document)) return null;
  const code = compileQuery(schema, document, operationName);
  if (!isCompiledQuery(code)) return null;
  return async (context, variables) => {
    const result = await code.query(undefined, context, variables);
    return result.errors ? { ...result, errors: result.errors.map((error) => located(error, document)) } : result;
  };
}
