import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const ORIGIN = 'http://site.invalid';
const REFERENCE = /<(\w+)\s[^>]*?\b(?:href|src)="([^"]*)"/g;
const ID = /<\w+\s[^>]*?\bid="([^"]*)"/g;

/** Throws unless each link and anchor of a built site leads somewhere, and nothing is loaded from another host. */
export function checkLinks(outDir: string): void {
  const names = readdirSync(outDir, { recursive: true, encoding: 'utf8' });
  const files = new Set(names.map((name) => `/${name.replaceAll(sep, '/')}`));
  const pages = [...files]
    .filter((file) => file.endsWith('.html'))
    .map((file) => ({ file, html: readFileSync(join(outDir, file), 'utf8') }));
  const ids = new Map(pages.map(({ file, html }) => [file, new Set([...html.matchAll(ID)].map(([, id]) => id))]));

  function faultOf(tag: string, url: URL): string | null {
    if (url.protocol === 'data:') return null;
    if (url.origin !== ORIGIN) return tag === 'a' ? null : `${url.href} is loaded from another host`;
    const target = decodeURIComponent(url.pathname).replace(/\/$/, '/index.html');
    const anchor = decodeURIComponent(url.hash.slice(1));
    if (!files.has(target)) return `${target} does not exist`;
    return anchor && !ids.get(target)?.has(anchor) ? `${target} has no anchor #${anchor}` : null;
  }

  // A dead link of the sidebar is on every page, so each fault is listed once.
  const faults = new Map<string, Set<string>>();
  for (const { file, html } of pages) {
    for (const [, tag, reference] of html.matchAll(REFERENCE)) {
      const fault = faultOf(tag!, new URL(reference!, ORIGIN + file));
      if (fault) faults.set(fault, (faults.get(fault) ?? new Set<string>()).add(file));
    }
  }
  const lines = [...faults].map(([fault, sources]) => `  ${fault} (in ${some([...sources])})`);
  if (lines.length > 0) throw new Error(`The site has dead links:\n${lines.join('\n')}`);
}

function some(files: string[]): string {
  return files.slice(0, 3).join(', ') + (files.length > 3 ? ` and ${files.length - 3} more` : '');
}
