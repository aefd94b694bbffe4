import { createReadStream, lstatSync, readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { meansAbsent } from './open-file';

/** A file or folder under the web root. */
export interface Resource {
  /** Its absolute path, with every link followed. */
  readonly file: string;
  /** The same, as a path from the root with forward slashes. */
  readonly path: string;
  readonly stats: Stats;
}

/** On Windows, a colon names a drive or a hidden stream of a file. */
const FORBIDDEN = sep === '\\' ? /[\0\\:]/ : /[\0\\]/;

/** A decoded path without dot or empty segments, or `null` if it leads above the root or no file could have it. */
export function normalizePath(path: string): string | null {
  if (FORBIDDEN.test(path)) return null;
  if (path.startsWith('/') && !path.includes('/.') && !path.includes('//')) return path;
  const segments: string[] = [];
  for (const segment of path.split('/')) {
    if (segment !== '..') {
      if (segment !== '' && segment !== '.') segments.push(segment);
    } else if (segments.pop() === undefined) return null;
  }
  return `/${segments.join('/')}${path.endsWith('/') && segments.length > 0 ? '/' : ''}`;
}

/** The folder of static files and views. No path and no link leads out of it. */
export class WebRoot {
  private readonly folder: string | null;

  constructor(folder: string | null) {
    this.folder = folder === null ? null : resolve(folder);
  }

  /** What a path names, if it exists and is spelled as the file system spells it. */
  find(given: string): Resource | null {
    const path = normalizePath(given);
    const { folder } = this;
    if (path === null || folder === null) return null;
    return unlessAbsent(() => {
      const named = resolve(folder, `.${path}`);
      const stats = statSync(named, { throwIfNoEntry: false });
      if (!stats || !(stats.isDirectory() || (stats.isFile() && !path.endsWith('/')))) return null;
      const file = realpathSync.native(named);
      if (file === named) return { file, path, stats };
      // Resolved each time, since a release may repoint a root that is itself a link.
      const root = realpathSync.native(folder);
      if (!isWithin(root, file) || (file !== resolve(root, `.${path}`) && !isSpelledExactly(root, path))) return null;
      return { file, path: join(sep, file.slice(root.length)).replaceAll(sep, '/'), stats };
    });
  }

  isFile(path: string): boolean {
    return this.find(path)?.stats.isFile() ?? false;
  }

  /** Where a path lies, whether or not it exists. */
  realPath(given: string): string | null {
    const path = normalizePath(given);
    const { folder } = this;
    if (path === null || folder === null) return null;
    let existing = resolve(folder, `.${path}`);
    while (existing !== folder && !unlessAbsent(() => lstatSync(existing))) existing = dirname(existing);
    const inside = unlessAbsent(() => isWithin(realpathSync.native(folder), realpathSync.native(existing)));
    return inside ? join(folder, path) : null;
  }

  url(path: string): URL | null {
    const found = this.find(path);
    return found && pathToFileURL(found.stats.isDirectory() ? join(found.file, sep) : found.file);
  }

  open(path: string): Readable | null {
    const found = this.find(path);
    if (!found?.stats.isFile()) return null;
    // Opened on first read: Java code often asks for a stream only to see whether it is null.
    return Readable.from(chunksOf(found.file), { objectMode: false });
  }

  /** The paths of a folder's entries, sorted. Those of folders end in a slash. */
  list(given: string): string[] | null {
    const path = normalizePath(`${given}/`);
    const found = path === null ? null : this.find(path);
    if (!found) return null;
    const names = unlessAbsent(() => readdirSync(found.file)) ?? [];
    const paths = names.sort().flatMap((name) => {
      const entry = this.find(path + name);
      return entry ? [`${path}${name}${entry.stats.isDirectory() ? '/' : ''}`] : [];
    });
    return paths.length > 0 ? paths : null;
  }
}

async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  yield* createReadStream(file);
}

function isWithin(root: string, file: string): boolean {
  return file === root || file.startsWith(join(root, sep));
}

/**
 * Tells a link from another spelling that the file system accepts (case, `SECRET~1`, a final dot), which would get
 * round filters and security constraints.
 */
function isSpelledExactly(root: string, path: string): boolean {
  let parent = root;
  for (const name of path.split('/').filter(Boolean)) {
    const real = realpathSync.native(join(parent, name));
    if (real !== join(parent, name) && !readdirSync(parent).includes(name)) return false;
    parent = real;
  }
  return true;
}

function unlessAbsent<T>(look: () => T): T | null {
  try {
    return look();
  } catch (error) {
    if (meansAbsent(error)) return null;
    throw error;
  }
}
