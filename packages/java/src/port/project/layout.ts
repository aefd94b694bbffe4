import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Finding } from '../findings';

/** The project cannot be ported at all. */
export class PortError extends Error {}

/** Where the parts of a Java project are. Each path is relative to it, with slashes. */
export interface Layout {
  readonly folder: string;
  /** All files, but for what tools have made. */
  readonly files: readonly string[];
  readonly sources: readonly string[];
  readonly tests: readonly string[];
  /** With a slash at its end, or empty. `null` if there are no pages or static files. */
  readonly webRoot: string | null;
  read(path: string): Buffer;
}

const MADE_BY_TOOLS = /^(target|build|out|bin|dist|classes|nbproject|nbbuild)$/;
const BUILD_FILE = /^(pom\.xml|build\.gradle(\.kts)?|build\.xml|\.project|\.classpath|.*\.iml)$/;
const USUAL_WEB_ROOTS = /(^|\/)(src\/main\/webapp|WebContent|WebRoot|webapp|web|war)\/$/i;
const IS_TEST = /(^|\/)src\/(test|it|integrationTest)\/|^tests?\//;

export function readLayout(folder: string, findings: Finding[]): Layout {
  const files: string[] = [];
  const walk = (path: string): void => {
    const entries = readdirSync(join(folder, path), { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    const isModule = path === '' || entries.some(({ name }) => BUILD_FILE.test(name));
    for (const entry of entries) {
      const own = path + entry.name;
      const isIgnored =
        /^(node_modules|\.(git|svn|hg|idea|gradle|mvn|metadata|vscode))$/.test(entry.name) ||
        (isModule && MADE_BY_TOOLS.test(entry.name));
      if (entry.isFile()) files.push(own);
      else if (isIgnored) continue;
      else if (entry.isDirectory()) walk(`${own}/`);
      // A link may lead anywhere, and what it leads to would be published.
      else
        findings.push({
          kind: 'check',
          file: own,
          message: 'This link was not followed',
          advice: 'Copy what it leads to, if the application needs it.',
        });
    }
  };
  walk('');
  const java = files.filter((path) => path.endsWith('.java') && !/(package|module)-info\.java$/.test(path));
  const { webRoot, otherModules } = findWebRoot(files, findings);
  const isOwn = (path: string): boolean => !otherModules.some((module) => path.startsWith(module));
  if (java.length === 0 && webRoot === null)
    throw new PortError(
      `${folder} has no Java file and no page. Name the folder that has pom.xml, build.gradle or src.`,
    );
  return {
    folder,
    files: files.filter(isOwn),
    sources: java.filter((path) => !IS_TEST.test(path) && isOwn(path)),
    tests: java.filter((path) => IS_TEST.test(path)),
    webRoot,
    read: (path) => readFileSync(join(folder, path)),
  };
}

function findWebRoot(all: readonly string[], findings: Finding[]): { webRoot: string | null; otherModules: string[] } {
  const files = all.filter((path) => !IS_TEST.test(path));
  const foldersOf = (path: string): string[] =>
    path.split('/').map((_, at, parts) =>
      parts
        .slice(0, at)
        .map((part) => `${part}/`)
        .join(''),
    );
  const withWebInf = files.flatMap((path) => /^((?:.*?\/)??)WEB-INF\//.exec(path)?.[1] ?? []);
  const usual = files
    .filter((path) => /\.(jsp|html?|css|js)$/i.test(path))
    .flatMap(
      (path) =>
        foldersOf(path).find((folder) => USUAL_WEB_ROOTS.test(folder) && !/\/(java|resources)\//.test(folder)) ?? [],
    );
  const loose = files
    .filter((path) => path.endsWith('.jsp'))
    .map((path) => posix.dirname(path).replace(/^\.$/, ''))
    .sort((a, b) => a.length - b.length)
    .slice(0, 1)
    .map((folder) => folder && `${folder}/`);
  const candidates = [...new Set([withWebInf, usual, loose].find(({ length }) => length > 0))];
  const size = (root: string): number => files.filter((path) => path.startsWith(root)).length;
  const [root = null, ...others] = candidates.sort((a, b) => size(b) - size(a));
  for (const other of others.filter((one) => !one.startsWith(root!)))
    findings.push({
      kind: 'check',
      file: other,
      message: `This is a second web folder. Only the module of ${root} was ported`,
      advice: 'Port each web module on its own.',
    });
  const modules = others.map((other) => other.replace(USUAL_WEB_ROOTS, '$1'));
  return {
    webRoot: root,
    otherModules: modules.filter((module) => !root!.startsWith(module) && !module.startsWith(root!)),
  };
}
