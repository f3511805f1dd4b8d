import { renderGraphiQL } from '@graphql-yoga/render-graphiql';
import { createYoga, type YogaServerInstance } from 'graphql-yoga';
import { schema } from '../schema/index.ts';
import { EXAMPLES } from './examples.ts';

import { useExplorer } from './explorer.ts';

export type Handler = YogaServerInstance<object, object>;

/** A fetch handler, which is also a listener for `node:http`: the API at /graphql, and the explorer at /. */
export function createHandler(): Handler {
  return createYoga({
    schema,
    cors: { origin: '*', credentials: false },
    multipart: false,
    landingPage: false,
    plugins: [useExplorer()],
    graphiql: { title: 'toltrace', defaultTabs: EXAMPLES.map((query) => ({ query })) },
    // Yoga's own renderer loads GraphiQL from a CDN.
    renderGraphiQL,
  });
}
