import { findHeader } from '../../http/header-list';
import { ownCopy } from '../../support/strings';

/** A request that every parser reads in the same way. */
export interface PlainRequest {
  readonly method: string;
  readonly target: string;
  readonly rawHeaders: string[];
  readonly keepsAlive: boolean;
  readonly body: Buffer;
}

/** A larger body is streamed, which is for node:http to do. */
const MAX_BODY_BYTES = 64 * 1024;
const NO_BODY = Buffer.alloc(0);

const REQUEST_LINE = String.raw`(?:GET|POST|PUT|DELETE|HEAD|PATCH|OPTIONS) /[!-~]* HTTP/1\.1\r\n`;
/** One space after the colon, no blanks around the value, no control bytes and no folding. */
const FIELD = String.raw`[\w!#$%&'*+.^\x60|~-]+: (?:[!-~\x80-\xff][\t -~\x80-\xff]*(?<![\t ]))?\r\n`;
const HEAD = new RegExp(String.raw`${REQUEST_LINE}(?:${FIELD})*\r\n`, 'y');
const VERSION = ' HTTP/1.1';
const LENGTH = /^\d{1,5}$/;
/** These change how a request is framed, or what becomes of its connection. */
const UNUSUAL_HEADERS = ['Transfer-Encoding', 'Expect', 'Upgrade', 'Proxy-Connection'];

/**
 * Reads `input` if it is exactly one plain request. All else gives `null`, whether it is valid or not: judging it is
 * left to node:http. The result shares no memory with `input`.
 * @returns The size of the whole request, if the head is plain and some of the body is still on its way.
 */
export function readPlainRequest(input: Buffer, headerBytes: number): PlainRequest | number | null {
  const text = input.toString('latin1', 0, headerBytes - 1);
  HEAD.lastIndex = 0;
  if (!HEAD.test(text)) return null;
  const headBytes = HEAD.lastIndex;
  const lineEnd = text.indexOf('\r');
  const rawHeaders = splitFields(text, lineEnd + 2, headBytes - 2);
  for (const name of UNUSUAL_HEADERS) if (findHeader(rawHeaders, name) >= 0) return null;

  const length = onlyValue(rawHeaders, 'Content-Length', '0');
  const connection = onlyValue(rawHeaders, 'Connection', 'keep-alive')?.toLowerCase();
  if (!onlyValue(rawHeaders, 'Host', null) || (connection !== 'keep-alive' && connection !== 'close')) return null;
  if (length === null || (length !== '0' && (!LENGTH.test(length) || Number(length) > MAX_BODY_BYTES))) return null;
  const size = headBytes + Number(length);
  if (size !== input.length) return size > input.length ? size : null;

  const space = text.indexOf(' ');
  return {
    method: text.slice(0, space),
    target: ownCopy(text.slice(space + 1, lineEnd - VERSION.length)),
    rawHeaders,
    keepsAlive: connection === 'keep-alive',
    body: input.length === headBytes ? NO_BODY : Buffer.from(input.subarray(headBytes)),
  };
}

/** Values are copied, so that one which the application keeps does not keep the whole head. */
function splitFields(text: string, start: number, end: number): string[] {
  const fields: string[] = [];
  while (start < end) {
    const colon = text.indexOf(':', start);
    const lineEnd = text.indexOf('\r', colon);
    fields.push(text.slice(start, colon), ownCopy(text.slice(colon + 2, lineEnd)));
    start = lineEnd + 2;
  }
  return fields;
}

/** `null` if the header is repeated. */
function onlyValue(headers: readonly string[], name: string, ifAbsent: string | null): string | null {
  const index = findHeader(headers, name);
  if (index < 0) return ifAbsent;
  return findHeader(headers, name, index + 2) < 0 ? headers[index + 1]! : null;
}
