import type { GraphQLError } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import type { RequestMeter } from './guards/meter.ts';

/** What the handler found out about a request, for the log and the metrics. It holds no callout and no measurement. */
export interface RequestFacts {
  operation?: string;
  cost?: number;
  /** The code of the first error. */
  error?: string;
  /** The limit that refused it. */
  limit?: string;
}

export interface RequestContext {
  readonly facts?: RequestFacts;
  meter?: RequestMeter;
}

export function useErrorFacts(): Plugin<object, RequestContext> {
  return {
    onResultProcess({ result, serverContext: { facts } }) {
      const [first] = (result as { errors?: readonly GraphQLError[] }).errors ?? [];
      if (!facts || !first) return;
      facts.error = String(first.extensions?.code ?? 'BAD_REQUEST');
      facts.limit = first.extensions?.limit as string | undefined;
    },
  };
}
