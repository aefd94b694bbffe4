import type { Duplex } from 'node:stream';
import type { Limits } from '../errors/limits';
import { ERROR_PAGE_TYPE, renderErrorPage } from '../http/error-page';
import { reasonPhrase } from '../http/statuses';
import { isToken } from '../http/syntax';
import { refuseLargeHead } from './direct-answer';
import { sendBatch } from './end-batch';
import type { HttpSocket } from './http-socket';
import { HTTP1_METHODS } from './methods';

const LINGER_MS = 2000;

/** A connection error of node:http. A parse error also has the bad chunk, and the position in it. */
interface Fault {
  code?: string;
  reason?: string;
  rawPacket?: Buffer;
  bytesParsed?: number;
}

/** Sockets whose refusal waits for the answers to earlier requests. */
const refusing = new WeakSet<Duplex>();

/** Answers what node:http could not read as a request. */
export function refuseUnreadable(fault: Fault, socket: Duplex, limits: Limits): void {
  sendBatch();
  const { _httpMessage: pending, parser, upgraded } = socket as HttpSocket;
  if (upgraded) return void socket.destroy();
  const isParseError = fault.code?.startsWith('HPE_') === true;
  if (socket.writableEnded || (isParseError && refusing.has(socket))) return;
  // Answer the complete requests before the bad one first, since they may already have taken effect.
  if (pending && isParseError && (parser?.incoming ?? pending.req).complete) {
    refusing.add(socket);
    return void pending.once('close', () => refusing.delete(socket) && refuseUnreadable(fault, socket, limits));
  }
  if (!socket.writable || pending?.headersSent || fault.code === 'ECONNRESET') return void socket.destroy();
  const [status, message] = refusalFor(fault, limits);
  // Linger so that a client that is still sending can read this. Close sooner if a servlet waits for the body.
  answerAndClose(socket, status, message, pending || status === 408 ? 10 : LINGER_MS);
}

/** Refuses CONNECT. Node has detached the socket, so its errors and input must be handled here. */
export function refuseConnect(socket: Duplex): void {
  socket.on('error', () => {}).resume();
  sendBatch();
  answerAndClose(socket, 501, 'The method CONNECT is not implemented', LINGER_MS);
}

function answerAndClose(socket: Duplex, status: number, message: string, lingerMs: number): void {
  const page = renderErrorPage(status, message);
  const head = `HTTP/1.1 ${status} ${reasonPhrase(status)}\r\nConnection: close\r\nContent-Type: ${ERROR_PAGE_TYPE}`;
  socket.end(`${head}\r\nContent-Length: ${Buffer.byteLength(page)}\r\n\r\n${page}`);
  const timer = setTimeout(() => socket.destroy(), lingerMs).unref();
  socket.once('close', () => clearTimeout(timer));
}

function refusalFor(fault: Fault, limits: Limits): [number, string] {
  if (fault.code === 'HPE_HEADER_OVERFLOW') return [431, refuseLargeHead(Infinity, limits)!.message!];
  if (fault.code === 'ERR_HTTP_REQUEST_TIMEOUT') {
    return [408, `The headers did not arrive within limits.headersTimeoutMs (${limits.headersTimeoutMs} ms)`];
  }
  const method = methodAt(fault);
  if (isToken(method) && !HTTP1_METHODS.includes(method)) return [501, `The method ${method} is not implemented`];
  return [400, `The request is not valid HTTP: ${fault.reason ?? fault.code}`];
}

/** The method, if the line at fault is a well-formed request line. */
function methodAt({ rawPacket, bytesParsed = 0 }: Fault): string | undefined {
  const start = bytesParsed > 0 ? (rawPacket?.lastIndexOf('\n', bytesParsed - 1) ?? 0) + 1 : 0;
  return /^(\S+) \S+ HTTP\/1\.[01]\r\n/.exec(rawPacket?.toString('latin1', start) ?? '')?.[1];
}
