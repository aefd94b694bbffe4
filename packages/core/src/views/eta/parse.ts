/** A tag as Eta's compiler takes it: code to execute, or a value to print escaped (`i`) or raw. */
export interface Tag {
  t: 'e' | 'i' | 'r';
  val: string;
  lineNo: number;
}

export class UnclosedTag extends Error {
  constructor(readonly line: number) {
    super('unclosed tag, string or comment');
  }
}

const OPEN = /<%([-_])?\s*([=~])?\s*/g;
/** What can hide a closing tag or a quote from the code around it, and the closing tag. */
const TOKEN = new RegExp(
  [
    String.raw`(?<trim>[-_])?%>`,
    String.raw`(?<lineComment>//(?:(?![-_]?%>).)*)`,
    String.raw`/\*[^]*?\*/`,
    String.raw`'(?:\\[^]|[^\\'\r\n])*'`,
    String.raw`"(?:\\[^]|[^\\"\r\n])*"`,
    // A regular expression, told from a division by what precedes it.
    String.raw`/(?<=(?:[(,=:[!&|?{;~]|=>|\breturn)\s*/)(?:\\.|\[(?:\\.|[^\]\\\r\n])*\]|(?!%>)[^\\/[\r\n])+/`,
    '[`{}]',
  ].join('|'),
  'g',
);
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^\\`$])*(`|\$\{)/y;

/**
 * Splits a view into tags and text, the text as the inside of a quoted string. Eta's own parser turns CRLF into LF,
 * takes a quote in a comment for the start of a string, and drops the line break after a tag that prints.
 */
export function parseTemplate(source: string): (Tag | string)[] {
  const blocks: (Tag | string)[] = [];
  let [position, line] = [0, 1];
  let trimBefore: string | undefined;
  for (;;) {
    OPEN.lastIndex = position;
    const open = OPEN.exec(source);
    const text = source.slice(position, open?.index);
    const kept = trimmed(text, trimBefore, open?.[1]);
    if (kept !== '') blocks.push(JSON.stringify(kept).slice(1, -1).replaceAll("'", "\\'"));
    if (!open) return blocks;
    line += lineBreaksIn(text);
    const start = open.index + open[0].length;
    const close = findClose(source, start);
    if (!close) throw new UnclosedTag(line);
    const t = open[2] === '=' ? 'i' : open[2] === '~' ? 'r' : 'e';
    // The compiler puts a bracket after a value, which a line comment would swallow.
    const ending = close.hasLineComment && t !== 'e' ? '\n' : '';
    blocks.push({ t, val: source.slice(start, close.start).trimEnd() + ending, lineNo: line });
    line += lineBreaksIn(source.slice(open.index, close.end));
    position = close.end;
    trimBefore = close.trim ?? (t === 'e' ? '-' : undefined);
  }
}

function findClose(
  source: string,
  from: number,
): { start: number; end: number; trim?: string; hasLineComment: boolean } | null {
  /** The open braces within template literals: `${` or a plain one. */
  const braces: string[] = [];
  let hasLineComment = false;
  TOKEN.lastIndex = from;
  for (let token = TOKEN.exec(source); token; token = TOKEN.exec(source)) {
    const [text] = token;
    const { trim, lineComment } = token.groups!;
    hasLineComment ||= lineComment !== undefined;
    if (text.endsWith('%>') && braces.length === 0)
      return { start: token.index, end: TOKEN.lastIndex, trim, hasLineComment };
    if (text === '{' && braces.length > 0) braces.push(text);
    if (text !== '`' && (text !== '}' || braces.pop() !== '${')) continue;
    TEMPLATE_TEXT.lastIndex = TOKEN.lastIndex;
    const stop = TEMPLATE_TEXT.exec(source)?.[1];
    if (stop === undefined) return null;
    if (stop === '${') braces.push(stop);
    TOKEN.lastIndex = TEMPLATE_TEXT.lastIndex;
  }
  return null;
}

/** Beside a tag, `-` removes one line break, and `_` all white space. */
function trimmed(text: string, atStart: string | undefined, atEnd: string | undefined): string {
  if (atStart) text = atStart === '_' ? text.trimStart() : text.replace(/^(?:\r\n?|\n)/, '');
  if (atEnd) text = atEnd === '_' ? text.trimEnd() : text.replace(/(?:\r\n?|\n)$/, '');
  return text;
}

function lineBreaksIn(text: string): number {
  return text.split('\n').length - 1;
}
