import type { Server, ServerResponse } from 'node:http';
import { type Socket, Server as SocketServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { untilIdle } from '../idle.ts';

/** A connection that stays quiet this long has no request on its way. */
const QUIET_MS = 200;
const LONGEST_WAIT_MS = 10_000;

/** Stops a server without cutting off a request. */
export class Drain {
  begun = false;
  private readonly server: Server;
  private readonly open = new Set<ServerResponse>();
  private readonly sockets = new Set<Socket>();

  constructor(server: Server) {
    this.server = server;
    server.on('connection', (socket) => {
      this.sockets.add(socket);
      socket.once('close', () => this.sockets.delete(socket));
    });
    server.prependListener('request', (_, response: ServerResponse) => {
      if (this.begun) response.shouldKeepAlive = false;
      this.open.add(response);
      response.once('close', () => this.open.delete(response));
    });
  }

  /** Goes on taking requests for `seconds`, so that a balancer can see that it is no longer ready. */
  async run(seconds: number): Promise<void> {
    this.begun = true;
    for (const response of this.open) response.shouldKeepAlive = false;
    await sleep(seconds * 1000);
    // Closing the port resets the connections that the system has taken and Node has not yet.
    await untilIdle(LONGEST_WAIT_MS / 10);
    // The HTTP server's own close() also ends connections whose answer is still being sent.
    const closed = new Promise((resolve) => SocketServer.prototype.close.call(this.server, () => resolve(true)));
    for (let waited = 0; !(await Promise.race([closed, sleep(QUIET_MS)])); ) {
      await untilIdle(QUIET_MS);
      // Only a slow client is given up on, and never a request that waits for its turn.
      const isAnswering = [...this.open].some(({ req, writableEnded }) => req.complete && !writableEnded);
      waited = isAnswering ? 0 : waited + QUIET_MS;
      if (waited < LONGEST_WAIT_MS) this.closeQuietConnections();
      else this.server.closeAllConnections();
    }
  }

  private closeQuietConnections(): void {
    if (this.open.size === 0) this.server.closeIdleConnections();
    // Browsers connect ahead of need, and Node does not count a connection that was never used as idle.
    for (const socket of this.sockets) if (socket.bytesRead === 0) socket.destroy();
  }
}
