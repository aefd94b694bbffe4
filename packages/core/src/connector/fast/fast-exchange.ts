import type { Socket } from 'node:net';
import { Readable } from 'node:stream';
import { addToBatch, BATCHED_BYTES, sendBatch, type Ending } from '../end-batch';
import type { Connection, Exchange } from '../exchange';
import { connectionOf } from '../socket-connection';
import type { PlainRequest } from './plain-request';
import { WireHead } from './wire-head';

/** What an exchange needs of its connection. */
export interface Carrier {
  readonly socket: Socket;
  /** See `WireHead`. */
  readonly keepAliveLine: string | null;
  /** Closes the connection if the client stops reading what the socket holds. */
  watchOutput(): void;
  /** The socket has the whole response. */
  responded(isLast: boolean): void;
  /** Closes the connection after what has been written. */
  close(): void;
}

const NO_TRAILERS: readonly string[] = [];

/** An exchange whose request has arrived whole, and whose response goes straight to the socket. */
export class FastExchange implements Exchange, Ending {
  readonly method: string;
  readonly target: string;
  readonly protocol = 'HTTP/1.1';
  readonly rawHeaders: readonly string[];
  readonly arrivedBody: Buffer;
  head: WireHead | null = null;
  private readonly keepsAlive: boolean;
  private headSent = false;
  private ended = false;
  private cut = false;
  private input: Readable | null = null;
  private lastChunk: string | Uint8Array | undefined = undefined;
  private trailers: [string, string][] | undefined = undefined;
  private abortCallbacks: (() => void)[] | null = null;

  constructor(
    private readonly carrier: Carrier,
    request: PlainRequest,
  ) {
    this.method = request.method;
    this.target = request.target;
    this.rawHeaders = request.rawHeaders;
    this.arrivedBody = request.body;
    this.keepsAlive = request.keepsAlive;
  }

  get aborted(): boolean {
    return this.cut || (!this.ended && this.carrier.socket.destroyed);
  }

  connection(): Connection {
    return connectionOf(this.carrier.socket);
  }

  body(): Readable {
    if (this.input) return this.input;
    this.input = new Readable({ read: () => {} });
    if (this.arrivedBody.length > 0) this.input.push(this.arrivedBody);
    this.input.push(null);
    return this.input;
  }

  rawTrailers(): readonly string[] {
    return NO_TRAILERS;
  }

  writeHead(status: number, headers: string[]): void {
    this.head ??= new WireHead(this.method, status, headers, this.keepsAlive ? this.carrier.keepAliveLine : null);
  }

  write(chunk: string | Uint8Array): boolean {
    const { socket } = this.carrier;
    if (this.ended || !socket.writable) return false;
    // The writes of one tick leave together.
    if (socket.writableCorked === 0) {
      socket.cork();
      process.nextTick(() => socket.uncork());
    }
    this.sendHead();
    this.sendChunk(chunk);
    this.carrier.watchOutput();
    return !socket.writableNeedDrain;
  }

  flush(): void {
    if (this.ended || !this.carrier.socket.writable) return;
    this.sendHead();
    this.carrier.watchOutput();
  }

  end(chunk?: string | Uint8Array, trailers?: [string, string][]): void {
    if (this.ended || !this.carrier.socket.writable) return;
    if (!this.head) this.writeHead(200, []);
    this.ended = true;
    this.lastChunk = chunk;
    this.trailers = trailers;
    if (this.headSent || (chunk !== undefined && chunk.length > BATCHED_BYTES)) this.sendEnd();
    else addToBatch(this);
  }

  sendEnd(): void {
    const { socket } = this.carrier;
    const { text, isAscii, hasBody, isChunked, isLast } = this.head!;
    const chunk = hasBody ? (this.lastChunk ?? '') : '';
    this.lastChunk = undefined;
    if (!socket.writable) return;
    if (!this.headSent && !isChunked && isAscii && typeof chunk === 'string') {
      this.headSent = true;
      socket.write(text + chunk);
    } else {
      if (socket.writableCorked === 0) socket.cork();
      this.sendHead();
      this.sendChunk(chunk);
      if (isChunked) socket.write(lastChunkWith(this.trailers), 'latin1');
      socket.uncork();
    }
    this.carrier.responded(isLast || !this.keepsAlive);
  }

  abort(): void {
    sendBatch();
    this.cut = true;
    if (this.head) this.flush();
    this.carrier.close();
  }

  upgrade(): null {
    return null;
  }

  onDrain(callback: () => void): void {
    this.carrier.socket.once('drain', callback);
  }

  onAbort(callback: () => void): void {
    if (!this.ended) (this.abortCallbacks ??= []).push(callback);
  }

  /** The connection has closed. */
  closed(): void {
    if (!this.ended) for (const callback of this.abortCallbacks ?? []) callback();
  }

  private sendHead(): void {
    if (this.headSent) return;
    if (!this.head) this.writeHead(200, []);
    this.headSent = true;
    this.carrier.socket.write(this.head!.text, 'latin1');
  }

  private sendChunk(chunk: string | Uint8Array): void {
    const { socket } = this.carrier;
    const { hasBody, isChunked } = this.head!;
    if (!hasBody || chunk.length === 0) return;
    if (isChunked) socket.write(`${Buffer.byteLength(chunk).toString(16)}\r\n`, 'latin1');
    socket.write(chunk);
    if (isChunked) socket.write('\r\n', 'latin1');
  }
}

function lastChunkWith(trailers: readonly [string, string][] = []): string {
  return `0\r\n${trailers.map(([name, value]) => `${name}: ${value}\r\n`).join('')}\r\n`;
}
