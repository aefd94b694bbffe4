import { posix } from 'node:path';
import type { Finding } from '../findings';
import type { JavaFile } from '../program/model';
import type { WebSettings } from '../spring/web-settings';
import type { Layout } from './layout';

/** Where each file that is copied comes from, by its path in the new application. */
export type Copies = Map<string, string>;

const COMPILED = /\.(class|jar|war|java)$|(^|\/)(\.DS_Store|Thumbs\.db|MANIFEST\.MF)$/;
const RESOURCE_FOLDER = /^((?:.*?\/)??(?:src\/main\/resources|src\/conf|src\/resources)|resources?|conf(?:ig)?)\//;
/** Spring Boot serves these folders of the class path. */
const BOOT_STATIC = /^resources\/(static|public|META-INF\/resources)\//;

/** Pages and static files go to `web`, the class path to `resources`, and other SQL to `sql`. */
export function planCopies({ files, webRoot }: Layout, sources: readonly JavaFile[], isBoot: boolean): Copies {
  const sourceRoots = new Set(
    sources.map(({ path, packageName }) =>
      path
        .split('/')
        .slice(0, -1 - packageName.split('.').filter(Boolean).length)
        .map((part) => `${part}/`)
        .join(''),
    ),
  );
  const copies: Copies = new Map();
  const targetOf = (path: string): string | undefined => {
    const resourceRoot = RESOURCE_FOLDER.exec(path)?.[0];
    const sourceRoot = [...sourceRoots].find((root) => root !== '' && path.startsWith(root));
    const isWeb =
      webRoot !== null &&
      path.startsWith(webRoot) &&
      (webRoot !== '' || (!sourceRoot && !/^(\.|src\/|pom\.xml|build\.|README)|\.(sql|properties)$/i.test(path)));
    if (isWeb) return `web/${path.slice(webRoot.length)}`;
    if (resourceRoot ?? sourceRoot) return `resources/${path.slice((resourceRoot ?? sourceRoot)!.length)}`;
    return path.toLowerCase().endsWith('.sql') ? `sql/${path.replace(/^sql\//, '')}` : undefined;
  };
  for (const path of files.filter((one) => !COMPILED.test(one) && !/(^|\/)src\/test\//.test(one))) {
    const target = targetOf(path);
    if (target === undefined) continue;
    const served = isBoot ? target.replace(BOOT_STATIC, 'web/') : target;
    if (!copies.has(served)) copies.set(served, path);
  }
  return copies;
}

/** The files that Spring served under another path get a copy at that path. */
export function copyMappedResources(copies: Copies, { resources }: WebSettings, findings: Finding[]): void {
  for (const { mapping, locations, file, line } of resources) {
    const [, prefix] = /^\/?((?:[^*]*\/)?)\*\*?$/.exec(mapping) ?? [];
    const folders = locations.map((location) =>
      posix.join(
        location.startsWith('classpath') ? 'resources' : 'web',
        posix.resolve('/', location.replace(/^classpath\*?:/, '')),
        '/',
      ),
    );
    const found = [...copies].flatMap(([path, source]) =>
      folders.filter((folder) => path.startsWith(folder)).map((folder) => [path.slice(folder.length), source] as const),
    );
    const isAtItsPath = folders.every(
      (folder) =>
        folder === `web/${prefix}` ||
        (prefix === undefined && folder.startsWith('web/') && !folder.includes('WEB-INF')),
    );
    if (isAtItsPath) continue;
    if (prefix === undefined || found.length === 0)
      findings.push({
        kind: 'untranslated',
        file,
        line,
        message: `Nothing is served at ${mapping}: the project has no files in ${locations.join(', ')}`,
        advice: 'Put the files under web/, at that path.',
      });
    // What is protected where it is stays so.
    for (const [path, source] of prefix === undefined ? [] : found)
      if (!copies.has(`web/${prefix}${path}`) && !/^(WEB|META)-INF\//i.test(path))
        copies.set(`web/${prefix}${path}`, source);
  }
}
