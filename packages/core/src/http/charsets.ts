import { StringDecoder } from 'node:string_decoder';
import { UnsupportedEncodingException } from '../errors/exceptions';
import { refuseWith } from '../errors/refusal';
import type * as Legacy from './legacy-charsets';
import type { Decoder, Encoder } from './legacy-charsets';

let loaded: typeof Legacy | undefined;
const legacy = (): typeof Legacy => (loaded ??= require('./legacy-charsets') as typeof Legacy);

export function isUtf8(charset: string): boolean {
  return charset === 'UTF-8' || charset === 'utf-8' || /^utf-?8$/i.test(charset);
}

export function isKnownCharset(charset: string): boolean {
  return isUtf8(charset) || legacy().isLegacyCharset(charset);
}

export function requireCharset(charset: string): void {
  if (!isKnownCharset(charset)) throw new UnsupportedEncodingException(`Unknown charset ${JSON.stringify(charset)}`);
}

/** Characters that the charset lacks become `?`. */
export function createEncoder(charset: string): Encoder {
  requireCharset(charset);
  return legacy().legacyEncoder(charset);
}

export function createDecoder(charset: string): Decoder {
  if (isUtf8(charset)) return new StringDecoder('utf8');
  requireCharset(charset);
  return legacy().legacyDecoder(charset);
}

export function encodeText(text: string, charset: string): Buffer {
  if (isUtf8(charset)) return Buffer.from(text);
  const encoder = createEncoder(charset);
  return Buffer.concat([encoder.write(text), encoder.end() ?? Buffer.alloc(0)]);
}

export function decodeText(bytes: Uint8Array, charset: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (isUtf8(charset)) return buffer.toString();
  const decoder = createDecoder(charset);
  return decoder.write(buffer) + (decoder.end() ?? '');
}

/** As `decodeText`, less any byte order mark. */
export function decodeBody(bytes: Uint8Array, charset: string): string {
  const text = decodeText(bytes, charset);
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

/** A charset that the client chose: if it is unknown, that is the client's mistake. */
export function clientCharset(charset: string): string {
  if (isKnownCharset(charset)) return charset;
  const message = `The request's charset ${JSON.stringify(charset)} is not supported`;
  throw refuseWith(415, new UnsupportedEncodingException(message));
}
