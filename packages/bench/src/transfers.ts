import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { createGunzip } from 'node:zlib';

export const MiB = 2 ** 20;
export const GiB = 2 ** 30;
const BOUNDARY = '----servletry-benchmark-7MA4YWxkTrZu0gW';

/** Uploads a file of `size` random bytes, checks that all were stored, and returns the seconds that it took. */
export async function upload(url: string, size: number): Promise<number> {
  const head = `--${BOUNDARY}\r\nContent-Disposition: form-data; name="file"; filename="big.bin"\r\n\r\n`;
  const tail = `\r\n--${BOUNDARY}--\r\n`;
  const body = [head, ...Array<Buffer>(size / MiB).fill(randomBytes(MiB)), tail];
  const headers = {
    'Content-Type': `multipart/form-data; boundary=${BOUNDARY}`,
    'Content-Length': head.length + size + tail.length,
  };
  const began = performance.now();
  const sending = request(`${url}/upload`, { method: 'POST', headers, agent: false });
  const [[response]] = await Promise.all([once(sending, 'response'), pipeline(body, sending)]);
  assert.equal(await text(response as IncomingMessage), String(size));
  return (performance.now() - began) / 1000;
}

/** Downloads `size` bytes. A slow client stalls for two seconds, and then rests after each few megabytes. */
export async function download(url: string, size: number, slow: boolean): Promise<void> {
  const asking = request(url, { agent: false, headers: { 'Accept-Encoding': 'gzip' } }).end();
  const [response] = (await once(asking, 'response')) as [IncomingMessage];
  if (slow) await sleep(2000);
  let [received, rested] = [0, 0];
  for await (const chunk of response.headers['content-encoding'] ? response.pipe(createGunzip()) : response) {
    received += (chunk as Buffer).length;
    if (slow && received - rested > 4 * MiB) rested = await sleep(10, received);
  }
  assert.equal(received, size);
}
