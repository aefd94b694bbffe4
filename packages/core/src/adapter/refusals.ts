import type { Duplex } from 'node:stream';
import type { Limits } from '../api/limits';
import { ERROR_PAGE_TYPE, renderErrorPage } from '../http/error-page';
import { reasonPhrase } from '../http/reasons';

export function headersTooLarge(limits: Limits): string {
  return `The request line and headers are larger than limits.headerBytes (${limits.headerBytes} bytes)`;
}

/** Answers what node:http could not read as a request. */
export function refuseUnreadable(error: NodeJS.ErrnoException, socket: Duplex, limits: Limits): void {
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
      return [431, headersTooLarge(limits)];
    case 'ERR_HTTP_REQUEST_TIMEOUT':
      return [408, `The headers did not arrive within limits.headersTimeoutMs (${limits.headersTimeoutMs} ms)`];
    default:
      return [400, `The request is not valid HTTP: ${(error as { reason?: string }).reason ?? error.code}`];
  }
}
