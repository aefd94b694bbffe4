import { createServer, type IncomingHttpHeaders, type ServerHttp2Session, type ServerHttp2Stream } from 'node:http2';
import type { Server as HttpsServer } from 'node:https';
import type { TLSSocket } from 'node:tls';
import type { Limits } from '../errors/limits';
import { divertConnections, type Connections } from './connections';
import { answerDirectly, refuseLargeHead } from './direct-answer';
import type { ExchangeHandler } from './exchange';
import { Http2Exchange, SLICE_BYTES } from './http2-exchange';

/** Requests at a time on one connection, as in Tomcat. */
const MAX_STREAMS = 100;
/** How long a client gets to read the last bytes and close its side. */
const GOAWAY_MS = 5000;

/**
 * Takes over the connections whose clients chose HTTP/2. The others stay with node:https, because the `allowHTTP1` of
 * node:http2 does not take the options that the limits need.
 */
export function addHttp2(server: HttpsServer, connections: Connections, handle: ExchangeHandler, limits: Limits): void {
  // Set Node's limits well above ours: past its own, it resets the stream with no message.
  const maxHeaderListSize = Math.min(Math.max(limits.headerBytes * 10, 2 ** 16), 2 ** 24 - 1);
  const sessions = createServer({
    settings: { maxConcurrentStreams: MAX_STREAMS, maxHeaderListSize },
    maxHeaderListPairs: Math.ceil(maxHeaderListSize / 32),
    maxSessionMemory: Math.ceil((MAX_STREAMS * (2 * SLICE_BYTES + maxHeaderListSize)) / 1e6),
  });
  const serveHttp1 = divertConnections(server, 'secureConnection', (socket: TLSSocket): void => {
    if (socket.alpnProtocol !== 'h2') return serveHttp1(socket);
    // HTTP/2 has no half-closed connections: when the client closes its side, close ours.
    socket.allowHalfOpen = false;
    sessions.once('session', (session) => connections.delegate(socket, serve(session, socket, handle, limits)));
    sessions.emit('connection', socket);
  });
}

/** Serves one connection. Returns a function that closes it once its running requests have finished. */
function serve(session: ServerHttp2Session, socket: TLSSocket, handle: ExchangeHandler, limits: Limits): () => void {
  let streams = 0;
  let timer: NodeJS.Timeout | undefined;
  const after = (ms: number, action: () => void): void => {
    clearTimeout(timer);
    if (ms > 0 && !socket.destroyed) timer = setTimeout(action, ms).unref();
  };
  const close = (): void => {
    session.close();
    if (streams === 0) after(GOAWAY_MS, () => socket.destroy());
  };
  const streamClosed = (): void => {
    if (--streams > 0) return;
    if (session.closed || session.destroyed) close();
    else after(limits.keepAliveMs, close);
  };
  after(limits.headersTimeoutMs, close);
  socket.once('close', () => clearTimeout(timer));
  session.once('close', close);
  session.on('stream', (stream: ServerHttp2Stream, headers: IncomingHttpHeaders, _flags: number, raw?: string[]) => {
    const fields = raw!;
    streams++;
    clearTimeout(timer);
    stream.once('close', streamClosed);
    const exchange = new Http2Exchange(stream, headers, fields, socket, limits.idleTimeoutMs);
    const refusal = refuseLargeHead(
      fields.reduce((bytes, field) => bytes + field.length, 0),
      limits,
    );
    if (refusal) answerDirectly(exchange, refusal);
    else handle(exchange);
  });
  return close;
}
