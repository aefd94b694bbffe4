import { readFileSync } from 'node:fs';
import { normalizePath, type WebRoot } from '../../static/web-root';
import { compileTemplate, type Template } from './compile';

export const EXTENSION = '.eta';

/** The templates under `webRoot`, each compiled on first use. In development, an edit is seen at once. */
export class Templates {
  private readonly compiled = new Map<string, Template>();

  constructor(
    private readonly webRoot: WebRoot,
    private readonly development: boolean,
  ) {}

  find(given: string): Template | null {
    const path = normalizePath(given);
    // Any other file might be somebody's upload, and must never run as code.
    if (path === null || !path.endsWith(EXTENSION)) return null;
    const known = this.compiled.get(path);
    if (known && !this.development) return known;
    const found = this.webRoot.find(path);
    if (!found?.stats.isFile()) return null;
    const source = new TextDecoder().decode(readFileSync(found.file));
    const template = source === known?.source ? known : compileTemplate(path, source);
    this.compiled.set(path, template);
    return template;
  }
}
