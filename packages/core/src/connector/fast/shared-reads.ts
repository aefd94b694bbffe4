import type { Socket } from 'node:net';

const BUFFER_BYTES = 64 * 1024;

type Internals = Socket & Record<symbol, unknown> & { _handle?: { useUserBuffer?(buffer: Buffer): void } | null };

let buffer: Buffer | undefined;
let keys: (symbol | undefined)[] | undefined;

/**
 * Has a TCP socket read into one buffer that all share, which saves a tenth of a small request's time. That is the
 * option `onread`, which Node offers to clients alone, so this sets its private fields. Where they are missing, nothing
 * changes, and all bytes come as 'data'.
 * @param take Gets bytes that are valid only until it returns. If it gives false, a copy of them comes as 'data'.
 */
export function readIntoSharedBuffer(socket: Socket, take: (bytes: Buffer) => boolean): void {
  const internals = socket as Internals;
  const [bufferKey, callbackKey] = (keys ??= ['kBuffer', 'kBufferCb'].map((name) =>
    Object.getOwnPropertySymbols(socket).find(({ description }) => description === name),
  ));
  if (!bufferKey || !callbackKey || !internals._handle?.useUserBuffer || 'encrypted' in socket) return;
  const shared = (buffer ??= Buffer.allocUnsafeSlow(BUFFER_BYTES));
  internals[bufferKey] = shared;
  internals[callbackKey] = (size: number): boolean => {
    const bytes = shared.subarray(0, size);
    return (socket.readableLength === 0 && take(bytes)) || socket.push(copyOf(bytes));
  };
  internals._handle.useUserBuffer(shared);
}

/** Not from Node's pool, where each small piece that is kept would keep 8 KiB. */
function copyOf(bytes: Buffer): Buffer {
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  bytes.copy(copy);
  return copy;
}
