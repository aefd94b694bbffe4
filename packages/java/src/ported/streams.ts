import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { IOException, PrintWriter, ServletInputStream, ServletOutputStream } from 'servletry';
import { sourceText } from 'servletry/internal';
import { messageOf } from 'servletry/internal/support';
import { requireNonNull } from '../runtime/exceptions';
import { fromBytes } from '../runtime/strings';

// An `InputStream` is a `Readable`, and an `OutputStream` is a `ServletOutputStream`.

export class FileNotFoundException extends IOException {
  override name = 'FileNotFoundException';
}

/** Runs a call of `node:fs`, and throws what Java would. */
export function withFile<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isUnopened = /^E(NOENT|NOTDIR|ISDIR|ACCES)$/.test((error as NodeJS.ErrnoException).code ?? '');
    throw new (isUnopened ? FileNotFoundException : IOException)(messageOf(error), error);
  }
}

/** A stream whose bytes are all at hand, so that `Properties` can read it without waiting. */
export class ByteArrayInputStream extends Readable {
  readonly bytes: Buffer;

  constructor(bytes: ArrayLike<number>) {
    super();
    this.bytes = Buffer.isBuffer(bytes) ? bytes : Buffer.from(Uint8Array.from(bytes));
    if (this.bytes.length > 0) this.push(this.bytes);
    this.push(null);
  }
}

/** `new FileInputStream(file)`. The file is read whole. */
export function readFile(file: { toString(): string }): ByteArrayInputStream {
  return new ByteArrayInputStream(withFile(() => readFileSync(String(requireNonNull(file)))));
}

export class ByteArrayOutputStream extends ServletOutputStream {
  readonly #chunks: Buffer[];

  constructor() {
    const chunks: Buffer[] = [];
    super({ write: (chunk: Buffer, _encoding, done) => (chunks.push(chunk), done()) });
    this.#chunks = chunks;
  }

  toByteArray(): Int8Array {
    return Int8Array.from(Buffer.concat(this.#chunks));
  }

  size(): number {
    return this.#chunks.reduce((sum, { length }) => sum + length, 0);
  }

  override toString(charset?: string): string {
    return fromBytes(Buffer.concat(this.#chunks), charset);
  }
}

export class StringWriter extends PrintWriter {
  readonly #bytes: ByteArrayOutputStream;

  constructor() {
    const bytes = new ByteArrayOutputStream();
    super(bytes);
    this.#bytes = bytes;
  }

  override toString(): string {
    return this.#bytes.toString();
  }
}

/** `close()`. What is left of a request's body is the container's to skip. */
export function closeStream(stream: Readable): void {
  if (!(requireNonNull(stream) instanceof ServletInputStream)) stream.destroy();
}

/** `new FileOutputStream(file)`. It holds no file open, so one that is never closed leaks nothing. */
export function writeFile(file: { toString(): string }, flag: 'w' | 'wx' | 'a' = 'w'): ServletOutputStream {
  const path = String(requireNonNull(file));
  withFile(() => closeSync(openSync(path, flag)));
  return new ServletOutputStream({
    write(chunk: Buffer, _encoding, done) {
      withFile(() => writeFileSync(path, chunk, { flag: 'a' }));
      done();
    },
  });
}

const readers = new WeakMap<Readable, { chunks: AsyncIterator<Buffer>; rest: Buffer }>();

/** At most `limit` bytes, and none only at the end. */
async function nextBytes(stream: Readable, limit: number): Promise<Buffer> {
  if (!readers.has(requireNonNull(stream)))
    readers.set(stream, { chunks: stream[Symbol.asyncIterator](), rest: Buffer.alloc(0) });
  const reader = readers.get(stream)!;
  while (reader.rest.length === 0) {
    const next = await reader.chunks.next();
    if (next.done) break;
    reader.rest = next.value;
  }
  const bytes = reader.rest.subarray(0, limit);
  reader.rest = reader.rest.subarray(bytes.length);
  return bytes;
}

/** `read(buffer)`: the number of bytes, or -1 at the end. */
export async function readInto(
  stream: Readable,
  buffer: Int8Array,
  offset = 0,
  length = buffer.length,
): Promise<number> {
  if (length === 0) return 0;
  const bytes = await nextBytes(stream, length);
  buffer.set(bytes, offset);
  return bytes.length || -1;
}

/** `read()`: a byte, or -1 at the end. */
export async function readByte(stream: Readable): Promise<number> {
  return (await nextBytes(stream, 1))[0] ?? -1;
}

const MAX_BYTES = 2 ** 28;

export async function readAllBytes(stream: Readable): Promise<Int8Array> {
  const chunks: Buffer[] = [];
  for (let size = 0; size <= MAX_BYTES; size += chunks.at(-1)!.length) {
    const bytes = await nextBytes(stream, Infinity);
    if (bytes.length === 0) return Int8Array.from(Buffer.concat(chunks));
    chunks.push(bytes);
  }
  throw new IOException(`A stream of more than ${MAX_BYTES} bytes cannot be read whole`);
}

/** `transferTo`: the number of bytes. Both streams stay open. */
export async function transfer(stream: Readable, out: ServletOutputStream): Promise<number> {
  for (let size = 0; ;) {
    const bytes = await nextBytes(stream, Infinity);
    if (bytes.length === 0) return size;
    size += bytes.length;
    if (!out.write(bytes)) await out.drain();
  }
}

/** The lines of a reader. */
export async function linesOf(reader: AsyncIterable<string>): Promise<string[]> {
  const lines: string[] = [];
  for await (const line of reader) lines.push(line);
  return lines;
}

/** An XML document's text, in the encoding that it declares. */
export async function readXml(stream: Readable): Promise<string> {
  return sourceText(Buffer.from((await readAllBytes(stream)).buffer)).text.trimStart();
}

/** As Java's `Transformer` writes a document. */
export function withXmlDeclaration(xml: string): string {
  return `<?xml version="1.0" encoding="UTF-8" standalone="no"?>${xml}`;
}
