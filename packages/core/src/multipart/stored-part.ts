import { existsSync } from 'node:fs';
import { chmod, copyFile, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import type { Part } from '../api/part';
import { IllegalArgumentException, IOException } from '../errors/exceptions';
import { messageOf } from '../support/describe';
import type { Stored } from './part-collector';
import type { PartHead } from './part-head';
import type { Storage } from './storage';
import type { Writes } from './writes';

const GONE = 'it has been deleted, or its request has ended';

let umask: number | undefined;

/** A part whose bytes are in memory or in a file. */
export class StoredPart implements Part {
  readonly #head: PartHead;
  readonly #size: number;
  readonly #storage: Storage;
  readonly #writes: Writes;
  #stored: Stored;
  #deleted = false;
  /** Where a rename that is under way will leave the bytes. */
  #movingTo: string | null = null;

  constructor(head: PartHead, size: number, stored: Stored, storage: Storage, writes: Writes) {
    this.#head = head;
    this.#size = size;
    this.#stored = stored;
    this.#storage = storage;
    this.#writes = writes;
  }

  getName(): string {
    return this.#head.name;
  }

  getSubmittedFileName(): string | null {
    return this.#head.fileName;
  }

  getContentType(): string | null {
    return this.getHeader('content-type');
  }

  getSize(): number {
    return this.#size;
  }

  getHeader(name: string): string | null {
    return this.getHeaders(name)[0] ?? null;
  }

  getHeaders(name: string): string[] {
    return [...(this.#head.headers.get(name.toLowerCase()) ?? [])];
  }

  getHeaderNames(): string[] {
    return [...this.#head.headers.keys()];
  }

  getInputStream(): Readable {
    const stored = this.#stored;
    if (this.#isGone()) throw this.#failure('read', GONE);
    // A copy, since the reader may change the bytes that it is given.
    if (typeof stored !== 'string') return Readable.from([Buffer.from(stored)], { objectMode: false });
    try {
      return this.#open(stored);
    } catch (error) {
      throw this.#failure('read', messageOf(error), error);
    }
  }

  write(fileName: string): Promise<void> {
    const gone = this.#isGone();
    return this.#writes.add(async () => {
      if (gone) throw this.#failure('write', GONE);
      try {
        await this.#writeTo(await this.#storage.destination(fileName));
      } catch (error) {
        throw error instanceof IllegalArgumentException ? error : this.#failure('write', messageOf(error), error);
      }
    });
  }

  delete(): void {
    this.#deleted = true;
    this.#writes.whenIdle(() => {
      if (typeof this.#stored === 'string') this.#storage.remove(this.#stored);
      this.#stored = Buffer.alloc(0);
    });
  }

  #isGone(): boolean {
    return this.#deleted || this.#writes.closed;
  }

  #failure(verb: string, reason: string, cause?: unknown): IOException {
    return new IOException(`Cannot ${verb} the part ${JSON.stringify(this.getName())}: ${reason}`, cause);
  }

  #open(path: string): Readable {
    try {
      return this.#storage.read(path);
    } catch (error) {
      if (this.#movingTo === null || existsSync(path)) throw error;
      return this.#storage.read(this.#movingTo);
    }
  }

  /** Always ends in a rename: nobody sees half a file, and a link at the destination is replaced, not followed. */
  async #writeTo(destination: string): Promise<void> {
    const stored = this.#stored;
    if (typeof stored === 'string' && this.#storage.isTemporary(stored) && (await this.#move(stored, destination))) {
      return;
    }
    const copy = this.#storage.temporaryPath(dirname(destination));
    try {
      if (typeof stored === 'string') await copyFile(stored, copy);
      else await writeFile(copy, stored, { flag: 'wx' });
      await this.#publish(copy, destination);
    } finally {
      this.#storage.remove(copy);
    }
  }

  /** False if the destination is on another file system. */
  async #move(file: string, destination: string): Promise<boolean> {
    this.#movingTo = destination;
    try {
      await this.#publish(file, destination);
      this.#stored = destination;
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EXDEV') return false;
      throw error;
    } finally {
      this.#movingTo = null;
    }
  }

  async #publish(file: string, destination: string): Promise<void> {
    await rename(file, destination);
    this.#storage.forget(file);
    // A temporary file is private, and a written one is like any other. Some mounts have no modes to change.
    await chmod(destination, 0o666 & ~(umask ??= process.umask())).catch(() => {});
  }
}
