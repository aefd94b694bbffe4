import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import type { HttpSocket } from './http-socket';

/** Every response starts with it, so it can be sent before the response is known. */
const PREAMBLE = 'HTTP/1.1 ';
const NOTHING = Buffer.alloc(0);
const [FIRST_CHECK_MS, LAST_CHECK_MS] = [5, 1000];
/** After the client has closed its side, a response that sends nothing for this long is given up. */
const SILENCE_MS = 100;

/**
 * Answers a client that closes its sending side after its request, as `nc -N` does (RFC 9112, section 9.6). That looks
 * like a client that has left, until it is sent something: one that has left answers with a reset.
 */
export function answerHalfClosed(server: Server & { httpAllowHalfOpen?: boolean }, event: string): void {
  server.httpAllowHalfOpen = true;
  server.prependListener(event, (socket: HttpSocket) => {
    socket.allowHalfOpen = true;
    socket.on('end', followClient);
  });
}

function followClient(this: HttpSocket): void {
  const response = this._httpMessage;
  if (response?.req.complete) followHalfClosed(this, !response.headersSent, () => this._httpMessage === response);
}

/**
 * Finds out whether a client that has closed its side still waits for the response under way.
 * @param canProbe That response has no head yet.
 */
export function followHalfClosed(socket: Socket, canProbe: boolean, isUnderWay: () => boolean): void {
  if (!socket.writable) return;
  const write = socket.write.bind(socket);
  const sendEarlyByte = canProbe ? startEarly(socket) : null;
  let [written, movedAt] = [socket.bytesWritten, performance.now()];
  const check = (delayMs: number): void => {
    if (!socket.writable) return;
    if (written !== socket.bytesWritten || socket.writableLength > 0)
      [written, movedAt] = [socket.bytesWritten, performance.now()];
    if (!canProbe && isUnderWay() && performance.now() - movedAt > SILENCE_MS) return void socket.destroy();
    // Node reads no more from this socket, so only a write finds the reset. Over TLS an empty one does not.
    if (socket.writableLength === 0 && !sendEarlyByte?.()) write(NOTHING);
    setTimeout(check, delayMs, Math.min(delayMs * 2, LAST_CHECK_MS)).unref();
  };
  check(FIRST_CHECK_MS);
}

/** Returns what sends one more byte of the next response ahead of it, and gives false once it cannot. */
function startEarly(socket: Socket): () => boolean {
  const write = socket.write as (this: Socket, ...args: unknown[]) => boolean;
  let [sent, hasBegun] = [0, false];
  socket.write = (head: string | Uint8Array, ...rest: unknown[]): boolean => {
    [socket.write, hasBegun] = [write, true];
    return write.call(socket, head.slice(sent), ...rest);
  };
  return () => {
    if (hasBegun || sent === PREAMBLE.length) return false;
    write.call(socket, PREAMBLE[sent++]);
    return true;
  };
}
