import type { Server } from 'node:http';
import type { HttpSocket } from './http-socket';

/** Every response starts with it, so it can be sent before the response is known. */
const FIRST_BYTE = 'H';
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
  if (!response?.req.complete || !this.writable) return;
  const write = this.write.bind(this);
  const canProbe = !response.headersSent;
  if (canProbe) sendFirstByte(this);
  let [written, movedAt] = [this.bytesWritten, performance.now()];
  const check = (delayMs: number): void => {
    if (!this.writable) return;
    if (written !== this.bytesWritten || this.writableLength > 0)
      [written, movedAt] = [this.bytesWritten, performance.now()];
    if (!canProbe && this._httpMessage === response && performance.now() - movedAt > SILENCE_MS)
      return void this.destroy();
    // Node reads no more from this socket, so only a write finds the reset.
    if (this.writableLength === 0) write(NOTHING);
    setTimeout(check, delayMs, Math.min(delayMs * 2, LAST_CHECK_MS)).unref();
  };
  check(FIRST_CHECK_MS);
}

/** Sends the first byte of the next response now, and leaves it out of that response. */
function sendFirstByte(socket: HttpSocket): void {
  const write = socket.write as (this: HttpSocket, ...args: unknown[]) => boolean;
  socket.write(FIRST_BYTE);
  socket.write = (head: string | Uint8Array, ...rest: unknown[]): boolean => {
    socket.write = write;
    return write.call(socket, head.slice(FIRST_BYTE.length), ...rest);
  };
}
