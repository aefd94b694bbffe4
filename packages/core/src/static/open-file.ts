import { constants, type Stats } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { IOException } from '../errors/exceptions';
import type { ByteRange } from '../http/ranges';

/** One version of a file: in memory, or to be read as it is sent. */
export interface FileContent {
  readonly stats: Stats;
  readonly source: Buffer | OpenFile;
  readonly etag: string;
}

const CHUNK_BYTES = 64 * 1024;
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP', 'ENXIO', 'EINVAL', 'EACCES', 'EPERM']);

/** Whether an error says that there is nothing to read under a name, as opposed to a fault such as EMFILE or EIO. */
export function meansAbsent(error: unknown): boolean {
  return ABSENT.has((error as NodeJS.ErrnoException).code ?? '');
}

/** File times are coarse, up to two seconds: a file this fresh could change again and keep its time. */
export function isSettled({ ctimeMs }: Stats): boolean {
  return Date.now() - ctimeMs > 2000;
}

export function isSameVersion(a: Stats, b: Stats): boolean {
  return a.ctimeMs === b.ctimeMs && a.mtimeMs === b.mtimeMs && a.size === b.size && a.ino === b.ino;
}

/** A file held open, so that its length, validators and bytes agree even if it is replaced meanwhile. */
export class OpenFile {
  private constructor(
    readonly path: string,
    private readonly handle: FileHandle,
    readonly stats: Stats,
  ) {}

  /** Runs `use` and closes the file. False if `path` is no regular file that can be read. */
  static async using(path: string, use: (file: OpenFile) => void | Promise<void>): Promise<boolean> {
    if (path.includes('\0')) return false;
    let handle: FileHandle;
    try {
      // Without O_NONBLOCK, a named pipe would hold a thread until somebody wrote to it.
      handle = await open(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    } catch (error) {
      if (meansAbsent(error)) return false;
      throw error;
    }
    try {
      const stats = await handle.stat();
      if (stats.isFile()) await use(new OpenFile(path, handle, stats));
      return stats.isFile();
    } finally {
      await handle.close();
    }
  }

  async *chunks({ start, end }: ByteRange): AsyncGenerator<Buffer> {
    for (let position = start; position <= end; position += CHUNK_BYTES) {
      yield await this.read(position, Math.min(CHUNK_BYTES, end - position + 1));
    }
  }

  async read(position: number, length: number): Promise<Buffer> {
    const bytes = Buffer.allocUnsafeSlow(length);
    for (let filled = 0; filled < length;) {
      const { bytesRead } = await this.handle.read(bytes, filled, length - filled, position + filled);
      if (bytesRead === 0) throw new IOException(`${this.path} became shorter while it was being sent`);
      filled += bytesRead;
    }
    return bytes;
  }
}
