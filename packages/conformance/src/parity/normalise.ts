import { createHash } from 'node:crypto';
import type { Answer } from './case';
import type { Reply } from './transport';

const IGNORED = ['date', 'connection', 'keep-alive', 'server', 'transfer-encoding', 'x-content-type-options'];
const ERROR_PAGE_HEADERS = ['content-type', 'content-length', 'content-language', 'vary'];
const JAVA_ERROR_PAGE = /<title>(HTTP Status|Error) \d{3}/;
const LONGEST_LITERAL_BODY = 400;

export interface Circumstances {
  /** The request's URL, against which a `Location` is resolved. */
  url: string;
  ignoreHeaders: readonly string[];
  /** The ids seen so far in this case. New ones are appended. */
  sessionIds: string[];
  expected: Answer | undefined;
}

/** Reduces a reply to what two correct containers must agree on. */
export function normalise(reply: Reply, circumstances: Circumstances): Omit<Answer, 'trace'> {
  if ('failure' in reply) return reply;
  const { expected, ignoreHeaders } = circumstances;
  const errorPage = expected ? expected.body === null : JAVA_ERROR_PAGE.test(reply.body.toString());
  const ignored = [...IGNORED, ...ignoreHeaders, ...(errorPage ? ERROR_PAGE_HEADERS : [])];
  const headers: Record<string, string> = {};
  for (const name of Object.keys(reply.headers).sort()) {
    if (ignored.includes(name)) continue;
    const values = (reply.headers[name] ?? []).map((value) => normalHeader(name, value, circumstances));
    headers[name] = values.join(name === 'set-cookie' ? '\n' : ', ');
  }
  const body = errorPage ? null : normalBody(reply.body);
  return { status: reply.status, headers, body, ...(!reply.complete && { cutOff: true }) };
}

function normalHeader(name: string, value: string, { url, sessionIds }: Circumstances): string {
  if (name === 'set-cookie') return normalCookie(value, sessionIds);
  if (name === 'content-type') return value.toLowerCase().replace(/;\s+/g, ';');
  if (name === 'allow') return value.split(/,\s*/).sort().join(', ');
  if (name === 'location') return new URL(value, url).href;
  return value;
}

function normalCookie(header: string, sessionIds: string[]): string {
  const [pair = '', ...rest] = header.split(/;\s*/);
  const given = rest.map((attribute) => attribute.replace(/^[^=]+/, (name) => name.toLowerCase()));
  const kept = new Set(given.filter((attribute) => !attribute.startsWith('expires=')));
  if (given.some((attribute) => /^expires=.*1970/.test(attribute))) kept.add('max-age=0');
  const attributes = [...kept].sort();

  const id = /^JSESSIONID=(.+)/.exec(pair)?.[1];
  if (id === undefined) return [pair, ...attributes].join('; ');
  if (!sessionIds.includes(id)) sessionIds.push(id);
  const numbered = `JSESSIONID=<${sessionIds.indexOf(id) + 1}>`;
  return [numbered, ...attributes.filter((attribute) => !attribute.startsWith('samesite='))].join('; ');
}

function normalBody(data: Buffer): string {
  const text = data.toString();
  if (data.length <= LONGEST_LITERAL_BODY && Buffer.from(text).equals(data)) return text;
  return `<${data.length} bytes, sha256 ${createHash('sha256').update(data).digest('hex').slice(0, 16)}>`;
}
