import { STATUS_CODES } from 'node:http';
import { IllegalArgumentException } from '../../errors/exceptions';
import { formatHttpDate } from '../../http/dates';
import { findHeader } from '../../http/header-list';
import { isHead } from '../../http/methods';
import { isAsciiValue, isLatin1Value, isToken } from '../../http/syntax';

const CLOSE = /(?:^|\W)close(?:$|\W)/i;

const statusLines = new Map<number, string>();
let dateLine = '';
let dateSecond = 0;

/** A response's head as node:http would write it, and the framing that follows from it. */
export class WireHead {
  /** One character for each byte. */
  readonly text: string;
  readonly isAscii: boolean = true;
  readonly hasBody: boolean;
  readonly isChunked: boolean;
  /** The connection closes after this response. */
  readonly isLast: boolean;

  /**
   * @param keepAliveLine The `Keep-Alive` header, or `null` if the server would rather close the connection.
   * @throws IllegalArgumentException for a header that could split the response
   */
  constructor(method: string, status: number, headers: readonly string[], keepAliveLine: string | null) {
    let text = statusLine(status);
    let saysClose = false;
    for (let index = 0; index < headers.length; index += 2) {
      const name = headers[index]!;
      const value = headers[index + 1]!;
      const isAscii = isAsciiValue(value);
      if (!isToken(name) || !(isAscii || isLatin1Value(value))) {
        throw new IllegalArgumentException(`The header ${JSON.stringify(`${name}: ${value}`)} cannot be sent`);
      }
      this.isAscii &&= isAscii;
      saysClose ||= name.length === 10 && name.toLowerCase() === 'connection' && CLOSE.test(value);
      text += `${name}: ${value}\r\n`;
    }
    if (findHeader(headers, 'Date') < 0) text += currentDateLine();

    const namesConnection = findHeader(headers, 'Connection') >= 0;
    this.isLast = namesConnection ? saysClose : keepAliveLine === null;
    if (!namesConnection) {
      text += this.isLast ? 'Connection: close\r\n' : 'Connection: keep-alive\r\n';
      if (keepAliveLine && findHeader(headers, 'Keep-Alive') < 0) text += keepAliveLine;
    }

    this.hasBody = !isHead(method) && status !== 204 && status !== 304;
    this.isChunked = this.hasBody && findHeader(headers, 'Content-Length') < 0;
    if (this.isChunked && findHeader(headers, 'Transfer-Encoding') < 0) text += 'Transfer-Encoding: chunked\r\n';
    this.text = `${text}\r\n`;
  }
}

function statusLine(status: number): string {
  let line = statusLines.get(status);
  if (!line) statusLines.set(status, (line = `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? 'unknown'}\r\n`));
  return line;
}

function currentDateLine(): string {
  const second = Math.floor(Date.now() / 1000);
  if (second !== dateSecond) [dateSecond, dateLine] = [second, `Date: ${formatHttpDate(second * 1000)}\r\n`];
  return dateLine;
}
