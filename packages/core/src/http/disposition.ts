import { percentEncode } from './paths';

const PARAMETER = /(;\s*)([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;"]*))/g;
const BEYOND_LATIN1 = /[^\0-\xff]/u;

/** Rewrites the parameters that a header cannot carry as RFC 6266 has it: a plain stand-in, and `name*` in UTF-8. */
export function escapeDisposition(header: string): string {
  // A line break is left for the caller to refuse.
  if (/[\r\n]/.test(header)) return header;
  return header.replace(PARAMETER, (parameter, separator: string, name: string, quoted?: string, bare = '') => {
    const value = quoted?.replace(/\\(.)/g, '$1') ?? (bare as string).trim();
    if (!BEYOND_LATIN1.test(value)) return parameter;
    const plain = `${separator}${name}="${value.replace(/[^ !#-[\]-~]/gu, '_')}"`;
    if (header.toLowerCase().includes(`${name.toLowerCase()}*=`)) return plain;
    return `${plain}; ${name}*=UTF-8''${value.replace(/[^\w.~-]+/gu, percentEncode)}`;
  });
}
