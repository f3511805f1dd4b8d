import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { type ExecutionArgs, type ExecutionResult, execute } from 'graphql';
import { documentOf, validationErrors } from './documents.ts';
import { schema } from './index.ts';

export type Executor = (args: ExecutionArgs) => ExecutionResult | Promise<ExecutionResult>;

/** Runs an operation in this process and gives its data. A refusal is data; the first GraphQL error is thrown. */
export type Run = <Data = Record<string, unknown>, Variables extends Record<string, unknown> = Record<string, unknown>>(
  operation: TypedDocumentNode<Data, Variables> | string,
  variables?: NoInfer<Variables>,
) => Promise<Data>;

export function runWith(executor: Executor): Run {
  return async (operation, variableValues) => {
    const isText = typeof operation === 'string';
    const document = isText ? documentOf(operation) : operation;
    const [invalid] = validationErrors(document, isText ? document.loc?.source.body : undefined);
    if (invalid) throw invalid;
    const { data, errors } = await executor({ schema, document, variableValues });
    if (errors?.[0]) throw errors[0];
    return data as never;
  };
}

export const run: Run = runWith(execute);
