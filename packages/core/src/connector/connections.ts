import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { sendBatch } from './end-batch';
import type { HttpSocket } from './http-socket';
import { connectionOf } from './socket-connection';

/** How long a stop goes on accepting queued connections, if more keep arriving. */
const BACKLOG_MS = 1000;
/** How long a worker waits for the primary process to pass on another connection. */
const HAND_OVER_MS = 100;

interface Attendant {
  readonly isBusy: boolean;
}

/** Has `serve` take the place of the listener that serves a server's connections, and returns that listener. */
export function divertConnections<S extends Socket>(
  server: Server,
  event: string,
  serve: (socket: S) => void,
): (socket: S) => void {
  const former = server.listeners(event).at(-1) as (socket: S) => void;
  server.off(event, former).on(event, serve);
  return (socket) => former.call(server, socket);
}

/**
 * The open connections of a server, and their graceful end. Node's own `close()` will not do: it cuts a response that
 * has ended but is still on its way, and waits for a connection that never sent anything.
 */
export class Connections {
  /** The server stops, so responses tell their clients to close. */
  isDismissing = false;
  private readonly sockets = new Set<HttpSocket>();
  /** How to tell a connection of another protocol to finish. It then closes by itself. */
  private readonly farewells = new WeakMap<Socket, () => void>();
  /** Who serves a connection, until node:http does. */
  private readonly attendants = new WeakMap<Socket, Attendant | null>();
  private accepted = 0;
  private whenEmpty: (() => void) | null = null;

  constructor(private readonly server: Server) {
    server.prependListener('connection', (socket: Socket) => this.add(socket));
    server.prependListener('secureConnection', (socket: HttpSocket) => {
      this.add(socket);
      this.sockets.delete(socket._parent!);
    });
  }

  attend(socket: Socket, attendant: Attendant | null): void {
    this.attendants.set(socket, attendant);
  }

  /** Leaves the graceful end of a connection to the protocol that has taken it over. */
  delegate(socket: Socket, farewell: () => void): void {
    if (this.whenEmpty) farewell();
    this.farewells.set(socket, farewell);
  }

  /** Accepts the connections that the system has queued, one each turn. Closing the port would reset them. */
  async acceptBacklog(): Promise<void> {
    const deadline = performance.now() + BACKLOG_MS;
    await new Promise(setImmediate);
    for (let settled = false; !settled && performance.now() < deadline;) {
      const [accepted, began] = [this.accepted, performance.now()];
      await new Promise(setImmediate);
      // If this turn was slow, more connections may have arrived since Node last checked.
      settled = accepted === this.accepted && performance.now() - began < 1;
    }
  }

  /** Accepts the connections that wait in the primary process. It would drop them when the last worker closes. */
  async acceptHandedOver(): Promise<void> {
    const deadline = performance.now() + BACKLOG_MS;
    for (let accepted = -1; accepted !== this.accepted && performance.now() < deadline;) {
      accepted = this.accepted;
      await new Promise((resolve) => setTimeout(() => setImmediate(resolve), HAND_OVER_MS));
    }
  }

  /**
   * Closes the port, and resolves when the last connection has ended.
   * @param quietMs How long idle connections stay once nothing moves. A client may be about to use one, and cannot
   * tell whether a request that crossed with the close has run. Answered with `Connection: close`, it loses nothing.
   * @param portIsShared Other workers hold the port a little longer, and a client that came back now could be dropped.
   */
  async drain(quietMs: number, portIsShared: boolean): Promise<void> {
    const { server, sockets } = this;
    server.closeIdleConnections = () => {};
    server.close();
    if (sockets.size === 0) return;
    const empty = new Promise<void>((resolve) => (this.whenEmpty = resolve));
    if (portIsShared) await Promise.race([empty, sleep(BACKLOG_MS, null, { ref: false })]);
    this.dismissClients();
    let before = this.bytesRead();
    const sweeper = setInterval(() => {
      // Wait for the next I/O poll, so that a request that has just arrived counts as activity.
      setImmediate(() => {
        if (before.size === sockets.size) this.closeIdle(before);
        before = this.bytesRead();
      });
    }, quietMs);
    await empty;
    clearInterval(sweeper);
  }

  /** The HTTP/1 connections that have no response under way. */
  idle(): Socket[] {
    return [...this.sockets].filter((socket) => {
      const isBusy = this.attendants.get(socket)?.isBusy || socket._httpMessage || socket.writableLength > 0;
      return !isBusy && !socket.upgraded && !this.farewells.has(socket);
    });
  }

  cutAll(): void {
    sendBatch();
    for (const socket of this.sockets) socket.destroy();
  }

  private add(socket: Socket): void {
    this.accepted++;
    this.sockets.add(socket);
    connectionOf(socket);
    socket.on('close', () => {
      this.sockets.delete(socket);
      if (this.sockets.size === 0) this.whenEmpty?.();
    });
  }

  /** Adds `Connection: close` to the next response on each connection. */
  private dismissClients(): void {
    this.isDismissing = true;
    for (const event of ['request', 'checkContinue']) {
      this.server.prependListener(
        event,
        (_request, response: ServerResponse) => void (response.shouldKeepAlive = false),
      );
    }
    for (const socket of this.sockets) {
      this.farewells.get(socket)?.();
      const response = socket._httpMessage;
      // If a pipelined request follows, keep the connection open for its answer.
      if (response && response.req === socket.parser?.incoming) response.shouldKeepAlive = false;
    }
  }

  private bytesRead(): Map<Socket, number> {
    return new Map([...this.sockets].map((socket) => [socket, socket.bytesRead]));
  }

  private closeIdle(before: Map<Socket, number>): void {
    for (const socket of this.idle()) if (socket.bytesRead === before.get(socket)) socket.destroy();
  }
}
