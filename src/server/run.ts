import { execute, getOperationAST, getVariableValues } from 'graphql';
import { type Run, runWith } from '../schema/run.ts';
import { compiledOnceItPays } from './pipeline/compiler.ts';

/** In the points of a cost: about that of one thread. */
const A_CALL = 500;

/** graphql-js makes objects with no prototype and compiled code ordinary ones; a caller must not see them change. */
function makeOrdinary(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  if (!Array.isArray(value)) Object.setPrototypeOf(value, Object.prototype);
  for (const item of Object.values(value)) makeOrdinary(item);
}

/** As the `run` of toltrace/core, with the handlers' compiler, which needs Node. */
export const run: Run = runWith(async (args) => {
  const operation = getOperationAST(args.document);
  const code = operation && compiledOnceItPays(args, operation, A_CALL);
  if (code) {
    const { coerced } = getVariableValues(args.schema, operation.variableDefinitions ?? [], args.variableValues ?? {});
    const result = coerced && (await code({ ...args, variableValues: coerced }));
    // graphql-js has the better words for an error.
    if (result && !result.errors) return result;
  }
  const result = await execute(args);
  makeOrdinary(result.data);
  return result;
});
