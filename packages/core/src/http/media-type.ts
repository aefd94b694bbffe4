import { parse } from 'content-type';
import { memoize } from '../support/memoize';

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

/** Applications use a handful of types, each on every request, so the results are remembered. */
export const parseContentType = memoize((header): ParsedContentType => {
  const { type, parameters } = parse(header);
  const charset = parameters.charset || null;
  const dropCharset = (parameter: string, name: string): string =>
    /^charset\s*$/i.test(name) ? '' : parameter.replace(/^\s*;\s*/, ';');
  const withoutCharset = charset === null ? header : header.replace(/\s+/g, ' ').replace(PARAMETER, dropCharset);
  return { essence: type, charset, withoutCharset, withCharset: charsetJoiner(withoutCharset) };
});

/** `type/subtype` in lower case; empty if there is no type. */
export function essenceOf(contentType: string | null): string {
  return contentType === null ? '' : parseContentType(contentType).essence;
}

/** Appends a charset, and caches the result. V8 would have to flatten a newly joined string for each response. */
function charsetJoiner(type: string): (charset: string) => string {
  let lastCharset: string | null = null;
  let joined = '';
  return (charset) => {
    if (charset !== lastCharset) joined = `${type};charset=${(lastCharset = charset)}`;
    return joined;
  };
}
