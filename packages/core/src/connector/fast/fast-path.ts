import { hasSubscribers } from 'node:diagnostics_channel';
import { EventEmitter } from 'node:events';
import type { Server } from 'node:http';
import type { Logger } from '../../api/logger';
import { divertConnections } from '../connections';
import { FastConnection, type FastServer } from './fast-connection';

const CHANNELS = ['http.server.request.start', 'http.server.response.created', 'http.server.response.finish'];

/** Gives each new HTTP/1 connection to a `FastConnection`, ahead of node:http. */
export function addFastPath(
  server: Server,
  event: string,
  parts: Pick<FastServer, 'handle' | 'limits' | 'connections'>,
  logger: Logger,
): void {
  const { keepAliveMs } = parts.limits;
  const keepAliveLine = keepAliveMs > 0 ? `Keep-Alive: timeout=${Math.floor(keepAliveMs / 1000)}\r\n` : '';
  let hasTold = false;
  const serveWithNode = divertConnections(server, event, (socket) => {
    if (!isInstrumented(server)) return void new FastConnection(socket, shared);
    if (!hasTold) logger.info({}, 'The fast path is off, because an agent watches the requests of node:http');
    hasTold = true;
    serveWithNode(socket);
  });
  const shared: FastServer = { ...parts, keepAliveLine, serveWithNode };
}

/** Tracing and monitoring agents watch node:http in these ways, and would miss each request that went past it. */
function isInstrumented(server: Server): boolean {
  return (
    server.emit !== EventEmitter.prototype.emit || server.listenerCount('request') > 1 || CHANNELS.some(hasSubscribers)
  );
}
