import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { ServletContext } from '../api/context';
import { IllegalArgumentException, IOException } from '../errors/exceptions';

export const BLOCK_BYTES = 64 * 1024;
const DEFAULT_THRESHOLD = 1024 * 1024;
const EMPTY = Buffer.alloc(0);

/**
 * Bytes held in memory, and past a threshold in a temporary file. The file is written synchronously: a servlet may
 * ignore backpressure, and its output would pile up in memory behind an asynchronous write.
 */
export class Spool {
  /** The bytes after those in the file. */
  private tail: Buffer = EMPTY;
  private tailSize = 0;
  private file: { readonly path: string; readonly descriptor: number } | null = null;
  private fileSize = 0;
  /** Counts the calls of `clear`, so that a reader notices when the content was replaced. */
  private generation = 0;

  constructor(
    private readonly context: ServletContext,
    private readonly threshold = DEFAULT_THRESHOLD,
  ) {
    if (typeof threshold !== 'number' || !(threshold >= 0)) {
      throw new IllegalArgumentException(`The option "spillThreshold" must be zero or more, not ${threshold}`);
    }
  }

  get size(): number {
    return this.fileSize + this.tailSize;
  }

  get hasSpilled(): boolean {
    return this.file !== null;
  }

  append(bytes: Uint8Array): void {
    const needed = this.tailSize + bytes.length;
    if (needed > (this.file ? BLOCK_BYTES : this.threshold)) {
      this.writeToFile(this.tail.subarray(0, this.tailSize));
      this.tailSize = 0;
      return this.writeToFile(bytes);
    }
    if (needed > this.tail.length) {
      const larger = Buffer.allocUnsafe(Math.max(needed, this.tail.length * 2));
      this.tail.copy(larger, 0, 0, this.tailSize);
      this.tail = larger;
    }
    this.tail.set(bytes, this.tailSize);
    this.tailSize = needed;
  }

  /** A copy of up to `limit` bytes. */
  read(position = 0, limit = Infinity): Buffer {
    const bytes = Buffer.allocUnsafe(Math.min(limit, this.size - position));
    const fromFile = Math.max(0, Math.min(bytes.length, this.fileSize - position));
    for (let done = 0; done < fromFile;) {
      const count = readSync(this.file!.descriptor, bytes, done, Math.min(fromFile - done, 2 ** 30), position + done);
      if (count === 0) throw new IOException(`The temporary file ${this.file!.path} has been cut short`);
      done += count;
    }
    if (fromFile < bytes.length) this.tail.copy(bytes, fromFile, position + fromFile - this.fileSize, this.tailSize);
    return bytes;
  }

  /** The content as it is now. Reading fails if it is cleared meanwhile. */
  blocks(): Generator<Buffer> {
    return this.blocksOf(this.generation, this.size);
  }

  /** The same, giving other requests a turn between blocks. */
  stream(): AsyncGenerator<Buffer> {
    return takingTurns(this.blocks());
  }

  /** Unlinks the open file, so that the system frees it even if the process is killed. */
  unlink(): void {
    if (this.file) rmSync(this.file.path, { force: true });
  }

  /** Empties the spool and removes its file. */
  clear(): void {
    const { file } = this;
    this.generation++;
    this.tail = EMPTY;
    this.tailSize = this.fileSize = 0;
    this.file = null;
    if (!file) return;
    try {
      closeSync(file.descriptor);
    } finally {
      rmSync(file.path, { force: true });
    }
  }

  private *blocksOf(generation: number, size: number): Generator<Buffer> {
    for (let position = 0; position < size; position += BLOCK_BYTES) {
      if (generation !== this.generation) throw new IOException('The held body was dropped while it was being read');
      yield this.read(position, Math.min(BLOCK_BYTES, size - position));
    }
  }

  private writeToFile(bytes: Uint8Array): void {
    if (!this.file) {
      const path = join(this.context.getAttribute<string>(ServletContext.TEMPDIR)!, `body-${randomUUID()}`);
      this.file = { path, descriptor: openSync(path, 'wx+', 0o600) };
    }
    for (let done = 0; done < bytes.length;) {
      const length = Math.min(bytes.length - done, 2 ** 30);
      done += writeSync(this.file.descriptor, bytes, done, length, this.fileSize + done);
    }
    this.fileSize += bytes.length;
  }
}

async function* takingTurns(blocks: Iterable<Buffer>): AsyncGenerator<Buffer> {
  for (const block of blocks) {
    yield block;
    if (block.length === BLOCK_BYTES) await nextTurn();
  }
}
