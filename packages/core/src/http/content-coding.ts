import { pipeline, Readable, type Transform } from 'node:stream';
import type * as Zlib from 'node:zlib';
import { IOException } from '../errors/exceptions';
import { refuseWith } from '../errors/refusal';
import type { RequestFields } from './messages';

const zlib = (): typeof Zlib => require('node:zlib') as typeof Zlib;

interface RequestCoding {
  createDecoder?(): Transform;
  /** How data in this coding begins, if that can be told. */
  readonly start?: RegExp;
}

const GZIP: RequestCoding = { createDecoder: () => zlib().createGunzip(), start: /^1f8b/ };
/** The known codings. Unknown names are ignored, because some clients put their charset in this header. */
const CODINGS = new Map<string, RequestCoding>([
  ['gzip', GZIP],
  ['x-gzip', GZIP],
  ['deflate', { createDecoder: () => zlib().createInflate(), start: /^[0-7]8/ }],
  ['br', { createDecoder: () => zlib().createBrotliDecompress() }],
  ['zstd', { start: /^28b52ffd/ }],
  ['compress', { start: /^1f9d/ }],
]);
const MAX_CODINGS = 2;

/** The known codings that a request's Content-Encoding names, in the order in which to undo them. */
export function codingsOf(request: object): string[] {
  const lines = (request as Partial<RequestFields>).getHeaders?.('Content-Encoding') ?? [];
  if (lines.length === 0) return lines;
  const names = lines.join().toLowerCase().split(',');
  return names
    .map((name) => name.trim())
    .filter((name) => CODINGS.has(name))
    .reverse();
}

/** Whether the bytes look encoded. A filter may have decoded them and left the header in place. */
export function looksCoded(bytes: Uint8Array, coding: string): boolean {
  return CODINGS.get(coding)!.start?.test(Buffer.from(bytes.subarray(0, 4)).toString('hex')) ?? bytes.length > 0;
}

/**
 * The content of a coded body. Damaged data fails it with 400.
 * @throws IOException that gives 415, for codings that cannot be undone
 */
export function decodedStream(source: Readable, codings: readonly string[]): Readable {
  if (codings.length === 0) return source;
  if (codings.length > MAX_CODINGS || codings.some((name) => !CODINGS.get(name)!.createDecoder)) {
    const message = `The request's Content-Encoding (${codings.join(', ')}) is not supported. Use gzip, deflate or br`;
    throw refuseWith(415, new IOException(message));
  }
  async function* decode(): AsyncGenerator<Buffer> {
    try {
      yield* codings.reduce((stream, name) => pipeline(stream, CODINGS.get(name)!.createDecoder!(), () => {}), source);
    } catch (error) {
      if (typeof (error as NodeJS.ErrnoException).errno !== 'number') throw error;
      const message = `The request body is not valid ${codings.join(', ')}: ${(error as Error).message}`;
      throw refuseWith(400, new IOException(message, error));
    }
  }
  return Readable.from(decode(), { objectMode: false }).on('error', () => {});
}
