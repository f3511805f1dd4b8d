import { createYoga, type YogaServerInstance } from 'graphql-yoga';
import { useAnswers } from './answer.ts';
import { useOpenCors } from './cors.ts';
import { maskError } from './errors.ts';
import { useBodyLimit } from './guards/body.ts';
import { useHttpCache } from './http-cache.ts';
import { useMalformedRequests } from './malformed-requests.ts';
import { useExplorer } from './pages/explorer.ts';
import { useGraphiql } from './pages/graphiql.ts';
import { useErrorFacts } from './request-facts.ts';

export type Handler = YogaServerInstance<object, object>;

/** A fetch handler, which is also a listener for `node:http`: the API at /graphql, and the explorer at /. */
export function createHandler(): Handler {
  return createYoga({
    plugins: [
      useMalformedRequests(),
      useExplorer(),
      useGraphiql(),
      useBodyLimit(),
      useAnswers(),
      useErrorFacts(),
      useHttpCache(),
      useOpenCors(),
    ],
    maskedErrors: { maskError },
    multipart: false,
    landingPage: false,
    // Each of these has a plugin above that says why.
    cors: false,
    graphiql: false,
    maxRequestBodySize: false,
    parserAndValidationCache: false,
    // Yoga's check cannot be turned off, and would answer any URL that ends in its path. No URL holds a space.
    healthCheckEndpoint: ' ',
  });
}
