import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { execute, parse, validate } from 'graphql';
import { schema } from './index.ts';

/** Runs an operation in this process and gives its data. A refusal is data; the first GraphQL error is thrown. */
export async function run<
  Data = Record<string, unknown>,
  Variables extends Record<string, unknown> = Record<string, unknown>,
>(operation: TypedDocumentNode<Data, Variables> | string, variables?: NoInfer<Variables>): Promise<Data> {
  const document = typeof operation === 'string' ? parse(operation) : operation;
  const [invalid] = validate(schema, document);
  if (invalid) throw invalid;
  const { data, errors } = await execute({ schema, document, variableValues: variables });
  if (errors?.[0]) throw errors[0];
  return data as Data;
}
