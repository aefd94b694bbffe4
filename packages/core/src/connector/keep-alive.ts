import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import type { Connections } from './connections';

/** Wait this much longer than the `keepAliveMs` that the client is told, so that the client closes first. */
const MARGIN_MS = 1000;

/**
 * Closes connections that have been idle between requests for `keepAliveMs`. A sweep needs no timer for each request,
 * and spares a request that arrives while the process is busy.
 */
export function sweepIdleConnections(server: Server, connections: Connections, keepAliveMs: number): void {
  if (keepAliveMs === 0) return;
  // With a listener, Node announces its `keepAliveTimeout` but leaves the closing to us.
  server.on('timeout', () => {});
  const lastSeen = new WeakMap<Socket, { traffic: number; since: number }>();
  const sweep = (): void => {
    const now = performance.now();
    for (const socket of connections.idle()) {
      const traffic = socket.bytesRead + socket.bytesWritten;
      const seen = lastSeen.get(socket);
      if (seen?.traffic !== traffic) lastSeen.set(socket, { traffic, since: now });
      // Skip connections that have had no request yet: headersTimeoutMs covers those.
      else if (socket.bytesWritten > 0 && now - seen.since >= keepAliveMs + MARGIN_MS) socket.destroy();
    }
  };
  server.once('listening', () => {
    // Wait for the next I/O poll, so that a request that has just arrived counts as activity.
    const sweeper = setInterval(() => setImmediate(sweep), Math.max(50, Math.min(keepAliveMs / 10, 5000))).unref();
    server.once('close', () => clearInterval(sweeper));
  });
}
