import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { execute } from 'graphql';
import { schema } from '../schema/index.ts';

/** Runs one of the command line's own operations in this process. */
export async function ask<Data, Variables extends Record<string, unknown>>(
  document: TypedDocumentNode<Data, Variables>,
  variableValues: Variables,
): Promise<Data> {
  const { data, errors } = await execute({ schema, document, variableValues });
  if (errors?.[0]) throw errors[0];
  return data as Data;
}
