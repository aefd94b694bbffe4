import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Connections } from './connections';

/** The client is told `keepAliveMs`. With this margin, it is the one to close first. */
const MARGIN_MS = 1000;

/**
 * Closes connections that have been idle between requests for `keepAliveMs`. Node's own `keepAliveTimeout` makes and
 * cancels a timer for each request, which costs a twentieth of a small one.
 */
export function sweepIdleConnections(server: Server, connections: Connections, keepAliveMs: number): void {
  if (keepAliveMs === 0) return;
  const lastSeen = new WeakMap<Socket, { traffic: number; since: number }>();
  const sweep = (): void => {
    const now = performance.now();
    for (const socket of connections.idle()) {
      const traffic = socket.bytesRead + socket.bytesWritten;
      const seen = lastSeen.get(socket);
      if (seen?.traffic !== traffic) lastSeen.set(socket, { traffic, since: now });
      // The wait for a first request is for headersTimeoutMs to end.
      else if (socket.bytesWritten > 0 && now - seen.since >= keepAliveMs + MARGIN_MS) socket.destroy();
    }
  };
  server.once('listening', () => {
    // After the next poll, so that a request that has arrived meanwhile is seen.
    const sweeper = setInterval(() => setImmediate(sweep), Math.max(50, Math.min(keepAliveMs / 10, 5000))).unref();
    server.once('close', () => clearInterval(sweeper));
  });
}

/** Has Node write the `Keep-Alive` header, which it otherwise does only for its own timeout. */
export function announceKeepAlive(
  response: ServerResponse & { _keepAliveTimeout?: number },
  keepAliveMs: number,
): void {
  response._keepAliveTimeout = keepAliveMs;
}
