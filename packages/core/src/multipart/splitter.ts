import type { Readable, Writable } from 'node:stream';
import type Busboy from 'busboy';
import { parse } from 'content-type';
import { IOException } from '../errors/exceptions';
import { refuseWith } from '../errors/refusal';
import { messageOf } from '../support/describe';

/** A part's headers by lower-case name, one character for each byte. */
export type RawHeaders = Record<string, string[]>;

/** Headers start a part, and the bytes up to the next headers are its content. */
export type Piece = RawHeaders | Buffer;

interface HeaderParser {
  cb(headers: RawHeaders): void;
}

/** The private fields of busboy 1.6.0 that this file relies on, and the reason why its version is pinned. */
interface Parser extends Writable {
  _complete: boolean;
  _hparser: HeaderParser | null;
  _bparser: { _cb(isMatch: boolean, data?: Buffer, start?: number, end?: number, isSafe?: boolean): void };
}

/** Fake headers for busboy, with which it passes every part on as exact bytes and skips none. */
const OPAQUE: RawHeaders = { 'content-disposition': ['form-data'], 'content-type': ['application/octet-stream'] };
const CRLF = Buffer.from('\r\n');
const [SPACE, TAB] = [0x20, 0x09];

export function malformed(reason: string, cause?: unknown): IOException {
  return refuseWith(400, new IOException(`The multipart body is malformed: ${reason}`, cause));
}

/** Clients leave boundaries such as `--=_Part_1` unquoted, which Tomcat takes and busboy does not. */
function strictType(contentType: string): string {
  const { boundary } = parse(contentType).parameters;
  return `multipart/form-data${boundary ? `; boundary="${boundary.replace(/["\\]/g, '\\$&')}"` : ''}`;
}

/** Cuts a multipart body into pieces, synchronously, so that its caller alone sets the pace. */
export class Splitter {
  private readonly parser: Parser;
  private pieces: Piece[] = [];
  private content: Readable | null = null;
  private failure: IOException | null = null;
  /** A boundary has been read, and the headers after it have not. */
  private awaitingHeaders = false;

  constructor(contentType: string) {
    try {
      const busboy = require('busboy') as typeof Busboy;
      this.parser = busboy({
        headers: { 'content-type': strictType(contentType) },
        fileHwm: 2 ** 30,
      }) as Writable as Parser;
    } catch (error) {
      throw malformed('its Content-Type has no valid boundary', error);
    }
    this.parser.on('file', (_name: string, content: Readable) => (this.content = content));
    this.parser.on('error', (error) => {
      this.fail(`a part's headers are invalid or longer than 16 KiB (${messageOf(error)})`);
    });
    this.captureHeaders();
    this.checkBoundaries();
  }

  split(chunk: Uint8Array): Piece[] {
    this.parser.write(chunk);
    if (this.failure) throw this.failure;
    this.takeContent();
    const { pieces } = this;
    this.pieces = [];
    return pieces;
  }

  end(): void {
    if (!this.parser._complete) throw malformed('it ends before its closing boundary');
  }

  private fail(reason: string): void {
    this.failure ??= malformed(reason);
  }

  /** A loop, because from Node 26 on `read()` gives one chunk at a time, not all that is buffered. */
  private takeContent(): void {
    for (let bytes: Buffer | null | undefined; (bytes = this.content?.read() as typeof bytes);) this.pieces.push(bytes);
  }

  private captureHeaders(): void {
    let current: HeaderParser | null = null;
    let hooked = false;
    const set = (headerParser: HeaderParser | null): void => {
      current = headerParser;
      if (headerParser === null || hooked) return;
      hooked = true;
      const startPart = headerParser.cb;
      headerParser.cb = (headers) => {
        this.takeContent();
        this.pieces.push(headers);
        this.awaitingHeaders = false;
        startPart(OPAQUE);
      };
    };
    Object.defineProperty(this.parser, '_hparser', { get: () => current, set });
  }

  /** Checks what follows each boundary. If that is not a line break, busboy would silently drop the part. */
  private checkBoundaries(): void {
    const { parser } = this;
    const search = parser._bparser;
    const feed = search._cb;
    let mayBePadding = false;
    search._cb = (isMatch, data, start = 0, end = 0, isSafe) => {
      if (parser._complete || this.failure) return;
      while (mayBePadding && start < end && (data?.[start] === SPACE || data?.[start] === TAB)) start++;
      if (start < end) {
        mayBePadding = false;
        feed(false, data, start, end, isSafe);
      }
      if (!isMatch || parser._complete) return;
      // In an empty part, the line break that ends the headers may also be the one that starts the boundary.
      if (parser._hparser) feed(false, CRLF, 0, CRLF.length, false);
      if (this.awaitingHeaders) return this.fail('a boundary is not followed by the headers of a part');
      this.awaitingHeaders = mayBePadding = true;
      feed(true);
    };
  }
}
