import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { run } from '../../packages/conformance/test/support/run';
import { manualSidebar } from '../.vitepress/sidebar';
import { codeBlocks, DOCS, manualPages, readPage, ROOT } from './support/pages';

const pages = ['../README.md', ...manualPages()];
const syncSamples = (...args: string[]) => run(DOCS, process.execPath, ['scripts/sync-samples.mjs', ...args]);

test('the sidebar holds every page, once', () => {
  const linked = manualSidebar.flatMap(({ items }) => items.map(({ link }) => `${link.slice(1)}.md`));

  expect(['index.md', ...linked].sort()).toEqual(manualPages().sort());
});

// The build checks the links of the site, which the README is no part of.
test('the links of the README lead to files that exist', () => {
  const targets = [...readPage('../README.md').matchAll(/]\((?!\w+:)([^)#]+)/g)].map(([, target]) => target);

  expect(targets).toContain('docs/guide/getting-started.md');
  expect(targets.filter((target) => !existsSync(join(ROOT, target)))).toEqual([]);
});

test('the samples in the pages match their files', async () => {
  await expect(syncSamples('--check')).resolves.toBe('');
});

test('a sample that differs from its file is reported, and then mended', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'servletry-page-'));
  try {
    const page = join(folder, 'page.md');
    writeFileSync(page, '<!-- sample: reference/limits.ts#catch -->\n\n```ts\nstale\n```\n');

    await expect(syncSamples('--check', page)).rejects.toThrow('differs from its samples');
    await syncSamples(page);
    expect(readFileSync(page, 'utf8')).toMatch(
      /```ts\nimport { LimitExceededException } from 'servletry';\n\ntry {\n {2}req\.[^]*\n}\n```\n$/,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('all TypeScript and JavaScript in the pages comes from a file that is compiled', () => {
  const code = pages
    .flatMap(codeBlocks)
    .filter(({ language }) => /^([cm]?[jt]sx?|typescript|javascript)$/.test(language));

  expect(code.length).toBeGreaterThan(0);
  expect(code.filter(({ sample }) => !sample?.endsWith('.ts')).map(({ place }) => place)).toEqual([]);
});

test('the first sample of each page is a whole module, which declares or imports all that it uses', () => {
  const firsts = new Map(
    pages.flatMap((page) => {
      const first = codeBlocks(page).find(({ language }) => language === 'ts');
      return first ? [[join(DOCS, `${page}.ts`), first.code] as const] : [];
    }),
  );
  // Imports are not followed: the type check of docs/samples covers them.
  const options = { noResolve: true, lib: ['lib.es2022.d.ts'], types: [], experimentalDecorators: true };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => firsts.get(resolve(file)) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...firsts.keys()], options, host);
  const GLOBALS = /^Cannot find name '(__dirname|console|process|test|expect|\w+(Interval|Timeout)|node:.*)'/;

  const faults = [...firsts.keys()].flatMap((file) => {
    const source = program.getSourceFile(file);
    const describe = ({ messageText }: ts.Diagnostic) => ts.flattenDiagnosticMessageText(messageText, ' ');
    const unknown = program.getSemanticDiagnostics(source).map(describe);
    return [
      ...program.getSyntacticDiagnostics(source).map(describe),
      ...unknown.filter((message) => message.startsWith('Cannot find name ') && !GLOBALS.test(message)),
    ].map((message) => `${file}: ${message}`);
  });

  expect(firsts.size).toBeGreaterThan(30);
  expect(faults).toEqual([]);
});

// A new application is CommonJS, which has no top-level await.
test('no sample starts an application with a top-level await', () => {
  const awaiting = pages
    .flatMap(codeBlocks)
    .filter(({ code }) => /^(const \w+ = )?await (bootstrap|deploy)\(/m.test(code));

  expect(awaiting.map(({ place }) => place)).toEqual([]);
});

test.each([
  ['a sample mark with no block below it', /^.*<!-- sample:.*-->(?!\n+```)|^.+<!-- sample: \S+ -->$/gm],
  ['syntax that only VitePress shows', /^(:::|<<<|\[\[toc]]|<script|<Badge|<!--\s*@include).*|^#.*\{#.*/gm],
  ['a link that works only on the site', /]\((\/|(\.\.?\/)*api\/|(?!\w+:)[^)]*\.html[)#])[^)]*\)?/g],
])('no page has %s', (_fault, pattern) => {
  const prose = (page: string) => readPage(page).replace(/^```[^]*?^```$/gm, '```');

  expect(pages.flatMap((page) => (prose(page).match(pattern) ?? []).map((text) => `${page}: ${text}`))).toEqual([]);
});
