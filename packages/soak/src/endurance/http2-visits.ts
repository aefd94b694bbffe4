import { once } from 'node:events';
import { constants, type ClientHttp2Stream } from 'node:http2';
import { setTimeout as sleep } from 'node:timers/promises';
import { expectReply, type Call } from '../support/client';
import { within } from '../support/deadline';
import type { Http2Client } from '../support/http2-client';
import { DOWNLOAD_CALLS, KIB, LONG_DOWNLOADS, ORDERLY, SLOW_CALLS, UPLOAD_CALLS, visit, type Visit } from './visits';

const bodyOf = ({ body }: Call): Buffer => Buffer.from(body ?? '');

/** Starts a request on a connection of its own, with as much of its body as `bytes` says. */
async function begin(client: Http2Client, call: Call, bytes = Infinity): Promise<ClientHttp2Stream> {
  const session = client.raw();
  await within('a connection', once(session, 'connect'));
  const stream = client.open(session, call);
  if (call.body !== undefined && bytes === Infinity) stream.end(call.body);
  else if (call.body !== undefined) stream.write(bodyOf(call).subarray(0, bytes));
  return stream;
}

/** Cancels the stream, resets it or drops the connection, at once or a moment later. */
async function leave(stream: ClientHttp2Stream, n: number): Promise<void> {
  if (n % 4 > 0) await sleep(n % 7);
  if (n % 3 === 0) stream.close(constants.NGHTTP2_CANCEL);
  else if (n % 3 === 1) stream.destroy(new Error('Gone'));
  else stream.session?.destroy();
}

const ABORTING = [
  ...UPLOAD_CALLS.map((call) =>
    visit<Http2Client>('Aborted uploads', 8, call.path, async (client, n) =>
      leave(await begin(client, call, (n * 7919) % bodyOf(call).length), n),
    ),
  ),
  ...DOWNLOAD_CALLS.map((call) =>
    visit<Http2Client>('Aborted downloads', 3, call.path, async (client, n) => {
      const stream = await begin(client, call);
      if (n % 11 > 2) await within('the response to begin', once(stream, 'response'));
      await leave(stream, n);
    }),
  ),
];

const DAWDLING = [
  ...SLOW_CALLS.map(([call, atLeast]) =>
    visit<Http2Client>('Slow clients', 3, call.path, async (client) => {
      const stream = await begin(client, call, KIB);
      const replied = client.replyTo(stream);
      stream.on('data', () => {
        stream.pause();
        setTimeout(() => stream.resume(), 5);
      });
      if (call.body !== undefined) setTimeout(() => stream.end(bodyOf(call).subarray(KIB)), 50);
      const { body } = expectReply(await replied, call.headers?.Range ? 206 : 200);
      if (body.length < atLeast) throw new Error(`Got only ${body.length} bytes`);
    }),
  ),
  ...[...UPLOAD_CALLS, ...LONG_DOWNLOADS].map((call) =>
    visit<Http2Client>('Stalled clients', 0.2, call.path, (client) => begin(client, call, 40 * KIB)),
  ),
];

export const HTTP2_VISITS: readonly Visit<Http2Client>[] = [...ORDERLY, ...ABORTING, ...DAWDLING];
