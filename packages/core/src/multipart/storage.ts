import { randomUUID } from 'node:crypto';
import { close, createReadStream, mkdirSync, openSync, statSync, unlinkSync, type ReadStream } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import type { Logger } from '../api/logger';
import { IllegalArgumentException } from '../errors/exceptions';
import type { TempFolder } from '../support/temp-folder';

const LARGE_FILE_BYTES = 1024 * 1024;

/** The files of one request's upload. */
export class Storage {
  private resolved: string | undefined;
  private readonly temporary = new Set<string>();
  private readonly readers = new Set<ReadStream>();

  constructor(
    private readonly location: string,
    private readonly tempFolder: TempFolder,
    private readonly logger: Logger,
  ) {}

  /** `location`, made on first use. A relative one lies in the application's temporary folder (section 8.1.5). */
  private get folder(): string {
    if (this.resolved === undefined) {
      const folder = isAbsolute(this.location) ? resolve(this.location) : resolve(this.tempFolder.path, this.location);
      mkdirSync(folder, { recursive: true });
      this.resolved = folder;
    }
    return this.resolved;
  }

  /** A name for a file that goes when the request ends. Its dot hides it if the folder is under `webRoot`. */
  temporaryPath(folder = this.folder): string {
    const path = join(folder, `.upload-${randomUUID()}.tmp`);
    this.temporary.add(path);
    return path;
  }

  isTemporary(path: string): boolean {
    return this.temporary.has(path);
  }

  /** The temporary file has been renamed. */
  forget(path: string): void {
    this.temporary.delete(path);
  }

  /** Where `part.write` puts a file of that name. */
  async destination(fileName: string): Promise<string> {
    const refuse = (reason: string): never => {
      throw new IllegalArgumentException(`Cannot write a part to ${JSON.stringify(fileName)}: ${reason}`);
    };
    if (typeof fileName !== 'string' || fileName === '' || fileName.includes('\0')) refuse('that is no file name');
    if (isAbsolute(fileName)) return fileName;
    const { folder } = this;
    const path = resolve(folder, fileName);
    const isInside = (root: string, inner: string): boolean => join(inner, sep).startsWith(join(root, sep));
    if (!isInside(folder, dirname(path)) || !isInside(await realpath(folder), await realpath(dirname(path)))) {
      refuse('a relative name must stay inside the location of @MultipartConfig');
    }
    return path;
  }

  /** Opens at once, so that the stream outlives a later rename or removal, as it does in Java. */
  read(path: string): ReadStream {
    const reader = createReadStream(path, { fd: openSync(path, 'r') });
    this.readers.add(reader);
    return reader.once('close', () => this.readers.delete(reader));
  }

  /** Closes the streams that nobody is reading now, and the others if they ever stall. */
  closeReaders(stallMs: number): void {
    for (const reader of this.readers) {
      if (reader.listenerCount('data') + reader.listenerCount('readable') === 0) reader.destroy();
      else closeWhenStalled(reader, stallMs);
    }
  }

  /** Does nothing to a file that is not temporary, and never throws. */
  remove(path: string): void {
    if (!this.temporary.delete(path)) return;
    try {
      unlinkQuickly(path);
    } catch (err) {
      if ((err as NodeJS.ErrnoException).code === 'ENOENT') return;
      this.logger.warn({ err, path }, 'Could not remove the temporary file of an upload');
    }
  }

  removeAll(): void {
    for (const path of this.temporary) this.remove(path);
  }
}

/** Unlinks the file while it is open, so that the slow freeing of its blocks happens in the thread pool, on close. */
function unlinkQuickly(path: string): void {
  if (statSync(path).size < LARGE_FILE_BYTES) return unlinkSync(path);
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
  } catch {
    // Out of descriptors: the slow way still works.
  }
  try {
    unlinkSync(path);
  } finally {
    if (fd !== undefined) close(fd, () => {});
  }
}

function closeWhenStalled(reader: ReadStream, stallMs: number): void {
  let seen = -1;
  const timer = setInterval(() => {
    if (reader.bytesRead === seen) reader.destroy();
    seen = reader.bytesRead;
  }, stallMs).unref();
  reader.once('close', () => clearInterval(timer));
}
