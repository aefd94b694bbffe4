import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex, Readable } from 'node:stream';
import { firstHeader } from '../http/header-list';
import { isRead } from '../http/methods';
import { stopWatching } from './declined-upgrade';
import { addToBatch, BATCHED_BYTES, sendBatch } from './end-batch';
import type { Connection, Exchange } from './exchange';
import type { HttpSocket } from './http-socket';
import { connectionOf } from './socket-connection';

/** How long the rest of an unread body is swallowed, so that a client that is still sending can read the answer. */
const LINGER_MS = 30_000;

export function lingerMs(idleTimeoutMs: number): number {
  return Math.min(LINGER_MS, idleTimeoutMs || LINGER_MS);
}

/** An exchange over node:http. Listeners and timers are added only when a request turns out to need them. */
export class NodeExchange implements Exchange {
  readonly method: string;
  readonly target: string;
  readonly rawHeaders: readonly string[];
  /** The end of the response may wait for the end of this turn. */
  protected readonly batches: boolean = true;
  private readonly socket: Socket;
  private ended = false;
  private cut = false;
  private reading = false;
  private watchingIdle = false;
  private abortCallbacks: (() => void)[] | null = null;
  private onSocketClose: (() => void) | null = null;

  constructor(
    private readonly request: IncomingMessage,
    protected readonly response: ServerResponse,
    private readonly idleTimeoutMs: number,
    public awaitsContinue: boolean,
  ) {
    this.method = request.method!;
    this.target = request.url!;
    this.rawHeaders = request.rawHeaders;
    this.socket = request.socket;
  }

  get protocol(): string {
    return this.request.httpVersionMinor === 1 ? 'HTTP/1.1' : `HTTP/${this.request.httpVersion}`;
  }

  get aborted(): boolean {
    return this.cut || (!this.ended && this.socket.destroyed);
  }

  connection(): Connection {
    return connectionOf(this.socket);
  }

  body(): Readable {
    if (this.reading) return this.request;
    this.reading = true;
    this.askForBody();
    this.watchIdle();
    return this.request;
  }

  rawTrailers(): readonly string[] | null {
    return this.request.complete ? this.request.rawTrailers : null;
  }

  writeHead(status: number, headers: string[]): void {
    // Java 17's HttpClient waits for ever if the first answer that it gets has a body.
    if (this.awaitsContinue && (status < 300 || firstHeader(headers, 'Content-Length') !== '0')) this.askForBody();
    this.awaitsContinue = false;
    this.response.writeHead(status, headers);
  }

  write(chunk: string | Uint8Array): boolean {
    this.watchIdle();
    return this.response.write(chunk);
  }

  flush(): void {
    this.response.flushHeaders();
  }

  end(chunk?: string | Uint8Array, trailers?: [string, string][]): void {
    const { response, socket } = this;
    if (socket.destroyed) return;
    this.ended = true;
    if (this.onSocketClose) socket.off('close', this.onSocketClose);
    const isLarge = chunk !== undefined && chunk.length > BATCHED_BYTES;
    // It may not fit the socket's buffer, so a client that never reads could hold it.
    if (isLarge) this.watchIdle();
    if (this.reading || !isRead(this.method)) this.discardBody();
    if (trailers) response.addTrailers(trailers);
    if (isLarge || !this.batches) this.send(chunk);
    else addToBatch({ sendEnd: () => this.send(chunk) });
  }

  abort(): void {
    const { response, socket } = this;
    sendBatch();
    this.cut = true;
    // If an earlier pipelined response is still using the socket, cut it only after that one.
    if (response.socket === null && !this.ended)
      return void response.once('socket', () => setImmediate(() => this.abort()));
    if (response.headersSent && !socket.destroyed) response.flushHeaders();
    // From Node 26 on, the response holds written chunks until the next tick, when the socket would be closed to them.
    for (let corks = response.writableCorked; corks > 0; corks--) response.uncork();
    this.watchIdle();
    // Destroying at once would drop what has been written.
    socket.destroySoon();
  }

  upgrade(headers: readonly string[]): Duplex | null {
    const { request, response, socket } = this;
    const isAsked = request.headers.upgrade !== undefined && request.httpVersionMinor === 1;
    if (!isAsked || response.socket === null || response.headersSent || socket.destroyed) return null;
    response.writeHead(101, [...headers]).flushHeaders();
    response.detachSocket(socket);
    if (this.onSocketClose) socket.off('close', this.onSocketClose);
    stopWatching(socket);
    this.ended = (socket as HttpSocket).upgraded = true;
    // Node takes its parser off the socket when a 'data' listener is added. The parser's own listener then goes too.
    socket.on('data', () => {}).removeAllListeners('data');
    // Node would close our side with the client's, and cut off what the new owner has still to send.
    socket.removeAllListeners('end');
    // Until its new owner reads, what arrives must wait and not be dropped.
    Object.assign(socket, { readableFlowing: null });
    return socket.setTimeout(0);
  }

  onDrain(callback: () => void): void {
    this.response.once('drain', callback);
  }

  onAbort(callback: () => void): void {
    if (this.ended) return;
    if (this.abortCallbacks) return void this.abortCallbacks.push(callback);
    const callbacks = (this.abortCallbacks = [callback]);
    // Listen on the socket: a response that waits behind a pipelined one gets no 'close' event.
    if (this.response.socket === null) this.socket.setMaxListeners(0);
    this.onSocketClose = () => callbacks.forEach((each) => each());
    this.socket.once('close', this.onSocketClose);
  }

  private send(chunk: string | Uint8Array | undefined): void {
    const { response, socket } = this;
    if (typeof chunk !== 'string' || response.socket === null) return void response.end(chunk);
    // Write and end separately: end(text) adds an empty write, which makes Node use the slower writev.
    socket.cork();
    response.write(chunk);
    socket.uncork();
    response.end();
  }

  private askForBody(): void {
    if (this.awaitsContinue) this.response.writeContinue();
    this.awaitsContinue = false;
  }

  /** Closes the connection if the client stalls. Time spent waiting for the application does not count. */
  private watchIdle(): void {
    if (this.watchingIdle || this.idleTimeoutMs === 0) return;
    this.watchingIdle = true;
    const { request, response, socket } = this;
    response.setTimeout(this.idleTimeoutMs, () => {
      const owesBody = this.reading && !request.complete && !socket.isPaused();
      if (owesBody || socket.writableLength > 0) socket.destroy();
      else socket.setTimeout(this.idleTimeoutMs);
    });
    // Clear the timeout before Node's own listener hands the socket to the next response.
    response.prependListener('finish', () => socket.setTimeout(0));
  }

  private discardBody(): void {
    const { request, response, socket } = this;
    request.resume();
    if (request.complete) return;
    const { 'content-length': length = '0', 'transfer-encoding': chunked } = request.headers;
    if (length === '0' && chunked === undefined) return;
    // Node closes with destroySoon(), and unread input then makes a reset that can overtake the response.
    const { destroySoon } = socket;
    let closing = false;
    socket.destroySoon = () => {
      closing = true;
      socket.end();
    };
    let timer: NodeJS.Timeout | undefined;
    const linger = (): void => void (timer = setTimeout(() => socket.destroy(), lingerMs(this.idleTimeoutMs)).unref());
    const done = (): void => {
      clearTimeout(timer);
      response.off('finish', linger);
      socket.off('close', done);
      socket.destroySoon = destroySoon;
      if (closing) socket.destroySoon();
    };
    response.once('finish', linger);
    request.once('end', done);
    socket.once('close', done);
  }
}
