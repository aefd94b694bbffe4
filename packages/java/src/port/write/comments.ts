import type { JavaNode } from '../../syntax/node';
import { descendants, type JavaFile } from '../program/model';

export const isComment = ({ type }: JavaNode): boolean => type.endsWith('_comment');

/** These end a line in JavaScript, and not in Java. */
const oneLine = (text: string): string => text.replace(/[\u2028\u2029]/g, ' ');

/** Java as a comment, without the indent that it had. */
export function commentedOut({ text, source, start }: JavaNode): string {
  const indent = /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', start - 1) + 1, start))![0];
  return asComment(text.replaceAll(`\n${indent}`, '\n'));
}

export function asComment(text: string): string {
  return oneLine(text)
    .replaceAll('\t', '  ')
    .split('\n')
    .map((line) => `// ${line}`.trimEnd())
    .join('\n');
}

/** Sees that each comment of a file is written once, at or near its place. */
export class Comments {
  private readonly all: JavaNode[];
  private readonly written = new Set<JavaNode>();

  constructor(private readonly file: JavaFile) {
    this.all = descendants(file.root, isComment);
  }

  /**
   * Statements or members with the comments and blank lines between them. Comments inside one go before it.
   * @param isLater Its inside is written afterwards, and takes its own comments.
   */
  sequence(
    nodes: readonly JavaNode[],
    write: (node: JavaNode) => string,
    standsApart: (node: JavaNode) => boolean = () => false,
    isLater: (node: JavaNode) => boolean = () => false,
  ): string {
    let [text, before] = ['', undefined as JavaNode | undefined];
    for (const node of nodes) {
      const code = isComment(node) ? this.take(node) : write(node);
      const inner = isComment(node) || isLater(node) ? '' : this.within(node);
      if (code === '' && inner === '') continue;
      const gap =
        before?.source === node.source && before.end <= node.start ? node.source.slice(before.end, node.start) : '\n\n';
      const isApart =
        /\n\s*\n/.test(gap) || (before && !isComment(before) && (standsApart(before) || standsApart(node)));
      const isTrailing = isComment(node) && !gap.includes('\n') && !/\/\/[^\n]*$/.test(text);
      text += `${text === '' ? '' : isTrailing ? ' ' : isApart ? '\n\n' : '\n'}${inner}${code}`;
      before = node;
    }
    return text;
  }

  /** The comments inside a node that have not been written, each on a line. */
  within({ start, end, source }: JavaNode): string {
    if (source !== this.file.root.source) return '';
    let [low, high] = [0, this.all.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.all[middle]!.start < start) low = middle + 1;
      else high = middle;
    }
    let text = '';
    for (let at = low; at < this.all.length && this.all[at]!.end <= end; at++)
      if (!this.written.has(this.all[at]!)) text += `${this.take(this.all[at]!)}\n`;
    return text;
  }

  private take(comment: JavaNode): string {
    this.written.add(comment);
    return oneLine(comment.text);
  }
}
