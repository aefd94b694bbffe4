import type { OutgoingHttpHeaders } from 'node:http2';

/** RFC 9113, section 8.2.2: these describe an HTTP/1.1 connection, and make an HTTP/2 message malformed. */
const OF_CONNECTION = new Set([
  'connection',
  'http2-settings',
  'keep-alive',
  'proxy-connection',
  'te',
  'transfer-encoding',
  'upgrade',
]);

/** A request's fields as HTTP/1.1 has them: Host for `:authority`, one Cookie line, and no pseudo-headers. */
export function requestHeaders(fields: readonly string[], authority: string | undefined): string[] {
  const headers = authority === undefined ? [] : ['host', authority];
  let cookie = -1;
  for (let index = 0; index < fields.length; index += 2) {
    const [name, value] = [fields[index]!, fields[index + 1]!];
    // Keep a Host that differs from `:authority`, so that the container sees two and refuses the request.
    if (name[0] === ':' || (name === 'host' && value === authority)) continue;
    if (name !== 'cookie') headers.push(name, value);
    else if (cookie < 0) cookie = headers.push(name, value) - 1;
    else headers[cookie] += `; ${value}`;
  }
  return headers;
}

/** Repeated fields are joined, which means the same, because node:http2 throws on a repeat of many names. */
export function responseFields(headers: readonly string[]): OutgoingHttpHeaders {
  const fields: Record<string, string | string[]> = Object.create(null);
  for (let index = 0; index < headers.length; index += 2) {
    const name = headers[index]!.toLowerCase();
    const value = headers[index + 1]!.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
    if (name === 'set-cookie') ((fields[name] ??= []) as string[]).push(value);
    else if (!OF_CONNECTION.has(name)) fields[name] = name in fields ? `${fields[name]}, ${value}` : value;
  }
  return fields;
}
