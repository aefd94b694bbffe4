import { decodeBody, encodeText, isKnownCharset } from 'servletry/internal/http';

const BYTE_ORDER_MARK = '\uFEFF';

/** Text that can be put back as it was found: in the same byte order, after the same byte order mark. */
export interface EditableText {
  readonly text: string;
  encode(text: string): Buffer;
}

/** `null` if the bytes are not text in that charset, so that editing would damage them. */
export function decodeForEditing(bytes: Buffer, charset: string): EditableText | null {
  if (!isKnownCharset(charset)) return null;
  const exact = withByteOrder(charset, bytes);
  const markBytes = encodeText(BYTE_ORDER_MARK, exact);
  const hasMark = markBytes.length > 1 && markBytes.equals(bytes.subarray(0, markBytes.length));
  const encode = (text: string): Buffer => encodeText(hasMark ? BYTE_ORDER_MARK + text : text, exact);
  const text = decodeBody(bytes, exact);
  return text.includes('\uFFFD') && !encode(text).equals(bytes) ? null : { text, encode };
}

function withByteOrder(charset: string, bytes: Buffer): string {
  if (!/^utf-?(16|32)$/i.test(charset)) return charset;
  return charset + (bytes[0] === 0xff && bytes[1] === 0xfe ? 'le' : 'be');
}
