import {
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  statSync,
  unlinkSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import { requireNonNull } from '../runtime/exceptions';
import { withFile } from './streams';

const succeeds = (work: () => unknown): boolean => {
  try {
    work();
    return true;
  } catch {
    return false;
  }
};

/** `java.io.File` and `java.nio.file.Path`. As in Java, `..` in a name stays, so check a name that a client sent. */
export class JavaFile {
  readonly #path: string;

  constructor(...parts: (string | JavaFile)[]) {
    const joined = parts
      .map((part) => String(requireNonNull(part)))
      .filter(Boolean)
      .join(sep);
    this.#path = joined.replace(/\/+/g, '/').replace(/(?<=.)\/$/, '');
  }

  getName(): string {
    return basename(this.#path);
  }

  getParentFile(): JavaFile {
    return (this.#path.includes(sep) && this.#path !== sep ? new JavaFile(dirname(this.#path)) : null)!;
  }

  getAbsolutePath(): string {
    return resolve(this.#path);
  }

  exists(): boolean {
    return existsSync(this.#path);
  }

  isDirectory(): boolean {
    return this.#stats()?.isDirectory() ?? false;
  }

  isFile(): boolean {
    return this.#stats()?.isFile() ?? false;
  }

  length(): number {
    return this.#stats()?.size ?? 0;
  }

  lastModified(): number {
    return Math.trunc(this.#stats()?.mtimeMs ?? 0);
  }

  listFiles(): JavaFile[] {
    return (this.isDirectory() ? readdirSync(this.#path).map((name) => new JavaFile(this, name)) : null)!;
  }

  mkdir(): boolean {
    return succeeds(() => mkdirSync(this.#path));
  }

  mkdirs(): boolean {
    return !this.exists() && succeeds(() => mkdirSync(this.#path, { recursive: true }));
  }

  createNewFile(): boolean {
    return !this.exists() && withFile(() => (writeFileSync(this.#path, '', { flag: 'wx' }), true));
  }

  renameTo(other: JavaFile): boolean {
    return succeeds(() => renameSync(this.#path, other.#path));
  }

  delete(): boolean {
    return succeeds(() => (this.isDirectory() ? rmdirSync : unlinkSync)(this.#path));
  }

  equals(other: unknown): boolean {
    return other instanceof JavaFile && other.#path === this.#path;
  }

  toString(): string {
    return this.#path;
  }

  #stats(): Stats | undefined {
    return this.exists() ? statSync(this.#path) : undefined;
  }
}
