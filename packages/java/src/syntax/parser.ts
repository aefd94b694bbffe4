import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TreeCursor } from 'web-tree-sitter';
import { JavaError, JavaNode } from './node';

/** The translator recurses, and so does the JavaScript engine. Each `+` of a chain is one level. */
export const MAX_DEPTH = 600;

/** @throws JavaError at the first syntax error */
export type JavaParser = (source: string) => JavaNode;

let loading: Promise<JavaParser> | undefined;

export function javaParser(): Promise<JavaParser> {
  return (loading ??= load());
}

async function load(): Promise<JavaParser> {
  if (!module.filename)
    throw new Error(
      'Scriptlets cannot be translated in a bundle. Leave Servletry out of it, with --external:servletry',
    );
  const { Language, Parser } = module.require(
    '../../vendor/web-tree-sitter/web-tree-sitter.cjs',
  ) as typeof import('web-tree-sitter');
  await Parser.init();
  const parser = new Parser();
  parser.setLanguage(
    await Language.load(readFileSync(join(__dirname, '../../vendor/tree-sitter-java/tree-sitter-java.wasm'))),
  );
  return (source) => {
    const tree = parser.parse(source)!;
    const cursor = tree.walk();
    try {
      return copy(cursor, source);
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
}

/** Into plain objects, which are quicker to read and need no freeing. */
function copy(cursor: TreeCursor, source: string): JavaNode {
  let [line, counted] = [1, 0];
  const read = (depth: number): JavaNode => {
    const { nodeType, startIndex, endIndex } = cursor;
    for (; counted < startIndex; counted++) if (source[counted] === '\n') line++;
    const node = new JavaNode(
      nodeType,
      cursor.currentFieldName,
      cursor.nodeIsNamed,
      line,
      startIndex,
      endIndex,
      source,
    );
    if (startIndex === endIndex && cursor.nodeIsMissing)
      throw new JavaError(`Syntax error: "${nodeType}" is missing`, line);
    if (depth > MAX_DEPTH) throw new JavaError(`The Java is nested deeper than ${MAX_DEPTH} levels`, line);
    if (cursor.gotoFirstChild()) {
      do node.children.push(read(depth + 1));
      while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    // After its children, so that the innermost error is the one to be reported.
    if (nodeType === 'ERROR') throw culpritIn(node).error('Syntax error');
    return node;
  };
  return read(0);
}

/** When a brace is not closed, the error spans all the code. The last brace that stands alone is the likeliest cause. */
function culpritIn(error: JavaNode): JavaNode {
  return error.children.findLast(({ type }) => type === '{') ?? error;
}
