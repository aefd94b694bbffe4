// Takes Java's grammar out of its package, which has a native install script that users should not need.
import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const source = dirname(createRequire(import.meta.url).resolve('tree-sitter-java/package.json'));
const target = join(import.meta.dirname, 'grammar');

mkdirSync(target, { recursive: true });
for (const file of ['tree-sitter-java.wasm', 'LICENSE']) copyFileSync(join(source, file), join(target, file));

// The parser's own package is 4.5 MiB, nearly all of it maps and a debug build.
const parser = dirname(createRequire(import.meta.url).resolve('web-tree-sitter'));

mkdirSync(join(target, 'web-tree-sitter'), { recursive: true });
for (const file of ['web-tree-sitter.cjs', 'web-tree-sitter.wasm', 'LICENSE']) {
  copyFileSync(join(parser, file), join(target, 'web-tree-sitter', file));
}
