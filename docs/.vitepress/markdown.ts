// Makes VitePress read a page as a repository's viewer does, so that one Markdown file serves both.
import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { MarkdownEnv, MarkdownOptions, MarkdownRenderer } from 'vitepress';

type Token = ReturnType<MarkdownRenderer['parse']>[number];

const REPOSITORY = join(import.meta.dirname, '../..');
const NOT_RELATIVE = /^([a-z][a-z+.-]*:|[/#])/i;

export const markdown: MarkdownOptions = {
  // Otherwise the braces of `/users/{id}` would be taken for HTML attributes.
  attrs: { disable: true },
  anchor: { slugify: githubSlug },
  theme: { light: 'github-light-default', dark: 'github-dark-default' },
  config(md) {
    md.use(literalBraces).use(repositoryLinks).use(labelledCells);
  },
};

function githubSlug(heading: string): string {
  return heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

/** Keeps Vue from evaluating `{{ }}`. Fenced blocks are safe already. */
function literalBraces(md: MarkdownRenderer): void {
  for (const name of ['text', 'code_inline', 'code_block', 'html_block']) {
    const render = md.renderer.rules[name]!;
    md.renderer.rules[name] = (...args) => render(...args).replaceAll('{{', '&#123;&#123;');
  }
}

/** Gives each cell its column's heading, so that a phone can show a table's rows as blocks. */
function labelledCells(md: MarkdownRenderer): void {
  md.core.ruler.push('labelled_cells', ({ tokens }) => {
    let headings: string[] = [];
    let column = 0;
    for (const [index, token] of tokens.entries()) {
      if (token.type === 'table_open') headings = [];
      else if (token.type === 'tr_open') column = 0;
      else if (token.type === 'th_open') headings.push(tokens[index + 1]!.content.replaceAll('`', ''));
      else if (token.type === 'td_open') token.attrSet('data-label', headings[column++]!);
    }
  });
}

/** The site holds no source files, so a link to one becomes its text and its path in the repository. */
function repositoryLinks(md: MarkdownRenderer): void {
  md.core.ruler.push('repository_links', (state) => {
    const env = state.env as MarkdownEnv;
    for (const tokens of state.tokens.map(({ children }) => children ?? [])) {
      for (const [index, open] of tokens.entries()) {
        const path = open.type === 'link_open' ? repositoryPath(open.attrGet('href') ?? '', env) : null;
        if (path === null) continue;
        const end = tokens.findIndex(({ type }, at) => at > index && type === 'link_close');
        const text = tokens.slice(index, end).map(({ content }) => content);
        const suffix = text.join('').includes(path) ? '' : ` (<code>${md.utils.escapeHtml(path)}</code>)`;
        replaceByHtml(open, '<span title="In the repository">');
        replaceByHtml(tokens[end]!, `${suffix}</span>`);
      }
    }
  });
}

/** `null` for a page of the site, and for a file that is missing: the link check then reports it. */
function repositoryPath(href: string, { path, relativePath }: MarkdownEnv): string | null {
  if (NOT_RELATIVE.test(href) || !path) return null;
  const target = resolve(dirname(path), decodeURIComponent(href.replace(/[?#].*/, '')));
  const site = resolve(path.slice(0, -relativePath.length));
  const isPage = target.startsWith(site + sep) && target.endsWith('.md');
  return isPage || !existsSync(target) ? null : relative(REPOSITORY, target).replaceAll(sep, '/');
}

function replaceByHtml(token: Token, html: string): void {
  Object.assign(token, { type: 'html_inline', content: html });
}
