/** Stock Yoga with toltrace's types. `thread` returns the constant that comes on standard input. */
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { createSchema, createYoga } from 'graphql-yoga';

const thread = await json(process.stdin);
const schema = createSchema({
  typeDefs: readFileSync('schema.graphql', 'utf8'),
  resolvers: { Query: { thread: () => thread } },
});
const server = createServer(createYoga({ schema })).listen(0, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`);
});
