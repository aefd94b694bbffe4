import { isUtf8 as isValidUtf8 } from 'node:buffer';
import { decodeText, isKnownCharset, isUtf8 } from '../http/charsets';

/** A file that cannot be read as XML. */
export class MalformedXml extends Error {
  constructor(
    message: string,
    readonly remedy: string,
    /** All the text before the fault. */
    private readonly before: string,
  ) {
    super(message);
  }

  get position(): string {
    const lines = this.before.split('\n');
    return `line ${lines.length}, column ${[...lines.at(-1)!].length + 1}`;
  }
}

export interface SourceText {
  /** With `\n` for every line break, and spaces in place of the XML declaration. */
  readonly text: string;
  /** The declared legacy encoding, if the bytes look more like UTF-8. */
  readonly doubtfulEncoding: string | null;
}

/** How the first bytes show an encoding, in hex: a byte order mark, or the zeros round an ASCII character. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^efbbbf/, 'UTF-8'],
  [/^(fffe|..00)0000/, 'UTF-32LE'],
  [/^0000/, 'UTF-32BE'],
  [/^(fffe|..00)/, 'UTF-16LE'],
  [/^(feff|00)/, 'UTF-16BE'],
];

const DECLARATION = /^\s*<\?xml\s[^<>]*\?>/;
const ENCODING = /\sencoding\s*=\s*["']([^"']*)["']/;

/** Decodes an XML file. What its first bytes show wins over its declaration, which editors leave as it was. */
export function sourceText(bytes: Buffer): SourceText {
  const head = bytes.toString('hex', 0, 4);
  const shown = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
  const encoding = shown ?? declaredEncoding(bytes);
  const text = decodeText(bytes, encoding)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');
  const isSound = isUtf8(encoding) ? isValidUtf8(bytes) : shown !== undefined || !text.includes('\uFFFD');
  if (!isSound) {
    const remedy = 'Save the file as UTF-8, or declare its encoding: <?xml version="1.0" encoding="windows-1252"?>.';
    throw new MalformedXml(`A byte is not valid ${encoding}`, remedy, text.slice(0, text.indexOf('\uFFFD')));
  }
  const looksLikeUtf8 = !shown && !isUtf8(encoding) && bytes.some((byte) => byte > 0x7f) && isValidUtf8(bytes);
  return {
    // The parser allows nothing before a declaration. Blanking it keeps every line and column.
    text: text.replace(DECLARATION, (declaration) => declaration.replace(/[^\n]/g, ' ')),
    doubtfulEncoding: looksLikeUtf8 ? encoding : null,
  };
}

function declaredEncoding(bytes: Buffer): string {
  const declaration = DECLARATION.exec(bytes.toString('latin1'))?.[0].replace(/\r\n?/g, '\n') ?? '';
  const match = ENCODING.exec(declaration);
  const name = match?.[1]?.trim();
  // If the declaration was readable as ASCII, the file is not UTF-16 or UTF-32, whatever it claims.
  if (!match || !name || /^(utf-?(16|32)|ucs|unicode$)/i.test(name)) return 'UTF-8';
  if (isKnownCharset(name)) return name;
  const remedy = 'Declare a standard name, such as UTF-8, ISO-8859-1 or windows-1252.';
  throw new MalformedXml(`The encoding "${name}" is unknown`, remedy, declaration.slice(0, match.index + 1));
}
