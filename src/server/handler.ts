import { renderGraphiQL } from '@graphql-yoga/render-graphiql';
import { createYoga, type YogaServerInstance } from 'graphql-yoga';
import { schema } from '../schema/index.ts';
import { EXAMPLES } from './examples.ts';

export type Handler = YogaServerInstance<object, object>;

export function createHandler(): Handler {
  return createYoga({
    schema,
    cors: { origin: '*', credentials: false },
    multipart: false,
    landingPage: false,
    graphiql: { title: 'toltrace', defaultTabs: EXAMPLES.map((query) => ({ query })) },
    // Yoga's own renderer loads GraphiQL from a CDN.
    renderGraphiQL,
  });
}
