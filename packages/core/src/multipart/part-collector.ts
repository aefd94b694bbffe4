import { createWriteStream, type WriteStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { drained } from '../api/output-stream';
import { guarded, type MaybePromise } from '../support/promises';
import type { Storage } from './storage';

/** A part's bytes, or the path of the temporary file that holds them. */
export type Stored = Buffer | string;

/** How much may wait for the disk before reading pauses. Waiting chunks are written in one call. */
const WRITE_AHEAD_BYTES = 1024 * 1024;
const EMPTY = Buffer.alloc(0);

/** Collects one part: in memory up to a threshold, and past it in a temporary file. */
export class PartCollector {
  size = 0;
  private memory = EMPTY;
  private file: { path: string; stream: WriteStream; closed: Promise<void> } | null = null;

  constructor(
    private readonly threshold: number,
    private readonly storage: Storage,
  ) {}

  /** Gives a promise when the caller should wait. */
  add(bytes: Buffer): MaybePromise {
    if (this.size + bytes.length <= this.threshold) return this.keep(bytes);
    const stream = this.file?.stream ?? this.spill();
    this.size += bytes.length;
    if (!stream.write(bytes)) return drained(stream);
  }

  async finish(): Promise<Stored> {
    if (!this.file) return this.memory.subarray(0, this.size);
    this.file.stream.end();
    await this.file.closed;
    return this.file.path;
  }

  /** Settles once the file is closed, and so cannot appear after it has been removed. */
  async abandon(): Promise<void> {
    this.file?.stream.destroy();
    await this.file?.closed.catch(() => {});
  }

  /** Copies the bytes: a slice would keep its whole network chunk in memory, and many tiny slices cost more still. */
  private keep(bytes: Buffer): void {
    const needed = this.size + bytes.length;
    if (needed > this.memory.length) {
      const grown = Buffer.alloc(Math.min(Math.max(needed, this.memory.length * 2), this.threshold));
      this.memory.copy(grown, 0, 0, this.size);
      this.memory = grown;
    }
    this.size += bytes.copy(this.memory, this.size);
  }

  private spill(): WriteStream {
    const path = this.storage.temporaryPath();
    const stream = createWriteStream(path, { flags: 'wx', mode: 0o600, highWaterMark: WRITE_AHEAD_BYTES });
    this.file = { path, stream, closed: guarded(finished(stream)) };
    if (this.size > 0) stream.write(this.memory.subarray(0, this.size));
    this.memory = EMPTY;
    return stream;
  }
}
