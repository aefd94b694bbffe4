import type { JavaNode } from '../../syntax/node';
import type { JavaFile } from './model';

/** These are the porter's own files, and some file systems ignore case. */
const RESERVED_OUTPUTS = /^(main|options|components|guards|env|class-path)$/i;

export function outputFor(packageName: string, path: string): string {
  const name = path.replace(/^.*\//, '').replace(/\.\w+$/, '');
  const folders = packageName.split('.').filter(Boolean);
  return [...(folders.length === 0 && RESERVED_OUTPUTS.test(name) ? ['default'] : folders), name].join('/');
}

/** A file with its package and imports. Its classes are read later. */
export function readFile(path: string, root: JavaNode, output?: string): JavaFile {
  const nameIn = (node: JavaNode | undefined): string =>
    node?.parts.find(({ type }) => type.endsWith('identifier'))?.text.replace(/\s/g, '') ?? '';
  const packageName = nameIn(root.ofType('package_declaration'));
  const [imports, wildcards, staticImports] = [new Map<string, string>(), [] as string[], new Set<string>()];
  for (const node of root.parts.filter(({ type }) => type === 'import_declaration')) {
    const [name, isWildcard] = [nameIn(node), node.ofType('asterisk') !== undefined];
    const last = name.slice(name.lastIndexOf('.') + 1);
    if (node.ofType('static')) staticImports.add(isWildcard ? name : name.slice(0, -last.length - 1));
    if (isWildcard) wildcards.push(name);
    else if (!node.ofType('static') || /^\p{Lu}.*\p{Ll}/u.test(last)) imports.set(last, name);
  }
  return {
    path,
    output: output ?? outputFor(packageName, path),
    packageName,
    imports,
    wildcards,
    staticImports: [...staticImports],
    root,
    classes: [],
    localClasses: new Map(),
  };
}
