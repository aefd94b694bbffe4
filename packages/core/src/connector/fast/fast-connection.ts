import type { Socket } from 'node:net';
import type { Limits } from '../../errors/limits';
import type { Connections } from '../connections';
import type { ExchangeHandler } from '../exchange';
import { followHalfClosed } from '../half-close';
import { refuseUnreadable } from '../refusals';
import { FastExchange, type Carrier } from './fast-exchange';
import { readPlainRequest, type PlainRequest } from './plain-request';
import { readIntoSharedBuffer } from './shared-reads';

/** What the fast connections of one server share. */
export interface FastServer {
  readonly handle: ExchangeHandler;
  readonly limits: Limits;
  readonly connections: Connections;
  readonly keepAliveLine: string;
  /** Has node:http serve a socket from now on. */
  serveWithNode(socket: Socket): void;
}

/**
 * Many clients send a body apart from its head. Without this wait, their pooled connections would all end up slow. It
 * outlasts TCP's delayed acknowledgement, for which nginx holds back the rest of a body.
 */
const BODY_WAIT_MS = 250;
/** Reading stops when this much waits for the response under way. */
const [MAX_HELD_BYTES, MAX_HELD_CHUNKS] = [64 * 1024, 256];
const NOTHING = Buffer.alloc(0);

/** Serves plain requests one after another. At the first that is not plain, node:http gets the connection for good. */
export class FastConnection implements Carrier {
  private exchange: FastExchange | null = null;
  /** What has arrived, and belongs to no exchange yet. */
  private readonly held: Buffer[] = [];
  private heldBytes = 0;
  /** The size of a request whose body is late. Reading its head again for each packet would invite abuse. */
  private awaitedBytes = 0;
  /** Runs until the first byte, and while a body is late. */
  private timer: NodeJS.Timeout | null = null;
  private awaitsOutput = false;
  /** It takes no more requests: it is closing, or node:http has it. */
  private isDone = false;
  private sharesBuffer = false;
  private watchesOutput = false;
  private readonly listeners = {
    data: (chunk: Buffer) => this.received(chunk),
    end: () => this.clientEnded(),
    timeout: () => this.timedOut(),
    close: () => this.closed(),
    // 'close' follows.
    error: () => {},
  };

  constructor(
    readonly socket: Socket,
    private readonly server: FastServer,
  ) {
    for (const [event, listener] of Object.entries(this.listeners)) socket.on(event, listener);
    server.connections.attend(socket, this);
    const { headersTimeoutMs } = server.limits;
    if (headersTimeoutMs > 0) this.timer = setTimeout(() => this.refuseSilence(), headersTimeoutMs).unref();
  }

  get isBusy(): boolean {
    return this.exchange !== null || this.heldBytes > 0;
  }

  /** At a stop the connection stays only for a request that has already arrived. */
  get keepAliveLine(): string | null {
    return this.server.connections.isDismissing && this.heldBytes === 0 ? null : this.server.keepAliveLine;
  }

  watchOutput(): void {
    if (this.watchesOutput || this.socket.writableLength === 0) return;
    this.watchesOutput = true;
    this.socket.setTimeout(this.server.limits.idleTimeoutMs);
  }

  responded(isLast: boolean): void {
    this.exchange = null;
    if (isLast || (this.heldBytes === 0 && this.socket.readableEnded)) return this.close();
    this.watchOutput();
    if (this.heldBytes > 0) this.serveAfterOutput();
  }

  close(): void {
    this.isDone = true;
    this.takeHeld();
    this.watchOutput();
    // Unread input would make the close a reset, which can overtake the response.
    this.socket.resume().destroySoon();
  }

  private received(chunk: Buffer): void {
    const { socket } = this;
    if (this.isDone) return;
    if (!this.isBusy) {
      this.stopTimer();
      if (socket.writableLength === 0) return this.serve(chunk);
      this.serveAfterOutput();
    }
    const hadRoom = this.hasRoom;
    this.hold(chunk);
    if (this.exchange || this.awaitsOutput) {
      if (hadRoom && !this.hasRoom) socket.pause();
    } else if (this.heldBytes >= this.awaitedBytes) this.serve(this.takeHeld());
  }

  /** A client that does not read gets no more work done. */
  private serveAfterOutput(): void {
    const { socket } = this;
    this.awaitsOutput = true;
    socket.write(NOTHING, () => {
      // By the next tick, what the socket kept back during a pause has arrived too.
      socket.resume();
      process.nextTick(() => {
        this.awaitsOutput = false;
        if (socket.writable) this.serve(this.takeHeld());
      });
    });
  }

  private serve(input: Buffer): void {
    const request = this.socket.readableEnded ? null : readPlainRequest(input, this.server.limits.headerBytes);
    if (request === null) return this.handOver(input);
    if (typeof request === 'number') {
      this.awaitedBytes = request;
      this.timer ??= setTimeout(() => this.handOver(this.takeHeld()), BODY_WAIT_MS).unref();
      return this.hold(input);
    }
    this.stopTimer();
    // Only now, so that a connection with one request, or one that starts with an upgrade, stays an ordinary socket.
    if (request.keepsAlive && !this.sharesBuffer) {
      this.sharesBuffer = true;
      readIntoSharedBuffer(this.socket, (bytes) => this.serveAtOnce(bytes));
    }
    this.begin(request);
  }

  /** False if the bytes have to be kept, for later or for node:http. */
  private serveAtOnce(bytes: Buffer): boolean {
    if (this.isDone || this.isBusy || this.socket.writableLength > 0) return false;
    const request = readPlainRequest(bytes, this.server.limits.headerBytes);
    if (request === null || typeof request === 'number') return false;
    this.begin(request);
    return true;
  }

  private begin(request: PlainRequest): void {
    this.server.handle((this.exchange = new FastExchange(this, request)));
  }

  private handOver(input: Buffer): void {
    const { socket, server } = this;
    this.stopTimer();
    this.isDone = true;
    if (!socket.writable) return;
    for (const [event, listener] of Object.entries(this.listeners)) socket.off(event, listener);
    if (this.watchesOutput) socket.setTimeout(0);
    server.connections.attend(socket, null);
    server.serveWithNode(socket);
    // The stream asks for more now. It would do so on the next tick otherwise, and undo a pause by node:http.
    socket.read(0);
    // Not unshift(): it fails after the end of the input, and what arrives next could overtake it.
    socket.emit('data', input);
    if (socket.readableEnded) socket.emit('end');
  }

  private clientEnded(): void {
    const { exchange } = this;
    if (this.isDone || this.awaitsOutput) return;
    if (exchange) followHalfClosed(this.socket, exchange.head === null, () => this.exchange === exchange);
    else if (this.heldBytes > 0) this.handOver(this.takeHeld());
    else this.close();
  }

  private refuseSilence(): void {
    this.isDone = true;
    refuseUnreadable({ code: 'ERR_HTTP_REQUEST_TIMEOUT' }, this.socket, this.server.limits);
  }

  /** Time spent waiting for the application does not count. */
  private timedOut(): void {
    if (this.socket.writableLength > 0) return void this.socket.destroy();
    this.watchesOutput = false;
    this.socket.setTimeout(0);
  }

  private closed(): void {
    this.stopTimer();
    this.exchange?.closed();
  }

  private get hasRoom(): boolean {
    return this.heldBytes < MAX_HELD_BYTES && this.held.length < MAX_HELD_CHUNKS;
  }

  private hold(chunk: Buffer): void {
    this.held.push(chunk);
    this.heldBytes += chunk.length;
  }

  private takeHeld(): Buffer {
    this.heldBytes = this.awaitedBytes = 0;
    return this.held.length === 0 ? NOTHING : Buffer.concat(this.held.splice(0));
  }

  private stopTimer(): void {
    if (this.timer) clearTimeout(this.timer);
    this.timer = null;
  }
}
