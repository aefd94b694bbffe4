import type { Stats } from 'node:fs';
import { lazy } from '../support/memoize';
import { isSameVersion, isSettled, type FileContent, type OpenFile } from './open-file';
import type { Resource } from './web-root';

const tags = lazy(() => require('./file-tags') as typeof import('./file-tags'));

const MAX_FILE_BYTES = 256 * 1024;
const MAX_TOTAL_BYTES = 10 * 1024 * 1024;
/** Roughly what an entry costs besides its bytes. */
const ENTRY_BYTES = 1024;
/** How long a look at the disk is trusted. With its way to the client, no answer is older than a second. */
const TRUST_MS = 500;

/** Small files in memory, which spares four trips to the thread pool. */
export class FileCache {
  private readonly entries = new Map<string, FileContent>();
  private totalBytes = 0;
  /** What paths were lately found to name. All are forgotten together, which also bounds their number. */
  private readonly found = new Map<string, Resource>();
  private trustedUntil = 0;

  /** What `look` gives for a path. For a file that is in memory, a recent result stands in for it. */
  recall(path: string, look: () => Resource | null): Resource | null {
    const now = performance.now();
    if (now >= this.trustedUntil) {
      this.found.clear();
      this.trustedUntil = now + TRUST_MS;
    }
    const known = this.found.get(path);
    if (known && this.get(known.file, known.stats)) return known;
    const found = look();
    if (found && this.get(found.file, found.stats)) this.found.set(path, found);
    return found;
  }

  /** The content, if it is still that of the file with these stats. */
  get(path: string, stats: Stats): FileContent | null {
    const entry = this.entries.get(path);
    return entry && isSameVersion(entry.stats, stats) ? entry : null;
  }

  /** Reads a small file whole, and keeps it for next time. A large one is left to be streamed. */
  async load(path: string, file: OpenFile): Promise<FileContent> {
    const { stats } = file;
    if (stats.size > MAX_FILE_BYTES) return { stats, source: file, etag: await tags().entityTagOf(file) };
    const settled = isSettled(stats);
    const source = await file.read(0, stats.size);
    const content = { stats, source, etag: await tags().entityTagOf(file, source) };
    this.remove(path);
    if (settled) this.add(path, content);
    return content;
  }

  private add(path: string, content: FileContent): void {
    this.entries.set(path, content);
    this.totalBytes += content.stats.size + ENTRY_BYTES;
    for (const oldest of this.entries.keys()) {
      if (this.totalBytes <= MAX_TOTAL_BYTES) break;
      this.remove(oldest);
    }
  }

  private remove(path: string): void {
    const entry = this.entries.get(path);
    if (entry) this.totalBytes -= entry.stats.size + ENTRY_BYTES;
    this.entries.delete(path);
  }
}
