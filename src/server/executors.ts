import { BREAK, type DocumentNode, type ExecutionResult, execute, visit } from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';
import { schema } from '../schema/index.ts';
import type { Turns } from '../schema/turns.ts';
import type { Variables } from './guards/plan.ts';

export type Executor = (context: Turns, variables: Variables) => ExecutionResult | Promise<ExecutionResult>;

export const MOST_COMPILED_SELECTIONS = 500;

/** Not Yoga's executor, which is slower and gives fields in the order in which they finish. */
export function interpreter(document: DocumentNode, operationName?: string): Executor {
  return (contextValue, variableValues) => execute({ schema, document, operationName, contextValue, variableValues });
}

/**
 * graphql-jit writes a query's names and literals into JavaScript, and has its own reading of directives. It is given
 * only queries with no directive, no name that an object inherits and no text that needs escaping.
 */
function isPlain(document: DocumentNode): boolean {
  let plain = true;
  const stopIf = (odd: boolean): typeof BREAK | undefined => {
    plain &&= !odd;
    return odd ? BREAK : undefined;
  };
  visit(document, {
    Directive: () => stopIf(true),
    Name: ({ value }) => stopIf(value.length > 64 || value === 'then' || value in {} || /^__(?!typename$)/.test(value)),
    StringValue: ({ value }) => stopIf(!/^[\w ./-]{0,64}$/.test(value)),
  });
  return plain;
}

/** The operation as compiled code, or null if it must be interpreted. */
export function compiled(document: DocumentNode, selections: number, operationName?: string): Executor | null {
  if (selections > MOST_COMPILED_SELECTIONS || !isPlain(document)) return null;
  const code = compileQuery(schema, document, operationName);
  return isCompiledQuery(code) ? (context, variables) => code.query(undefined, context, variables) : null;
}
