import { Readable } from 'node:stream';
import { createDecoder } from '../http/charsets';
import type { Decoder } from '../http/legacy-charsets';
import { guarded } from '../support/promises';
import { ownCopy } from '../support/strings';
import { bodyTooLarge } from './whole-body';

const LINE_END = /[\r\n]/g;

/** Decodes a byte stream. Read it by line, with `readLine` or `for await`, or as a stream of text. */
export class BufferedReader extends Readable {
  private readonly chunks: AsyncIterator<Buffer>;
  private readonly decoder: Decoder;
  private text = '';
  private position = 0;
  private atStart = true;
  private afterCarriageReturn = false;
  private exhausted = false;

  /** @param maxLineLength A longer line is refused with 413, so that a body without line ends cannot fill memory. */
  constructor(
    private readonly source: Readable,
    charset = 'UTF-8',
    private readonly maxLineLength = Infinity,
  ) {
    super({ encoding: 'utf8' });
    this.decoder = createDecoder(charset);
    this.chunks = source[Symbol.asyncIterator]() as AsyncIterator<Buffer>;
    // A failed read must not end the process when the application has no listener.
    this.on('error', () => {});
  }

  /** The next line without its LF, CR or CRLF, or `null` at the end. */
  readLine(): Promise<string | null> {
    return guarded(this.nextLine());
  }

  /** Yields the lines that remain. */
  override async *[Symbol.asyncIterator](): AsyncGenerator<string, undefined> {
    for (let line = await this.nextLine(); line !== null; line = await this.nextLine()) yield line;
  }

  close(): void {
    this.destroy();
  }

  override _read(): void {
    this.fill().then(
      (more) => this.push(more ? this.consume(this.text.length) : null),
      (error: Error) => this.destroy(error),
    );
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    this.source.destroy();
    callback(error);
  }

  private async nextLine(): Promise<string | null> {
    let line: string | null = null;
    while (this.position < this.text.length || (await this.fill())) {
      LINE_END.lastIndex = this.position;
      const end = LINE_END.exec(this.text);
      line = (line ?? '') + this.consume(end?.index ?? this.text.length);
      if (line.length > this.maxLineLength) throw bodyTooLarge(this.maxLineLength, 'A line of the request body');
      if (end) {
        this.position++;
        this.afterCarriageReturn = end[0] === '\r';
        this.skipLineFeed();
        break;
      }
    }
    return line && ownCopy(line);
  }

  private consume(end: number): string {
    const text = this.text.slice(this.position, end);
    this.position = end;
    return text;
  }

  private skipLineFeed(): void {
    if (!this.afterCarriageReturn || this.position === this.text.length) return;
    if (this.text[this.position] === '\n') this.position++;
    this.afterCarriageReturn = false;
  }

  /** Resolves to false when there is no text left. */
  private async fill(): Promise<boolean> {
    while (this.position === this.text.length) {
      if (this.exhausted) return false;
      const next = await this.chunks.next();
      this.exhausted = next.done === true;
      this.text = next.done ? (this.decoder.end() ?? '') : this.decoder.write(next.value);
      this.position = this.atStart && this.text.charCodeAt(0) === 0xfeff ? 1 : 0;
      this.atStart &&= this.text === '';
      this.skipLineFeed();
    }
    return true;
  }
}
