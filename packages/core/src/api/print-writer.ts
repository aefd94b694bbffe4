import type { Writable } from 'node:stream';
import { createEncoder, isUtf8 } from '../http/charsets';
import type { Encoder } from '../http/legacy-charsets';
import { lazy } from '../support/memoize';
import { guarded } from '../support/promises';
import { drained, ServletOutputStream } from './output-stream';

const javaFormat = lazy(() => require('../support/java-format') as typeof import('../support/java-format'));

/** Where a writer's output goes. Strings are UTF-8. The container supplies one that needs no stream. */
export abstract class PrintTarget {
  abstract readonly failed: boolean;
  abstract write(chunk: string | Uint8Array): void;
  abstract flush(): void;
  abstract close(): void;
  abstract drain(): Promise<void>;
}

class StreamTarget extends PrintTarget {
  constructor(private readonly stream: Writable) {
    super();
  }

  get failed(): boolean {
    return this.stream.errored != null;
  }

  write(chunk: string | Uint8Array): void {
    if (this.stream.writable) this.stream.write(chunk);
  }

  flush(): void {
    if (this.stream instanceof ServletOutputStream) this.stream.flush();
  }

  close(): void {
    if (this.stream instanceof ServletOutputStream) this.stream.close();
    else this.stream.end();
  }

  drain(): Promise<void> {
    return this.stream instanceof ServletOutputStream ? this.stream.drain() : drained(this.stream);
  }
}

/** Writes text to a stream in a charset. It has no buffer of its own, so nothing is lost for want of a flush. */
export class PrintWriter {
  private readonly target: PrintTarget;
  private readonly encoder: Encoder | null;
  /** The first half of a surrogate pair whose second half has not been written yet. */
  private highSurrogate = '';

  constructor(stream: Writable, charset?: string);
  /** @internal */
  constructor(stream: PrintTarget, charset: string);
  constructor(stream: Writable | PrintTarget, charset = 'UTF-8') {
    this.target = stream instanceof PrintTarget ? stream : new StreamTarget(stream);
    this.encoder = isUtf8(charset) ? null : createEncoder(charset);
  }

  print(value: unknown): void {
    this.write(typeof value === 'string' ? value : String(value ?? null));
  }

  /** Ends the line with LF. */
  println(...value: [] | [unknown]): void {
    this.write(value.length === 0 ? '\n' : `${String(value[0] ?? null)}\n`);
  }

  /** Java's format strings in the root locale, without dates: `%s %b %c %d %o %x %e %f %n %%`. */
  printf(template: string, ...values: unknown[]): this {
    this.write(javaFormat().format(template, values));
    return this;
  }

  /** The same as `printf`. */
  format(template: string, ...values: unknown[]): this {
    return this.printf(template, ...values);
  }

  append(text: string | null, start?: number, end?: number): this {
    this.write(String(text).slice(start, end));
    return this;
  }

  /** Writes text, a part of it, or the UTF-16 code unit that a number stands for. */
  write(text: string | number, offset?: number, length?: number): void {
    if (typeof text !== 'string') text = typeof text === 'number' ? String.fromCharCode(text) : String(text);
    if (offset !== undefined) text = text.slice(offset, length === undefined ? undefined : offset + length);
    if (this.highSurrogate !== '') {
      text = this.highSurrogate + text;
      this.highSurrogate = '';
    }
    if (text === '') return;
    if ((text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800) {
      this.highSurrogate = text.slice(-1);
      text = text.slice(0, -1);
    }
    this.target.write(this.encoder ? this.encoder.write(text) : text);
  }

  /** Commits the response and sends what is buffered. */
  flush(): void {
    this.target.flush();
  }

  /** Ends the response. Ignored inside an include. */
  close(): void {
    const rest = this.encoder?.end();
    if (rest?.length) this.target.write(rest);
    this.target.close();
  }

  /** Flushes, and tells whether output has failed, as it does when the client goes away. */
  checkError(): boolean {
    this.flush();
    return this.target.failed;
  }

  /** Waits until the client can take more. Await it in long loops; it rejects once the client has gone. */
  drain(): Promise<void> {
    return guarded(this.target.drain());
  }
}
