import type { ServerResponse } from 'node:http';
import { dataVersion } from '../../rules/version.ts';
import { release } from '../../support/release.ts';
import type { Metrics } from './metrics.ts';

function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
}

function sendStatus(response: ServerResponse, code: number, status: string): void {
  send(response, code, 'application/json', JSON.stringify({ status, release, data: dataVersion() }));
}

/** The routes for an orchestrator and for Prometheus, by path. */
export function probes(isDraining: () => boolean, metrics?: Metrics): Map<string, (response: ServerResponse) => void> {
  const routes = new Map<string, (response: ServerResponse) => void>([
    ['/health', (response) => sendStatus(response, 200, 'alive')],
    [
      '/ready',
      (response) => (isDraining() ? sendStatus(response, 503, 'draining') : sendStatus(response, 200, 'ready')),
    ],
  ]);
  if (!metrics) return routes;
  const { registry } = metrics;
  return routes.set('/metrics', async (response) =>
    send(response, 200, registry.contentType, await registry.metrics()),
  );
}
