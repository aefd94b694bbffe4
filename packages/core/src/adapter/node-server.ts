import { createServer, type RequestListener, type Server } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Limits } from '../api/limits';
import { ERROR_PAGE_TYPE, renderErrorPage } from '../http/error-page';
import { reasonPhrase } from '../http/reasons';
import { Connections } from './connections';
import type { ExchangeHandler } from './exchange';
import { NodeExchange } from './node-exchange';

export function requestListener(handle: ExchangeHandler, limits: Limits, awaitsContinue = false): RequestListener {
  return (request, response) => handle(new NodeExchange(request, response, limits.idleTimeoutMs, awaitsContinue));
}

export function createHttpServer(
  handle: ExchangeHandler,
  limits: Limits,
): { server: Server; connections: Connections } {
  const options = {
    maxHeaderSize: limits.headerBytes,
    headersTimeout: limits.headersTimeoutMs,
    keepAliveTimeout: limits.keepAliveMs,
    // Node would cut any request after 300 s, even an upload that keeps moving.
    requestTimeout: 0,
    connectionsCheckingInterval: Math.max(10, Math.min(Math.ceil(limits.headersTimeoutMs / 4) || Infinity, 5000)),
  };
  const server = createServer(options, requestListener(handle, limits));
  // Node would silently drop headers past about a thousand.
  server.maxHeadersCount = 0;
  // 100 Continue waits until the body is asked for, so that a refused upload is never sent.
  server.on('checkContinue', requestListener(handle, limits, true));
  server.on('clientError', (error: NodeJS.ErrnoException, socket) => refuse(error, socket, limits));
  return { server, connections: new Connections(server) };
}

function refuse(error: NodeJS.ErrnoException, socket: Duplex, limits: Limits): void {
  const pending = (socket as { _httpMessage?: { headersSent: boolean } })._httpMessage;
  if (socket.writableEnded) return;
  if (!socket.writable || pending?.headersSent || error.code === 'ECONNRESET') return void socket.destroy();
  const [status, message] = refusalFor(error, limits);
  const page = renderErrorPage(status, message);
  const head = `HTTP/1.1 ${status} ${reasonPhrase(status)}\r\nConnection: close\r\nContent-Type: ${ERROR_PAGE_TYPE}`;
  socket.end(`${head}\r\nContent-Length: ${Buffer.byteLength(page)}\r\n\r\n${page}`);
  // A client that is still sending needs a moment to read this; a request that has begun must learn that it is over.
  const timer = setTimeout(() => socket.destroy(), pending || status === 408 ? 10 : 2000).unref();
  socket.once('close', () => clearTimeout(timer));
}

function refusalFor(error: NodeJS.ErrnoException, limits: Limits): [number, string] {
  switch (error.code) {
    case 'HPE_HEADER_OVERFLOW':
      return [431, `The request line and headers are larger than limits.headerBytes (${limits.headerBytes} bytes)`];
    case 'ERR_HTTP_REQUEST_TIMEOUT':
      return [408, `The headers did not arrive within limits.headersTimeoutMs (${limits.headersTimeoutMs} ms)`];
    default:
      return [400, `The request is not valid HTTP: ${(error as { reason?: string }).reason ?? error.code}`];
  }
}
