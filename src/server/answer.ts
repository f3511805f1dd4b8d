import { type ExecutionResult, getOperationAST, getVariableValues, type OperationDefinitionNode } from 'graphql';
import type { GraphQLParams, Plugin } from 'graphql-yoga';
import { schema } from '../schema/index.ts';
import { oncePerKey } from '../support/lazy.ts';
import { type CheckedDocument, Documents } from './documents.ts';
import { logAndMask, orRequestError, requestError } from './errors.ts';
import { compiled, type Executor, interpreter } from './executors.ts';
import { checkCost, type Estimate, hasFixedCost } from './guards/cost.ts';
import { RequestMeter } from './guards/meter.ts';
import { planOf, type Variables } from './guards/plan.ts';
import { fragmentsOf } from './guards/shape.ts';
import type { RequestContext, RequestFacts } from './request-facts.ts';

/** The points that an operation must have cost before compiling it pays, for each of its selections. */
const COMPILE_AFTER = 1_000;

/** As many as there can be query fields. Only a fault on every row would give more. */
const MOST_FIELD_ERRORS = 250;

/** What is known of an operation from its earlier runs. It lives as long as its document is kept. */
interface History {
  fixed?: Estimate;
  spent: number;
  code?: Executor | null;
}

const historyOf = oncePerKey<OperationDefinitionNode, History>(new WeakMap(), () => ({ spent: 0 }));

function operationOf({ document }: CheckedDocument, name: unknown): OperationDefinitionNode {
  if (name !== undefined && typeof name !== 'string')
    throw requestError('BAD_REQUEST', 'operationName must be a string.');
  const operation = getOperationAST(document, name);
  if (operation?.operation === 'query') return operation;
  const unclear = name ? `No operation is named "${name}".` : 'There are several operations: give an operationName.';
  throw requestError('BAD_REQUEST', operation ? `toltrace has only queries, and no ${operation.operation}.` : unclear);
}

/** Done here for both executors: graphql-jit words its errors otherwise, and ignores the default of a non-null variable. */
function coerce({ variableDefinitions = [] }: OperationDefinitionNode, variables: Variables): Variables {
  const { coerced, errors } = getVariableValues(schema, variableDefinitions, variables, { maxErrors: 3 });
  if (errors) throw new AggregateError(errors.map((error) => requestError('BAD_USER_INPUT', error)));
  return coerced;
}

function estimate({ document }: CheckedDocument, operation: OperationDefinitionNode, variables: Variables): Estimate {
  const history = historyOf(operation);
  // A null may stand where none can, which only a plan finds.
  if (history.fixed && !Object.values(variables).includes(null)) return history.fixed;
  const plan = orRequestError('BAD_USER_INPUT', () => planOf(operation, fragmentsOf(document), variables));
  const found = checkCost(plan);
  const mayHaveDirective = document.loc?.source.body.includes('@');
  if (hasFixedCost(plan) && !mayHaveDirective) history.fixed = found;
  return found;
}

function executorFor(
  { document, selections }: CheckedDocument,
  operation: OperationDefinitionNode,
  cost: number,
): Executor {
  const [history, name] = [historyOf(operation), operation.name?.value];
  history.spent += cost;
  if (history.code === undefined && history.spent > COMPILE_AFTER * selections) {
    history.code = compiled(document, selections, name);
  }
  return history.code ?? interpreter(document, name);
}

async function answer(documents: Documents, params: GraphQLParams, facts: RequestFacts = {}): Promise<ExecutionResult> {
  const checked = documents.get(params.query ?? '');
  const operation = operationOf(checked, params.operationName ?? undefined);
  facts.operation = operation.name?.value;
  const variables = coerce(operation, params.variables ?? {});
  const meter = new RequestMeter(estimate(checked, operation, variables));
  const executor = executorFor(checked, operation, meter.cost);
  const result = await executor({ meter }, variables);
  if (meter.refusal) throw meter.refusal;
  facts.cost = meter.cost;
  return result.errors ? { ...result, errors: result.errors.slice(0, MOST_FIELD_ERRORS).map(logAndMask) } : result;
}

/** Takes each operation through the guards, the cheapest first, and runs it. */
export function useAnswers(): Plugin<object, RequestContext> {
  const documents = new Documents();
  return {
    onParams({ setParamsHandler }) {
      setParamsHandler(({ params, context }) => answer(documents, params, context.facts));
    },
  };
}
