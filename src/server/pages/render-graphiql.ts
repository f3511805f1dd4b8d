import { once } from 'node:events';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { EXAMPLES } from './examples.ts';

const RENDER = `import('node:worker_threads').then(async ({ parentPort, workerData: { library, options } }) => {
  const { renderGraphiQL } = await import(library);
  parentPort.postMessage(new TextEncoder().encode(renderGraphiQL(options)));
});`;

/** In a worker that then ends: the library is a 9 MB script, which would stay in the server's heap several times over. */
export async function renderGraphiql(): Promise<Buffer<ArrayBuffer>> {
  const workerData = {
    library: pathToFileURL(createRequire(import.meta.url).resolve('@graphql-yoga/render-graphiql')).href,
    options: { title: 'toltrace', defaultTabs: EXAMPLES.map((query) => ({ query })) },
  };
  const [html] = await once(new Worker(RENDER, { eval: true, workerData }), 'message');
  return Buffer.from((html as Uint8Array<ArrayBuffer>).buffer);
}
