import type { Finding } from '../findings';
import { descendants, type JavaFile } from '../program/model';

const OUTPUT = /\$\{([^}]*)\}|<%=([^]*?)%>|out\.print(?:ln)?\(([^]*?)\);/g;
const MARKUP = /["'][^"']*<\/?[a-z][^"']*["']/i;

/** The names of attributes, variables and methods that Java gives a text with markup. */
export function namesWithMarkup(files: readonly JavaFile[]): Set<string> {
  const names = new Set<string>();
  for (const { root } of files) {
    for (const method of descendants(root, ({ type }) => type === 'method_declaration')) {
      const statements = descendants(
        method,
        ({ type, text }) =>
          /^(expression_statement|local_variable_declaration|return_statement)$/.test(type) && MARKUP.test(text),
      );
      const holders = statements.flatMap(
        ({ text }) => /^(?:[\w<>]+\s+)?(\w+)\s*(?:\+?=|\.append)/.exec(text)?.[1] ?? [],
      );
      const carries = (text: string): boolean =>
        MARKUP.test(text) || holders.some((name) => new RegExp(`\\b${name}\\b`).test(text));
      for (const [, name, value] of method.text.matchAll(/(?:Attribute|addObject|put)\(\s*"(\w+)"\s*,([^;]*);/g))
        if (carries(value!)) names.add(name!);
      const name = method.get('name').text;
      if ([...method.text.matchAll(/\breturn\b([^;]*);/g)].some(([, value]) => carries(value!)))
        names.add(name).add(name.replace(/^get(.)/, (_, first: string) => first.toLowerCase()));
    }
  }
  return names;
}

/** The first place in a page that needs its output unescaped, and the first that is open to a client's script. */
export function pageFindings(file: string, source: string, withMarkup: ReadonlySet<string>): Finding[] {
  const text = source.replace(/<%--[^]*?--%>|<\w+:\w+\b(?:"[^"]*"|'[^']*'|[^>"'])*>/g, (skipped) =>
    skipped.replace(/[^\n]/g, ' '),
  );
  const outputs = [...text.matchAll(OUTPUT)].map((found) => ({
    code: found[1] ?? found[2] ?? found[3]!,
    isPrinted: found[3] !== undefined,
    line: () => text.slice(0, found.index).split('\n').length,
  }));
  const raw = outputs.find(
    ({ code, isPrinted }) =>
      (!isPrinted && MARKUP.test(code)) || code.split(/\W+/).some((word) => withMarkup.has(word)),
  );
  const open = outputs.find(({ code }) =>
    /^\s*(param\.\w+|param\[[^\]]*\]|request\.getParameter\([^)]*\))\s*$/.test(code),
  );
  return [
    ...(raw
      ? [
          {
            line: raw.line(),
            message: 'This prints HTML, and relies on unescaped output',
            advice: 'Before you turn escaping on, print it with <c:out escapeXml="false">.',
          },
        ]
      : []),
    ...(open
      ? [
          {
            line: open.line(),
            message: 'This prints a parameter unescaped, so a link can put a script into the page',
            advice: 'Turn escaping on, or print it with <c:out>.',
          },
        ]
      : []),
  ].map((finding) => ({ kind: 'check', file, ...finding }));
}

/** The names in a page's code and tags. One in a statement of Java that divides comes once more, with a slash. */
export function wordsOf(page: string): string[] {
  const pieces = page.match(/<%[^]*?%>|[$#]\{[^}]*\}|<\w+:\w+\b(?:"[^"]*"|[^>"])*>/g) ?? [];
  const words = (code: string): string[] => code.split(/[^\p{L}\d_]+/u);
  const statements = pieces
    .filter((code) => code.startsWith('<%'))
    .flatMap((code) => code.replace(/"(\\.|[^"\n])*"|\/\/.*/g, '').split(';'));
  return [
    ...pieces.flatMap(words),
    ...statements
      .filter((code) => code.includes('/'))
      .flatMap(words)
      .map((word) => `${word}/`),
  ];
}
