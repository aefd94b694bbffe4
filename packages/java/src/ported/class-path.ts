import { existsSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, posix, resolve, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { IllegalArgumentException } from 'servletry';
import { Bundles, decodeProperties } from 'servletry/internal/beans';
import { requireNonNull } from '../runtime/exceptions';
import { DEFAULT_LOCALE } from '../runtime/formats';
import { namedError } from './marks';
import { ByteArrayInputStream, readFile } from './streams';

let folders: readonly string[] = [resolve('resources')];
let bundles = new Bundles(folders);

/** Says where resources are, and gives those folders that exist for the option `resources`. */
export function setClassPath(...given: string[]): string[] {
  [folders, bundles] = [given, new Bundles(given)];
  return given.filter((folder) => existsSync(folder));
}

/** A file as a stream, or `null` if there is none. */
export function readIfThere(file: string | null): ByteArrayInputStream {
  return (file !== null && statSync(file, { throwIfNoEntry: false })?.isFile() ? readFile(file) : null)!;
}

/** `getResourceAsStream`. A name never leads out of the class path. @param base The folder of a relative name. */
export function readResource(name: string, base = ''): ByteArrayInputStream {
  const path = posix.resolve('/', base, name.replaceAll('\\', '/'));
  return folders.reduce((found, folder) => found ?? readIfThere(join(folder, path)), readIfThere(null));
}

/** `Properties.load`, into a `Map`. */
export function loadProperties(properties: Map<unknown, unknown>, stream: Readable): void {
  if (!(requireNonNull(stream, 'inStream parameter is null') instanceof ByteArrayInputStream))
    throw new IllegalArgumentException('Properties are loaded only from a file or a resource');
  for (const [key, value] of decodeProperties((stream as ByteArrayInputStream).bytes, 'the properties'))
    properties.set(key, value);
}

export class ResourceBundle {
  constructor(
    private readonly basename: string,
    private readonly locale = new Intl.Locale(DEFAULT_LOCALE),
  ) {}

  containsKey(key: string): boolean {
    return bundles.find(this.basename, key, this.locale) !== null;
  }

  getString(key: string): string {
    const text = bundles.find(this.basename, key, this.locale);
    if (text !== null) return text;
    throw namedError('MissingResourceException', `Can't find resource for bundle ${this.basename}, key ${key}`);
  }
}

/** `System.getProperty`. Those that `-D` set come from the environment, where `app.home` is `APP_HOME`. */
export function systemProperty(key: string, fallback: string | null = null): string {
  const known = new Map([
    ['line.separator', '\n'],
    ['file.separator', sep],
    ['user.dir', process.cwd()],
    ['user.home', homedir()],
    ['java.io.tmpdir', tmpdir()],
  ]);
  return (known.get(key) ?? process.env[key.replace(/\W/g, '_').toUpperCase()] ?? fallback)!;
}
