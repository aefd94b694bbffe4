// Copies the few files that run out of three packages, each with its licence. Java's grammar has a native install script
// that users should not need, and the other two packages are mostly maps, debug builds and other languages.
import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';

const { resolve } = createRequire(import.meta.url);

function copy(name, entry, files) {
  const target = join(import.meta.dirname, 'vendor', name);
  mkdirSync(target, { recursive: true });
  for (const file of [...files, 'LICENSE'])
    copyFileSync(join(dirname(resolve(entry)), file), join(target, basename(file)));
}

copy('tree-sitter-java', 'tree-sitter-java/package.json', ['tree-sitter-java.wasm']);
copy('web-tree-sitter', 'web-tree-sitter', ['web-tree-sitter.cjs', 'web-tree-sitter.wasm']);
copy('prettier', 'prettier/package.json', [
  'standalone.js',
  'plugins/babel.js',
  'plugins/estree.js',
  'THIRD-PARTY-NOTICES.md',
]);
