import type { Duplex } from 'node:stream';
import type { Limits } from '../api/limits';
import { ERROR_PAGE_TYPE, renderErrorPage } from '../http/error-page';
import { reasonPhrase } from '../http/reasons';

const LINGER_MS = 2000;

export function headersTooLarge(limits: Limits): string {
  return `The request line and headers are larger than limits.headerBytes (${limits.headerBytes} bytes)`;
}

/** Answers what node:http could not read as a request. */
export function refuseUnreadable(error: NodeJS.ErrnoException, socket: Duplex, limits: Limits): void {
  const pending = (socket as { _httpMessage?: { headersSent: boolean } })._httpMessage;
  if (socket.writableEnded) return;
  if (!socket.writable || pending?.headersSent || error.code === 'ECONNRESET') return void socket.destroy();
  const [status, message] = refusalFor(error, limits);
  // A client that is still sending needs a moment to read this; a request that has begun must learn that it is over.
  answerAndClose(socket, status, message, pending || status === 408 ? 10 : LINGER_MS);
}

/** A servlet container is no proxy. Node has let go of the socket, so its errors and input are ours. */
export function refuseConnect(socket: Duplex): void {
  socket.on('error', () => {}).resume();
  answerAndClose(socket, 501, 'The method CONNECT is not implemented', LINGER_MS);
}

function answerAndClose(socket: Duplex, status: number, message: string, lingerMs: number): void {
  const page = renderErrorPage(status, message);
  const head = `HTTP/1.1 ${status} ${reasonPhrase(status)}\r\nConnection: close\r\nContent-Type: ${ERROR_PAGE_TYPE}`;
  socket.end(`${head}\r\nContent-Length: ${Buffer.byteLength(page)}\r\n\r\n${page}`);
  const timer = setTimeout(() => socket.destroy(), lingerMs).unref();
  socket.once('close', () => clearTimeout(timer));
}

function refusalFor(error: NodeJS.ErrnoException, limits: Limits): [number, string] {
  switch (error.code) {
    case 'HPE_HEADER_OVERFLOW':
      return [431, headersTooLarge(limits)];
    case 'ERR_HTTP_REQUEST_TIMEOUT':
      return [408, `The headers did not arrive within limits.headersTimeoutMs (${limits.headersTimeoutMs} ms)`];
    default:
      return [400, `The request is not valid HTTP: ${(error as { reason?: string }).reason ?? error.code}`];
  }
}
