import { StringDecoder } from 'node:string_decoder';
import type * as Iconv from 'iconv-lite';
import { UnsupportedEncodingException } from './exceptions';

export interface Encoder {
  write(text: string): Buffer;
  end(): Buffer | undefined;
}

export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

const CHARSET_NAME = /^[a-z0-9][\w.:+-]*$/i;
/** Names that iconv-lite takes from Node's Buffer, and that are no charsets. */
const NOT_CHARSETS = /^(base64|hex|binary|_?internal)$/i;
const UTF_16 = /^utf-?16$/i;

let loaded: typeof Iconv | undefined;
const iconv = (): typeof Iconv => (loaded ??= require('iconv-lite') as typeof Iconv);

export function isUtf8(charset: string): boolean {
  return charset === 'UTF-8' || charset === 'utf-8' || /^utf-?8$/i.test(charset);
}

export function isKnownCharset(charset: string): boolean {
  if (isUtf8(charset)) return true;
  return CHARSET_NAME.test(charset) && !NOT_CHARSETS.test(charset) && iconv().encodingExists(charset);
}

export function requireCharset(charset: string): void {
  if (!isKnownCharset(charset)) throw new UnsupportedEncodingException(`Unknown charset ${JSON.stringify(charset)}`);
}

/** Characters that the charset lacks become `?`. */
export function createEncoder(charset: string): Encoder {
  requireCharset(charset);
  // Java writes plain UTF-16 big-endian, after a byte order mark.
  if (UTF_16.test(charset)) return iconv().getEncoder('utf-16be', { addBOM: true });
  return iconv().getEncoder(charset as Iconv.Encoding);
}

export function createDecoder(charset: string): Decoder {
  if (isUtf8(charset)) return new StringDecoder('utf8');
  requireCharset(charset);
  return iconv().getDecoder(charset as Iconv.Encoding, { defaultEncoding: 'utf16be' });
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
