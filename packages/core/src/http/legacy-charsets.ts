// Charsets other than UTF-8. iconv-lite does the work; this file corrects it where Java's names or bytes differ.
import * as iconv from 'iconv-lite';

export interface Encoder {
  write(text: string): Buffer;
  end(): Buffer | undefined;
}

export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

const CHARSET_NAME = /^[a-z0-9][\w.:+-]*$/i;
/** Names to refuse: Buffer's encodings are not charsets, and UTF-7 can hide markup from filters. */
const REFUSED = /^(base64|hex|binary|internal|(unicode11)?utf7(imap)?)$/;
const ISO_2022_JP = 'iso2022jp';

/** From Java's names to those of iconv-lite. Both sides are in lower case, without punctuation. */
const ALIASES: readonly [RegExp, string][] = [
  [/^(?:csiso)?8859(\d+)$/, 'iso8859$1'],
  [/^(?:ms|ibm)(874)$/, 'windows$1'],
  [/^(?:latin0|iso885915fdis|csisolatin[09])$/, 'iso885915'],
  [/^(?:cseucpkdfmtjapanese|eucjis|eucjpopen|extendedunixcodepackedformatforjapanese)$/, 'eucjp'],
  [/^(?:jis|csiso2022jp|jisencoding|csjisencoding)$/, ISO_2022_JP],
  [/^(?:unicode|unicodebig)$/, 'utf16'],
  [/^(?:unicodebigunmarked|iso10646ucs2)$/, 'utf16be'],
  [/^unicodelittleunmarked$/, 'utf16le'],
  [/^(?:ascii7|646)$/, 'ascii'],
  [/^ibm00858$/, 'ibm858'],
  [/^cswindows31j$/, 'windows31j'],
  [/^mswin936$/, 'ms936'],
  [/^windows950$/, 'ms950'],
  [/^koi8$/, 'koi8r'],
];

/** Characters of JIS X 0208 as Java reads them, and at the same positions as Microsoft and iconv-lite do. */
const [JIS_SIGNS, MICROSOFT_SIGNS] = ['¢£¬\u2014\u2016\u2212\u301c', '\uffe0\uffe1\uffe2\u2015\u2225\uff0d\uff5e'];
const [toMicrosoftSigns, toJisSigns] = [translator(JIS_SIGNS, MICROSOFT_SIGNS), translator(MICROSOFT_SIGNS, JIS_SIGNS)];
const JIS_CHARSET = /^(?:shiftjis|sjis|csshiftjis|mskanji|eucjp|iso2022jp)$/;
const MICROSOFT_JIS_CHARSET = /^(?:windows31j|(?:ms|cp|windows)932)$/;

export function isLegacyCharset(charset: string): boolean {
  const name = codecName(charset);
  return CHARSET_NAME.test(charset) && !REFUSED.test(name) && (name === ISO_2022_JP || iconv.encodingExists(name));
}

export function legacyEncoder(charset: string): Encoder {
  const name = codecName(charset);
  // Java writes both big-endian, and only UTF-16 after a byte order mark.
  if (name === 'utf16' || name === 'utf32') return iconv.getEncoder(`${name}be`, { addBOM: name === 'utf16' });
  if (name === ISO_2022_JP) return { write: encodeIso2022Jp, end: () => undefined };
  if (name === 'eucjp') return { write: encodeEucJp, end: () => undefined };
  const encoder = iconv.getEncoder(name);
  let prepare = (text: string): string => text;
  if (JIS_CHARSET.test(name) || MICROSOFT_JIS_CHARSET.test(name)) prepare = toMicrosoftSigns;
  // A single-byte codec writes a question mark for each half of a surrogate pair.
  else if (iconv.encode('😀', name).toString() === '??') prepare = (text) => text.replace(/[^\0-\uffff]/gu, '?');
  return { write: (text) => encoder.write(prepare(text)), end: () => encoder.end() };
}

export function legacyDecoder(charset: string): Decoder {
  const name = codecName(charset);
  if (name === 'utf16' || name === 'utf32') return byteOrderDecoder(name);
  const decoder = name === ISO_2022_JP ? iso2022JpDecoder() : iconv.getDecoder(name);
  if (!JIS_CHARSET.test(name)) return decoder;
  return { write: (bytes) => toJisSigns(decoder.write(bytes)), end: () => decoder.end() };
}

function codecName(charset: string): iconv.Encoding {
  const name = charset.toLowerCase().replace(/^x-|:\d{4}$|[^a-z\d]/g, '');
  const alias = ALIASES.find(([pattern]) => pattern.test(name));
  return (alias ? name.replace(...alias) : name) as iconv.Encoding;
}

function translator(from: string, to: string): (text: string) => string {
  const signs = new RegExp(`[${from}]`, 'g');
  return (text) => text.replace(signs, (sign) => to[from.indexOf(sign)]!);
}

/** Big-endian unless a byte order mark says otherwise (RFC 2781, section 4.3). iconv-lite would guess. */
function byteOrderDecoder(name: string): Decoder {
  let start = Buffer.alloc(0);
  let decoder: Decoder | undefined;
  return {
    write(bytes) {
      if (decoder) return decoder.write(bytes);
      start = Buffer.concat([start, bytes]);
      if (start.length < 2) return '';
      decoder = iconv.getDecoder(start.readUInt16BE() === 0xfffe ? `${name}le` : `${name}be`);
      return decoder.write(start);
    },
    end: () => (decoder ? decoder.end() : '\ufffd'.repeat(start.length)),
  };
}

function iso2022JpDecoder(): Decoder {
  const decoder = new TextDecoder('iso-2022-jp');
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
}

/** iconv-lite would take the wave dash from JIS X 0212, which few readers know. */
function encodeEucJp(text: string): Buffer {
  const pieces = toMicrosoftSigns(text).split('\uff5e');
  return Buffer.from(pieces.map((piece) => iconv.encode(piece, 'eucjp').toString('latin1')).join('\xa1\xc1'), 'latin1');
}

/** RFC 1468: the bytes of EUC-JP less their top bit, after an escape that names their set. The result ends in ASCII. */
function encodeIso2022Jp(text: string): Buffer {
  const [ASCII, ROMAN, KATAKANA, KANJI] = ['(B', '(J', '(I', '$B'];
  let output = '';
  let current = ASCII;
  const add = (set: string, ...bytes: number[]): void => {
    if (set !== current) output += `\x1b${(current = set)}`;
    output += String.fromCharCode(...bytes.map((byte) => byte & 0x7f));
  };
  for (const character of text) {
    const [first = 0, second = 0] = character < '\x80' ? [character.charCodeAt(0)] : encodeEucJp(character);
    if (character === '¥' || character === '‾') add(ROMAN, first);
    else if (first === 0x8e) add(KATAKANA, second);
    else if (first > 0xa0) add(KANJI, first, second);
    // An escape in the text would switch the set, and could hide markup from whoever escaped it.
    else add(ASCII, first === 0x8f || first === 0x1b ? 0x3f : first);
  }
  add(ASCII);
  return Buffer.from(output, 'latin1');
}
