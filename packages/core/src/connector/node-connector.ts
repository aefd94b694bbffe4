import { createServer, type RequestListener, type Server, type ServerOptions } from 'node:http';
import type { Server as HttpsServer } from 'node:https';
import type { Logger } from '../api/logger';
import type { Deployment } from '../deployment/deployment';
import type { Limits } from '../errors/limits';
import { Connections } from './connections';
import type { Connector } from './connector';
import { watchAfterUpgrade } from './declined-upgrade';
import type { ExchangeHandler } from './exchange';
import { addFastPath } from './fast/fast-path';
import { answerHalfClosed } from './half-close';
import { sweepIdleConnections } from './keep-alive';
import { listen } from './listen';
import { NodeExchange } from './node-exchange';
import { servePipelined } from './pipelining';
import { refuseConnect, refuseUnreadable } from './refusals';
import type { ServerSettings } from './settings';

const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** How long idle connections outlast the traffic at a stop. Tests and restarts in development should not wait long. */
const QUIET_MS = { brief: 100, production: 500 };

/** Serves HTTP/1.1 on a port of this process, and HTTPS and HTTP/2 if the settings ask for them. */
export class NodeConnector implements Connector {
  private connections: Connections | undefined;
  private development = false;
  private signalled = false;

  constructor(private readonly settings: ServerSettings) {}

  async listen(handle: ExchangeHandler, { limits, development }: Deployment, logger: Logger): Promise<number> {
    const { server, connections } = createHttpServer(handle, limits, this.settings, logger);
    const port = await listen(server, this.settings);
    // These errors are temporary, such as running out of file descriptors, so the server goes on.
    server.on('error', (err) => logger.error({ err }, 'A connection was not accepted'));
    this.connections = connections;
    this.development = development;
    return port;
  }

  async acceptQueued(): Promise<void> {
    this.signalled = true;
    if (this.settings.workers !== null) await this.connections?.acceptHandedOver();
    await this.connections?.acceptBacklog();
  }

  async drain(): Promise<void> {
    const { trustProxy, workers } = this.settings;
    const inProduction = (this.signalled || trustProxy) && !this.development;
    await this.connections?.drain(inProduction ? QUIET_MS.production : QUIET_MS.brief, workers !== null);
  }

  cutAll(): void {
    this.connections?.cutAll();
  }
}

function createHttpServer(
  handle: ExchangeHandler,
  limits: Limits,
  settings: ServerSettings,
  logger: Logger,
): { server: Server; connections: Connections } {
  const options = {
    maxHeaderSize: limits.headerBytes,
    headersTimeout: limits.headersTimeoutMs,
    // Node adds a second to it.
    keepAliveTimeout: Math.min(limits.keepAliveMs, LONGEST_TIMEOUT - 1000),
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
  const event = settings.tls ? 'secureConnection' : 'connection';
  answerHalfClosed(server, event);
  const connections = new Connections(server);
  sweepIdleConnections(server, connections, limits.keepAliveMs);
  if (settings.fastPath) addFastPath(server, event, { handle, limits, connections }, logger);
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
    watchAfterUpgrade(request, limits);
    const exchange = new NodeExchange(request, response, limits.idleTimeoutMs, awaitsContinue);
    if (response.socket) handle(exchange);
    else servePipelined(request, response, () => handle(exchange));
  };
}
