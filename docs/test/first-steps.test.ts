import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { remove, tempFolder } from '../../packages/conformance/test/support/pack';
import { run } from '../../packages/conformance/test/support/run';
import { codeBlocks, readPage, ROOT } from './support/pages';
import { startServer } from './support/server';

jest.setTimeout(300_000);

const DEFAULT_ORIGIN = 'http://127.0.0.1:8080';
const TS_NODE = require.resolve('ts-node/dist/bin.js');
let folder: string;
let app: string;

// The scaffolder's own tests install a new application. Here, links to the checkout stand in for the install.
beforeAll(async () => {
  folder = tempFolder();
  app = join(folder, 'my-app');
  await run(folder, process.execPath, [join(ROOT, 'packages/create-app/bin/servletry.js'), 'new', 'my-app']);
  mkdirSync(join(app, 'node_modules'));
  symlinkSync(ROOT, join(app, 'node_modules/servletry'), 'junction');
  for (const name of ['@types', 'jest', 'ts-jest', 'typescript']) {
    symlinkSync(join(ROOT, 'node_modules', name), join(app, 'node_modules', name), 'junction');
  }
});

afterAll(() => remove(folder));

/** Plays each `curl` of a page's console blocks, and gives their number. After `--head`, a page shows some lines only. */
async function playTranscripts(page: string, origin: string) {
  const transcripts = codeBlocks(page).filter(({ language }) => language === 'console');
  const calls = transcripts.flatMap(({ code }) => code.split(/^\$ /m)).filter((call) => call.startsWith('curl'));
  for (const call of calls) {
    const [command, ...shown] = call.trimEnd().split('\n');
    const [, head, url] = /^curl (--head )?["']?(http[^\s"']+)["']?$/.exec(command) ?? [];
    expect(url).toMatch(DEFAULT_ORIGIN);
    const response = await fetch(url.replace(DEFAULT_ORIGIN, origin), { method: head ? 'HEAD' : 'GET' });
    if (!head) expect((await response.text()).trimEnd()).toBe(shown.join('\n'));
    else {
      const headers = shown.slice(1).map((line) => line.split(':')[0]);
      expect([
        `HTTP/1.1 ${response.status} ${response.statusText}`,
        ...headers.map((name) => `${name}: ${response.headers.get(name)}`),
      ]).toEqual(shown);
    }
  }
  return calls.length;
}

test('the sample of the README answers at the address that it names', async () => {
  const [{ code }] = codeBlocks('../README.md').filter(({ sample }) => sample === 'readme/hello.ts');
  writeFileSync(join(app, 'hello.ts'), code);
  const server = await startServer(app, [TS_NODE, 'hello.ts']);
  try {
    const response = await fetch(/http:\S+/.exec(code)![0].replace(DEFAULT_ORIGIN, server.origin));

    expect(await response.text()).toBe('Hello, Duke');
    await playTranscripts('../README.md', server.origin);
  } finally {
    await server.stop();
  }
});

describe('Getting started, followed in a new application', () => {
  const PAGE = 'guide/getting-started.md';

  beforeAll(() => {
    const paths = [...readPage(PAGE).matchAll(/Save\sthis\sas\s`(.+?)`/g)].map(([, path]) => path);
    const blocks = codeBlocks(PAGE).filter(({ language }) => language === 'ts');
    expect(paths).toHaveLength(blocks.length);
    paths.forEach((path, index) => writeFileSync(join(app, path), blocks[index].code));
  });

  test('the servlet and the filter answer as the page shows', async () => {
    const server = await startServer(app, [TS_NODE, 'src/main.ts']);
    try {
      expect(await playTranscripts(PAGE, server.origin)).toBe(4);
    } finally {
      await server.stop();
    }
  });

  test('the test passes', async () => {
    const jestBin = require.resolve('jest/bin/jest');
    const report = await run(app, process.execPath, [jestBin, '--runInBand', '--json', 'test/hello.test.ts']);

    expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 2 });
  });
});
