import type * as Iconv from 'iconv-lite';
import { UnsupportedEncodingException } from 'servletry';

let loaded: typeof Iconv | undefined;
const iconv = (): typeof Iconv => (loaded ??= require('iconv-lite') as typeof Iconv);

const isUtf8 = (charset: string): boolean => /^utf-?8$/i.test(charset);
const isPlainUtf16 = (charset: string): boolean => /^utf-?16$/i.test(charset);

export function isKnownCharset(name: string): boolean {
  if (isUtf8(name)) return true;
  // iconv-lite also knows the encodings of Node's Buffer, which are no charsets.
  return /^(?!(base64|hex|binary)$)[a-z\d][\w.:+-]*$/i.test(name) && iconv().encodingExists(name);
}

function known(charset: string): Iconv.Encoding {
  if (isKnownCharset(charset)) return charset as Iconv.Encoding;
  throw new UnsupportedEncodingException(`Unknown charset ${JSON.stringify(charset)}`);
}

/** The bytes that a response's writer would make of `text`. */
export function encode(text: string, charset: string): Buffer {
  if (isUtf8(charset)) return Buffer.from(text);
  return isPlainUtf16(charset)
    ? iconv().encode(text, 'utf-16be', { addBOM: true })
    : iconv().encode(text, known(charset));
}

export function createDecoder(charset: string): { write(bytes: Buffer): string; end(): string | undefined } {
  return iconv().getDecoder(known(charset), { defaultEncoding: 'utf16be' });
}

export function decode(bytes: Buffer, charset: string): string {
  if (isUtf8(charset)) return bytes.toString().replace(/^\uFEFF/, '');
  const decoder = createDecoder(charset);
  return decoder.write(bytes) + (decoder.end() ?? '');
}

/** Text that can be put back as it was found: in the same byte order, after the same byte order mark. */
export interface EditableText {
  readonly text: string;
  encode(text: string): Buffer;
}

/** `null` if the bytes are not text in that charset, so that editing would damage them. */
export function decodeForEditing(bytes: Buffer, charset: string): EditableText | null {
  if (!isKnownCharset(charset)) return null;
  const exact = withByteOrder(charset, bytes);
  const whole = isUtf8(exact) ? bytes.toString() : iconv().decode(bytes, known(exact), { stripBOM: false });
  if (whole.includes('\uFFFD') && !encode(whole, exact).equals(bytes)) return null;
  const mark = whole.startsWith('\uFEFF') ? '\uFEFF' : '';
  return { text: whole.slice(mark.length), encode: (text) => encode(mark + text, exact) };
}

function withByteOrder(charset: string, bytes: Buffer): string {
  if (!/^utf-?(16|32)$/i.test(charset)) return charset;
  return charset + (bytes[0] === 0xff && bytes[1] === 0xfe ? 'le' : 'be');
}
