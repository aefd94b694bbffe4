import { UsageError } from '../errors';
import type { RequestQuestion } from './report';

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const ORIGIN = /^https?:\/\/[^/?#]*\/?/i;

/** The request that `--url`, `--method` and `--header` describe, or `null` without `--url`. */
export function questionOf(flags: { url?: string; method?: string; header?: string[] }): RequestQuestion | null {
  const { url, method = 'GET', header = [] } = flags;
  if (url === undefined) {
    if (flags.method !== undefined || header.length > 0) throw new UsageError('--method and --header need --url.');
    return null;
  }
  // A client sends neither the origin nor the fragment.
  const target = url.replace(ORIGIN, '/').replace(/#.*/s, '');
  if (!target.startsWith('/')) {
    throw new UsageError(`--url takes a path that starts with a slash, or a whole URL, not ${JSON.stringify(url)}.`);
  }
  if (!TOKEN.test(method)) throw new UsageError(`--method takes an HTTP method, not ${JSON.stringify(method)}.`);
  return { method: method.toUpperCase(), url: target, headers: headersOf(header) };
}

function headersOf(lines: readonly string[]): Record<string, string> {
  const headers = new Headers();
  for (const line of lines) {
    const [, name = '', value = ''] = /^([^:]*):(.*)$/s.exec(line) ?? [];
    try {
      headers.append(name, value);
    } catch {
      throw new UsageError(`--header takes a header such as "Accept: text/csv", not ${JSON.stringify(line)}.`);
    }
  }
  return Object.fromEntries(headers);
}
