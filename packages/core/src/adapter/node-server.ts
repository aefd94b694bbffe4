import { createServer, type RequestListener, type Server, type ServerOptions } from 'node:http';
import type { Server as HttpsServer } from 'node:https';
import type { ServerSettings } from '../deployment/server-settings';
import type { Limits } from '../errors/limits';
import { Connections } from './connections';
import { watchAfterUpgrade } from './declined-upgrade';
import type { ExchangeHandler } from './exchange';
import { answerHalfClosed } from './half-close';
import { announceKeepAlive, sweepIdleConnections } from './keep-alive';
import { NodeExchange } from './node-exchange';
import { servePipelined } from './pipelining';
import { refuseConnect, refuseUnreadable } from './refusals';
import './tick-shape';

const LONGEST_TIMEOUT = 2 ** 31 - 1;

export function createHttpServer(
  handle: ExchangeHandler,
  limits: Limits,
  settings: ServerSettings,
): { server: Server; connections: Connections } {
  const options = {
    maxHeaderSize: limits.headerBytes,
    headersTimeout: limits.headersTimeoutMs,
    // See sweepIdleConnections.
    keepAliveTimeout: 0,
    // Node would cut any request after 300 s, even an upload that keeps moving.
    requestTimeout: 0,
    connectionsCheckingInterval: Math.max(10, Math.min(Math.ceil(limits.headersTimeoutMs / 4) || Infinity, 5000)),
  };
  const server = settings.tls ? createTlsServer(options, settings) : createServer(options);
  // Node would silently drop headers past about a thousand.
  server.maxHeadersCount = 0;
  server.on('request', requestListener(handle, limits, false));
  // 100 Continue waits until the body is asked for, so that a refused upload is never sent.
  server.on('checkContinue', requestListener(handle, limits, true));
  server.on('clientError', (error: NodeJS.ErrnoException, socket) => refuseUnreadable(error, socket, limits));
  server.on('connect', (_request, socket) => refuseConnect(socket));
  answerHalfClosed(server, settings.tls ? 'secureConnection' : 'connection');
  const connections = new Connections(server);
  sweepIdleConnections(server, connections, limits.keepAliveMs);
  if (settings.http2) {
    const { addHttp2 } = require('./http2-server') as typeof import('./http2-server');
    addHttp2(server as HttpsServer, connections, handle, limits);
  }
  return { server, connections };
}

function createTlsServer(options: ServerOptions, { tls, http2 }: ServerSettings): HttpsServer {
  const server = (require('node:https') as typeof import('node:https')).createServer({
    ...tls,
    ...options,
    ALPNProtocols: http2 ? ['h2', 'http/1.1', 'http/1.0'] : ['http/1.1', 'http/1.0'],
    handshakeTimeout: options.headersTimeout || LONGEST_TIMEOUT,
  });
  // Without a handshake, there is no way to answer.
  return server.prependListener('tlsClientError', (_error, socket) => socket.destroy());
}

function requestListener(handle: ExchangeHandler, limits: Limits, awaitsContinue: boolean): RequestListener {
  return (request, response) => {
    announceKeepAlive(response, limits.keepAliveMs);
    watchAfterUpgrade(request, limits);
    const exchange = new NodeExchange(request, response, limits.idleTimeoutMs, awaitsContinue);
    if (response.socket) handle(exchange);
    else servePipelined(request, response, () => handle(exchange));
  };
}
