import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createHandler } from './handler.ts';

/** Serves the API and gives its URL. A bad setting or a busy port is an Error that names the cause. */
export async function listen({ PORT, HOST }: { PORT?: string; HOST?: string }): Promise<string> {
  const [port, host] = [PORT || '4000', HOST || '127.0.0.1'];
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535) {
    throw new Error(`PORT is "${port}", but must be a whole number from 0 to 65535.`);
  }
  const server = createServer(createHandler()).listen(Number(port), host);
  try {
    await once(server, 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Error(
      code === 'EADDRINUSE'
        ? `Port ${port} of ${host} is in use. Set PORT to another.`
        : `Cannot listen on HOST "${host}", PORT ${port}: ${message}`,
    );
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/graphql`;
}
