import { STATUS_CODES } from 'node:http';
import { IllegalArgumentException } from '../../errors/exceptions';
import { formatHttpDate } from '../../http/dates';
import { isHead } from '../../http/methods';
import { isAsciiValue, isLatin1Value, isToken } from '../../http/syntax';
import { memoize } from '../../support/memoize';
import { ownCopy } from '../../support/strings';

/** A bit for each header that the server would otherwise add. */
const [DATE, CONNECTION, KEEP_ALIVE, LENGTH, CODING] = [1, 2, 4, 8, 16];
const ROLES = new Map([
  ['date', DATE],
  ['connection', CONNECTION],
  ['keep-alive', KEEP_ALIVE],
  ['content-length', LENGTH],
  ['transfer-encoding', CODING],
]);
const CLOSE = /(?:^|\W)close(?:$|\W)/i;

/** A header with its last value. Most never change, and checking and joining them anew costs a tenth of a request. */
class HeaderLine {
  readonly role: number;
  text = '';
  isAscii = true;
  private value: string | null = null;

  constructor(private readonly name: string) {
    if (!isToken(name)) throw new IllegalArgumentException(`${JSON.stringify(name)} is not a valid header name`);
    this.role = ROLES.get(name.toLowerCase()) ?? 0;
  }

  with(value: string): this {
    if (value === this.value) return this;
    const isAscii = isAsciiValue(value);
    if (!isAscii && !isLatin1Value(value)) {
      throw new IllegalArgumentException(`The header ${this.name} cannot carry ${JSON.stringify(value)}`);
    }
    this.value = value;
    this.isAscii = isAscii;
    // A copy is flat, so its pieces need not be joined for each response.
    this.text = ownCopy(`${this.name}: ${value}\r\n`);
    return this;
  }
}

const lineFor = memoize((name) => new HeaderLine(name));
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
    let given = 0;
    let saysClose = false;
    for (let index = 0; index < headers.length; index += 2) {
      const value = headers[index + 1]!;
      const line = lineFor(headers[index]!).with(value);
      given |= line.role;
      this.isAscii &&= line.isAscii;
      saysClose ||= line.role === CONNECTION && CLOSE.test(value);
      text += line.text;
    }
    if (!(given & DATE)) text += currentDateLine();

    this.isLast = given & CONNECTION ? saysClose : keepAliveLine === null;
    if (!(given & CONNECTION)) {
      text += this.isLast ? 'Connection: close\r\n' : 'Connection: keep-alive\r\n';
      if (keepAliveLine && !(given & KEEP_ALIVE)) text += keepAliveLine;
    }

    this.hasBody = !isHead(method) && status !== 204 && status !== 304;
    this.isChunked = this.hasBody && !(given & LENGTH);
    if (this.isChunked && !(given & CODING)) text += 'Transfer-Encoding: chunked\r\n';
    this.text = `${text}\r\n`;
  }
}

function statusLine(status: number): string {
  let line = statusLines.get(status);
  if (!line) statusLines.set(status, (line = ownCopy(`HTTP/1.1 ${status} ${STATUS_CODES[status] ?? 'unknown'}\r\n`)));
  return line;
}

function currentDateLine(): string {
  const second = Math.floor(Date.now() / 1000);
  if (second !== dateSecond) [dateSecond, dateLine] = [second, ownCopy(`Date: ${formatHttpDate(second * 1000)}\r\n`)];
  return dateLine;
}
