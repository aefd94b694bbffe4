import type * as ContentDisposition from 'content-disposition';
import { decodeText, isKnownCharset } from '../http/charsets';
import { malformed, type RawHeaders } from './splitter';

/** What a part's headers say. */
export interface PartHead {
  readonly name: string;
  readonly fileName: string | null;
  /** By lower-case name. */
  readonly headers: ReadonlyMap<string, readonly string[]>;
}

/**
 * A value quoted with escapes, as libraries send it; quoted without, as browsers do; or bare. The parsers of
 * libraries know only one of the quoted forms, and so lose either a quote or the backslashes of a Windows path.
 */
const PARAMETER = /;\s*([^\s=;]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"(?=\s*(?:;|$))|"([^"]*)"|([^;]*))/gs;
/** RFC 2047, in which .NET and mail libraries write names that are not ASCII. */
const ENCODED_WORD = /=\?([\w-]+)\?([bq])\?([^?\s]*)\?=(?:\s+(?==\?))?/gi;

export function readHead(raw: RawHeaders, charset: string): PartHead {
  const decode = (value: string): string => decodeText(Buffer.from(value, 'latin1'), charset).trim();
  const headers = new Map(Object.entries(raw).map(([name, values]) => [name, values.map(decode)]));
  const disposition = headers.get('content-disposition')?.[0] ?? '';
  const parameters = parametersOf(disposition);
  const name = decodeWords(parameters.get('name'));
  if (name === undefined || !/^form-data\s*;/i.test(disposition)) {
    throw malformed('a part has no Content-Disposition of the form: form-data; name="..."');
  }
  const fileName = decodeExtended(parameters.get('filename*')) ?? decodeWords(parameters.get('filename'));
  return { name, headers, fileName: fileName === undefined ? null : withoutDirectory(fileName) };
}

function parametersOf(disposition: string): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const [, key = '', escaped, quoted, bare = ''] of disposition.matchAll(PARAMETER)) {
    const name = key.toLowerCase();
    if (!parameters.has(name)) parameters.set(name, escaped?.replace(/\\(["\\])/g, '$1') ?? quoted ?? bare.trim());
  }
  return parameters;
}

function decodeExtended(value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  const decoded = (require('content-disposition') as typeof ContentDisposition).decodeExtended(value);
  // Keep a name that cannot be decoded. Without one, the file's bytes would be taken for a text field.
  return decoded ?? value.slice(value.lastIndexOf("'") + 1);
}

function decodeWords(value: string | undefined): string | undefined {
  return value?.replace(ENCODED_WORD, (word, charset: string, encoding: string, text: string) => {
    if (!isKnownCharset(charset)) return word;
    if (encoding.toUpperCase() === 'B') return decodeText(Buffer.from(text, 'base64'), charset);
    const bytes = text.replace(/_|=([\da-f]{2})/gi, (_, hex = '20') => String.fromCharCode(parseInt(hex, 16)));
    return decodeText(Buffer.from(bytes, 'latin1'), charset);
  });
}

function withoutDirectory(fileName: string): string {
  if (fileName.includes('\0')) throw malformed('a file name holds a NUL character');
  const name = fileName.slice(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
  return name === '.' || name === '..' ? '' : name;
}
