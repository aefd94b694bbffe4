import { readdirSync, readFileSync, type Dirent } from 'node:fs';
import { IOException } from '../../errors/exceptions';
import { normalizePath, WebRoot, type Resource } from '../../static/web-root';
import { STARTED_AT } from '../../support/start-time';

/** A page together with the files that it includes by directive. */
export const MAX_PAGE_BYTES = 16 * 1024 * 1024;

const PAGE_FILE = /\.(jsp[fx]?|tagx?|tld)$/;
const WORD = /[\p{L}\p{N}_]+/gu;

/**
 * The files under `webRoot` that are code. Outside development they are read at the start, so that a file which
 * arrives later, as an upload may, is never run.
 */
export class PageFiles {
  private readonly webRoot: WebRoot;
  private readonly startedAt = Number(process.env[STARTED_AT] ?? Date.now()) + 1;
  /** `null` in development. An entry is the error if its file could not be read. */
  private readonly kept: Map<string, Buffer | Error> | null = null;
  private words: Set<string> | undefined;

  constructor(
    folder: string | null,
    private readonly isDevelopment: boolean,
  ) {
    this.webRoot = new WebRoot(folder);
    if (isDevelopment) return;
    const found = this.search().flatMap((path) => this.fileAt(path) ?? []);
    this.kept = new Map(found.map(({ path, resource }) => [path, contentOf(resource, path)]));
  }

  /** Pages, fragments, tag files and TLDs. */
  paths(): string[] {
    return this.kept ? [...this.kept.keys()] : this.search();
  }

  has(path: string): boolean {
    return this.kept && PAGE_FILE.test(path) ? this.kept.has(path) : this.fileAt(path) !== null;
  }

  /** Whether any of them has a word in it, such as the name of a class. The first call reads them all. */
  mentions(word: string): boolean {
    this.words ??= new Set(
      this.paths().flatMap((path) => {
        const content = this.kept?.get(path) ?? contentOf(this.webRoot.find(path)!, path);
        return Buffer.isBuffer(content) ? [...new Set(content.toString().match(WORD))] : [];
      }),
    );
    return word.match(WORD)?.every((piece) => this.words!.has(piece)) ?? false;
  }

  /** Whether a file is there, but must not be run. */
  isLate(path: string): boolean {
    return !this.has(path) && this.webRoot.isFile(path);
  }

  /** @throws IOException for a file that is too large or unreadable */
  read(given: string): Buffer | null {
    const path = normalizePath(given) ?? '';
    const found = this.kept && PAGE_FILE.test(path) ? null : this.fileAt(path);
    const content = found ? contentOf(found.resource, path) : (this.kept?.get(path) ?? null);
    if (content === null || Buffer.isBuffer(content)) return content;
    throw content;
  }

  /** It changes whenever the file does. Outside development, files are taken never to. */
  version(path: string): string {
    const stats = this.kept ? undefined : this.webRoot.find(path)?.stats;
    return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size} ${stats.ino}` : '';
  }

  private fileAt(path: string): { path: string; resource: Resource } | null {
    const resource = this.webRoot.find(path);
    if (!resource?.stats.isFile()) return null;
    // A first start takes every page that it finds, so that a file system's wrong clock cannot hide them.
    const isFirstLook = this.kept === null && process.env[STARTED_AT] === undefined;
    return this.isDevelopment || isFirstLook || resource.stats.ctimeMs <= this.startedAt ? { path, resource } : null;
  }

  /** @param above The real folders that lead here, since links can make a circle. */
  private search(folder = '/', above: readonly string[] = []): string[] {
    const found = this.webRoot.find(folder);
    if (!found?.stats.isDirectory() || above.includes(found.file)) return [];
    return entriesOf(found.file).flatMap((entry) => {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
      if (!entry.isDirectory() && PAGE_FILE.test(entry.name))
        return this.webRoot.isFile(folder + entry.name) ? folder + entry.name : [];
      return entry.isFile() ? [] : this.search(`${folder}${entry.name}/`, [...above, found.file]);
    });
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    // A folder that cannot be listed, such as lost+found, must not stop an application that has no pages.
    return [];
  }
}

function contentOf({ file, stats }: Resource, path: string): Buffer | Error {
  if (stats.size > MAX_PAGE_BYTES)
    return new IOException(`${path} is larger than the limit for a page, ${MAX_PAGE_BYTES} bytes`);
  try {
    return readFileSync(file);
  } catch (cause) {
    return new IOException(`${path} cannot be read`, cause);
  }
}
