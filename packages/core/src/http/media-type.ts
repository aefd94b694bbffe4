import { parse } from 'content-type';

/** A Content-Type, taken apart. */
export interface ParsedContentType {
  /** `type/subtype` in lower case. */
  readonly essence: string;
  readonly charset: string | null;
  /** The header's text, less its charset parameter. */
  readonly withoutCharset: string;
  withCharset(charset: string): string;
}

const PARAMETER = /\s*;\s*([^=;]*)(?:=(?:"(?:[^"\\]|\\.)*"|[^;]*))?/g;
const CACHE_SIZE = 500;
const CACHED_LENGTH = 100;
/** Applications use a handful of types, each on every request. */
const cache = new Map<string, ParsedContentType>();

export function parseContentType(header: string): ParsedContentType {
  let parsed = cache.get(header);
  if (parsed) return parsed;
  const { type, parameters } = parse(header);
  const charset = parameters.charset || null;
  const dropCharset = (parameter: string, name: string): string =>
    /^charset\s*$/i.test(name) ? '' : parameter.replace(/^\s*;\s*/, ';');
  const withoutCharset = charset === null ? header : header.replace(/\s+/g, ' ').replace(PARAMETER, dropCharset);
  parsed = { essence: type, charset, withoutCharset, withCharset: charsetJoiner(withoutCharset) };
  if (cache.size >= CACHE_SIZE) cache.clear();
  if (header.length <= CACHED_LENGTH) cache.set(header, parsed);
  return parsed;
}

/** It keeps its last result: a string joined anew must be flattened anew before it can be sent. */
function charsetJoiner(type: string): (charset: string) => string {
  let lastCharset: string | null = null;
  let joined = '';
  return (charset) => {
    if (charset !== lastCharset) joined = `${type};charset=${(lastCharset = charset)}`;
    return joined;
  };
}
