import type { Transform } from 'node:stream';
import { promisify } from 'node:util';
import type * as Zlib from 'node:zlib';

let loaded: typeof Zlib | undefined;
const zlib = (): typeof Zlib => (loaded ??= require('node:zlib') as typeof Zlib);

/** A content coding, at a chosen level. */
export interface Coding {
  readonly name: 'br' | 'gzip';
  createEncoder(): Transform & Zlib.Zlib;
  /** The kind of flush after which a client can decode all that was written. */
  flushMode(): number;
  encode(bytes: Buffer): Promise<Buffer>;
  /** Rejects with the code `ERR_BUFFER_TOO_LARGE` past `maxOutputLength`. */
  decode(bytes: Buffer, maxOutputLength: number): Promise<Buffer>;
}

/** The request attribute that holds the `Coding` which `CompressionFilter` gave the body, for filters outside it. */
export const APPLIED_CODING = 'servletry.filters.coding';

const chunkSize = 64 * 1024;

export function gzip(level: number): Coding {
  return {
    name: 'gzip',
    createEncoder: () => zlib().createGzip({ level, chunkSize }),
    flushMode: () => zlib().constants.Z_SYNC_FLUSH,
    encode: (bytes) => promisify(zlib().gzip)(bytes, { level }),
    decode: (bytes, maxOutputLength) => promisify(zlib().gunzip)(bytes, { maxOutputLength }),
  };
}

export function brotli(quality: number): Coding {
  const options = (): Zlib.BrotliOptions => {
    const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_LGWIN } = zlib().constants;
    // A window of 512 KiB: the default of 4 MiB would be held by every open response.
    return { chunkSize, params: { [BROTLI_PARAM_QUALITY]: quality, [BROTLI_PARAM_LGWIN]: 19 } };
  };
  return {
    name: 'br',
    createEncoder: () => zlib().createBrotliCompress(options()),
    flushMode: () => zlib().constants.BROTLI_OPERATION_FLUSH,
    encode: (bytes) => promisify(zlib().brotliCompress)(bytes, options()),
    decode: (bytes, maxOutputLength) => promisify(zlib().brotliDecompress)(bytes, { maxOutputLength }),
  };
}
