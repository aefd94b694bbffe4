import { constants, type IncomingHttpHeaders, type OutgoingHttpHeaders, type ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import { Readable, Writable } from 'node:stream';
import { isHead } from '../http/methods';
import { allowsBody } from '../http/statuses';
import type { Connection, Exchange } from './exchange';
import { requestHeaders, responseFields } from './http2-headers';
import { lingerMs } from './node-exchange';
import { connectionOf } from './socket-connection';

/** The most that a stream is given at once. A session that holds more than its allowance refuses new requests. */
export const SLICE_BYTES = 64 * 1024;

/** An exchange over a stream of node:http2. */
export class Http2Exchange implements Exchange {
  readonly method: string;
  readonly target: string;
  readonly protocol = 'HTTP/2.0';
  readonly rawHeaders: readonly string[];
  private expectsContinue: boolean;
  private head: OutgoingHttpHeaders | null = null;
  private ended = false;
  private cut = false;
  private details: Connection | null = null;
  private input: Readable | null = null;
  private inputComplete: boolean;
  private requestTrailers: readonly string[] = [];
  private output: Writable | null = null;
  private responseTrailers: string[] = [];
  private idleTimer: NodeJS.Timeout | null = null;
  private readonly abortCallbacks: (() => void)[] = [];

  constructor(
    private readonly stream: ServerHttp2Stream,
    headers: IncomingHttpHeaders,
    fields: readonly string[],
    private readonly socket: Socket,
    private readonly idleTimeoutMs: number,
  ) {
    this.method = headers[':method']!;
    this.target = headers[':path'] ?? '';
    this.rawHeaders = requestHeaders(fields, headers[':authority']);
    this.expectsContinue = headers.expect?.toLowerCase() === '100-continue';
    this.inputComplete = stream.endAfterHeaders;
    stream.on('trailers', (_trailers, _flags, raw?: string[]) => (this.requestTrailers = raw ?? []));
    // A reset is an error to Node, and 'close' follows it.
    stream.on('error', () => {}).on('close', () => this.closed());
  }

  get aborted(): boolean {
    return this.cut || (!this.ended && this.gone);
  }

  connection(): Connection {
    return (this.details ??= { ...connectionOf(this.socket), streamId: String(this.stream.id) });
  }

  /** Wraps the HTTP/2 stream, which would emit 'end' even for a body that the client broke off. */
  body(): Readable {
    if (this.input) return this.input;
    const { stream } = this;
    const input = (this.input = new Readable({ read: () => void (this.idleTimer?.refresh(), stream.resume()) }));
    if (this.inputComplete) input.push(null);
    else if (stream.destroyed || stream.readableDidRead || stream.readableEnded) input.destroy();
    else {
      this.askForBody();
      stream.on('data', (chunk) => void (this.idleTimer?.refresh(), input.push(chunk) || stream.pause()));
      stream.on('end', () => {
        this.inputComplete = !stream.aborted && !stream.rstCode;
        if (this.inputComplete) input.push(null);
        else input.destroy();
      });
      this.watchIdle();
    }
    return input;
  }

  rawTrailers(): readonly string[] | null {
    return this.inputComplete ? this.requestTrailers : null;
  }

  writeHead(status: number, headers: string[]): void {
    this.head = responseFields(headers);
    // node:http2 sends no status above 599. RFC 9110, section 15, has clients take those for a server error.
    this.head[':status'] = status > 599 ? 500 : status;
  }

  write(chunk: string | Uint8Array): boolean {
    return this.streaming()?.write(chunk) ?? !this.gone;
  }

  flush(): void {
    this.streaming();
  }

  end(chunk?: string | Uint8Array, trailers?: [string, string][]): void {
    const { stream } = this;
    if (this.gone) return;
    this.ended = true;
    this.watchIdle();
    if (!this.inputComplete) this.discardBody();
    if (stream.headersSent || trailers || (chunk?.length ?? 0) > SLICE_BYTES / 4) {
      this.responseTrailers = trailers?.flat() ?? [];
      this.streaming()?.end(chunk);
    } else {
      stream.respond(this.head!, { endStream: chunk === undefined });
      if (!stream.writableEnded) stream.end(chunk);
    }
  }

  abort(): void {
    this.cut = true;
    const output = this.head && this.streaming();
    if (!output) this.reset();
    else if (!output.writableEnded) output.end();
  }

  upgrade(): null {
    return null;
  }

  onDrain(callback: () => void): void {
    this.output?.once('drain', callback);
  }

  onAbort(callback: () => void): void {
    this.abortCallbacks.push(callback);
  }

  private get gone(): boolean {
    return this.stream.closed || this.stream.destroyed;
  }

  private askForBody(): void {
    if (this.expectsContinue && !this.stream.headersSent && !this.gone)
      this.stream.additionalHeaders({ ':status': 100 });
    this.expectsContinue = false;
  }

  /** Sends the head. Returns the stream for the body, or `null` if the response can have none. */
  private streaming(): Writable | null {
    const { stream } = this;
    if (this.gone) return null;
    if (stream.headersSent) return this.output;
    // Send 100 Continue now: it cannot follow the head, and the application may still read the body.
    if (!this.ended) this.askForBody();
    // Waiting for trailers also keeps Node from marking a response as complete when it is reset.
    const hasBody = !isHead(this.method) && allowsBody(Number(this.head![':status']));
    stream.respond(this.head!, { waitForTrailers: hasBody });
    if (!hasBody) return null;
    stream.once('wantTrailers', () => this.gone || stream.sendTrailers(responseFields(this.responseTrailers)));
    this.watchIdle();
    return (this.output = new Writable({
      highWaterMark: SLICE_BYTES,
      writev: (writes, done) => this.send(writes.length > 1 ? joined(writes) : writes[0]!.chunk, done),
      final: (done) => (this.cut ? this.reset() : stream.end(), done()),
    }));
  }

  private send(bytes: Buffer, done: () => void): void {
    this.idleTimer?.refresh();
    if (this.gone) return;
    if (bytes.length === 0) return done();
    this.stream.write(bytes.subarray(0, SLICE_BYTES), () => this.send(bytes.subarray(SLICE_BYTES), done));
  }

  /** Resets the stream on the next turn. An immediate reset would arrive before the head. */
  private reset(): void {
    setImmediate(() => this.stream.destroy(new Error('The response was cut off')));
  }

  /** Resets the stream if the client stalls. Time spent waiting for the application does not count. */
  private watchIdle(): void {
    if (this.idleTimer || this.idleTimeoutMs === 0) return;
    const { stream } = this;
    this.idleTimer = setTimeout(() => {
      const owesBody = this.input && !this.inputComplete && !stream.isPaused();
      if (owesBody || stream.writableLength > 0 || this.ended) stream.destroy(new Error('The client has stalled'));
      else this.idleTimer?.refresh();
    }, this.idleTimeoutMs).unref();
  }

  /** Swallows the rest of the request, so that a client that is still sending can read the answer. */
  private discardBody(): void {
    const { stream } = this;
    (this.input ?? stream).resume();
    stream.once('finish', () => {
      if (this.gone) return;
      const timer = setTimeout(() => {
        if (!this.inputComplete) this.input?.destroy();
        stream.close(constants.NGHTTP2_NO_ERROR);
      }, lingerMs(this.idleTimeoutMs)).unref();
      stream.once('close', () => clearTimeout(timer));
    });
  }

  private closed(): void {
    if (this.idleTimer) clearTimeout(this.idleTimer);
    this.idleTimer = null;
    if (!this.inputComplete) this.input?.destroy();
    if (!this.ended) for (const callback of this.abortCallbacks) callback();
  }
}

function joined(writes: { chunk: Buffer }[]): Buffer {
  return Buffer.concat(writes.map(({ chunk }) => chunk));
}
