import { once } from 'node:events';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { wire, type Call, type Client } from '../support/client';
import { within } from '../support/deadline';
import { DOWNLOAD_CALLS, KIB, LONG_DOWNLOADS, ORDERLY, SLOW_CALLS, UPLOAD_CALLS, visit, type Visit } from './visits';

const sent = (socket: Socket, bytes: Uint8Array): Promise<unknown> =>
  within('the request to be sent', new Promise((resolve) => socket.write(bytes, resolve)));

/** Closes or resets the connection, at once or a moment later. */
async function leave(socket: Socket, n: number): Promise<void> {
  if (n % 3 > 0) await sleep(n % 7);
  if (n % 2 === 0 || socket.destroyed) socket.destroy();
  else socket.resetAndDestroy();
}

const ABORTING = [
  ...UPLOAD_CALLS.map((call) =>
    visit<Client>('Aborted uploads', 8, call.path, async (client, n) => {
      const [socket, bytes] = [client.raw(), wire(call)];
      await sent(socket, bytes.subarray(0, (n * 7919) % bytes.length));
      await leave(socket, n);
    }),
  ),
  ...DOWNLOAD_CALLS.map((call) =>
    visit<Client>('Aborted downloads', 3, call.path, async (client, n) => {
      const socket = client.raw();
      // Some leave before the answer begins, and some with a second request waiting behind the first.
      await sent(socket, n % 5 === 0 ? Buffer.concat([wire(call), wire(call)]) : wire(call));
      if (n % 11 > 2) await within('the response to begin', once(socket, 'readable'));
      await leave(socket, n % 2 === 0 ? 0 : 3);
    }),
  ),
];

function slowly(call: Call, atLeast: number): Visit<Client> {
  return visit<Client>('Slow clients', 3, call.path, async (client) => {
    const [socket, bytes] = [client.raw(), wire({ ...call, headers: { ...call.headers, Connection: 'close' } })];
    for (let start = 0, size = 16; start < bytes.length; start += size, size *= 2) {
      await sent(socket, bytes.subarray(start, start + size));
      await sleep(5);
    }
    let text = '';
    const read = async (): Promise<void> => {
      for await (const chunk of socket) text += await sleep(5, (chunk as Buffer).toString('latin1'));
    };
    await within('a response', read());
    if (!/^HTTP\/1.1 20[06]/.test(text) || text.length < atLeast)
      throw new Error(`Got only ${text.length} bytes: ${text.slice(0, 200)}`);
  });
}

/** The client never closes these connections, so the descriptors come back only if the server does. */
function stalls(name: string, bytes: Uint8Array): Visit<Client> {
  return visit<Client>('Stalled clients', 0.2, name, (client) => sent(client.raw(), bytes));
}

const DAWDLING = [
  ...SLOW_CALLS.map(([call, atLeast]) => slowly(call, atLeast)),
  stalls('in the headers', wire({ path: '/hello' }).subarray(0, 30)),
  ...UPLOAD_CALLS.map((call) => stalls(`sending to ${call.path}`, wire(call).subarray(0, 40 * KIB))),
  ...LONG_DOWNLOADS.map((call) => stalls(`reading ${call.path}`, wire(call))),
];

export const HTTP1_VISITS: readonly Visit<Client>[] = [...ORDERLY, ...ABORTING, ...DAWDLING];
