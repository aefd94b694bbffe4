import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { INSTALL_TIMEOUT_MS, packedTarball, remove, tempFolder } from '../../conformance/test/support/pack';
import { installInto } from '../../conformance/test/support/project';
import { run } from '../../conformance/test/support/run';
import { defer, folderWith } from '../../core/test/support/serve';
import { startPostgres } from '../../tooling/test-support/database-servers';
import { localSqliteDownload } from '../../tooling/test-support/sqlite-download';
import { launch, servletry } from './support/command';

jest.setTimeout(INSTALL_TIMEOUT_MS);

const LISTENING = /Listening on (http:\/\/127\.0\.0\.1:\d+)\D/;
const ADDRESS = { PORT: '0', HOST: '127.0.0.1', DATABASE_URL: '' };

const root = tempFolder();
const NPM_SETTINGS = {
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  ...localSqliteDownload(join(root, 'sqlite')),
};
const appOf = (template: string) => join(root, 'moved here', `${template} app`);
const textAt = async (url: string) => (await fetch(url)).text();

/** Adds a file to an application until the test ends. */
function addFile(file: string, text: string) {
  writeFileSync(file, text);
  defer(() => rmSync(file));
}

async function expectFirstPage(template: string, url: string) {
  const app = appOf(template);
  const page = await textAt(`${url}/?name=<Duke>`);
  expect(page).toContain(`<title>${template}-app</title>`);
  expect(page).toContain('<h1>Hello, &lt;Duke&gt;!</h1>');
  const links = [...page.matchAll(/(?:href|src)="([^"]*)"/g)].map(([, link]) => link);
  expect(links).toContain('/style.css');
  for (const link of links) expect([link, (await fetch(url + link)).status]).toEqual([link, 200]);
  const named = [...page.matchAll(/<dt><code>(.*?)<\/code>/g)].map(([, file]) => file!);
  expect(named).toEqual(
    expect.arrayContaining(readdirSync(join(app, 'src/components')).map((name) => `src/components/${name}`)),
  );
  expect(named.filter((file) => !existsSync(join(app, file)))).toEqual([]);
}

afterAll(() => remove(root), INSTALL_TIMEOUT_MS);

// The applications are moved, and the Servletry that made them is removed, before they install.
beforeAll(async () => {
  const tool = join(root, 'tool');
  mkdirSync(tool);
  await installInto(tool, await packedTarball());
  for (const template of ['servlet', 'mvc', 'jsp']) {
    await run(tool, 'npx', ['--no', 'servletry', 'new', `../first place/${template} app`, '--template', template]);
  }
  remove(tool);
  renameSync(join(root, 'first place'), join(root, 'moved here'));
}, 2 * INSTALL_TIMEOUT_MS);

describe.each([
  ['servlet', 'home-servlet.ts', { servlet: { name: 'UploadServlet' } }],
  ['mvc', 'greeting-service.ts', { controllerMapping: { handler: 'HomeController.upload' } }],
])('the %s template, from the packed tarball', (template, greetingFile, uploadHandler) => {
  const app = appOf(template);
  const npm = (...args: string[]) => run(app, 'npm', args, NPM_SETTINGS);

  beforeAll(() => npm('install'));

  test('passes its own tests and type check', async () => {
    addFile(join(app, '.env'), 'DATABASE_URL=not-for-tests:');

    const results = JSON.parse(await npm('test', '--silent', '--', '--json', '--runInBand'));

    expect(results).toMatchObject({ success: true, numPassedTests: template === 'mvc' ? 6 : 4 });
    await npm('run', 'typecheck');
  });

  test('builds, leaving nothing of a deleted component, and serves its page', async () => {
    mkdirSync(join(app, 'dist/components'), { recursive: true });
    writeFileSync(join(app, 'dist/components/deleted.js'), 'throw new Error("stale")');
    // Where there is no build yet, npm start makes one.
    if (template === 'servlet') await npm('run', 'build');

    const [, url] = await launch(app, 'npm', ['start'], ADDRESS).prints(LISTENING);

    await expectFirstPage(template, url!);
  });

  test("is explained by its own command, and by another Servletry's", async () => {
    const question = ['--url', '/upload', '--method', 'POST', '--json'];

    const own = await run(app, 'npx', ['--no', 'servletry', 'routes', ...question]);

    expect(JSON.parse(own)).toMatchObject({ filters: ['TimingFilter'], ...uploadHandler });
    expect((await servletry(root, ['routes', app, ...question])).stdout).toBe(own);
  });

  test('restarts on each save, however the editor writes, and outlives a mistake', async () => {
    const file = join(app, 'src/components', greetingFile);
    const source = readFileSync(file, 'utf8');
    defer(() => writeFileSync(file, source));
    const saveByRenaming = (text: string) => {
      writeFileSync(`${file}~`, text);
      renameSync(`${file}~`, file);
    };
    const dev = launch(app, 'npm', ['run', 'dev'], ADDRESS);
    // One save may cause two restarts, so an address may be gone again by the time that it is asked.
    const serves = async (text: string) => {
      for (let page = ''; !page.includes(text);) page = await textAt((await dev.prints(LISTENING))[1]!).catch(() => '');
    };
    await serves('Hello, world!');

    saveByRenaming(source.replace('Hello', 'Ahoy'));
    await serves('Ahoy, world!');
    saveByRenaming(`${source}}`);
    await dev.prints(/crashed/);
    writeFileSync(file, source.replace('Hello', 'Salut'));
    await serves('Salut, world!');

    expect(dev.output()).toContain(greetingFile);
  });
});

describe('the jsp template', () => {
  const app = appOf('jsp');
  const manifestOf = (template: string) => readFileSync(join(appOf(template), 'package.json'), 'utf8');

  test("has no Eta, and the servlet template's dependencies", () => {
    expect(readdirSync(app, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.eta'))).toEqual([]);
    expect(manifestOf('jsp')).toBe(manifestOf('servlet').replace('servlet-app', 'jsp-app'));
  });

  describe("with the servlet template's install", () => {
    beforeAll(() => symlinkSync(join(appOf('servlet'), 'node_modules'), join(app, 'node_modules'), 'junction'));

    test('passes its own tests, its lint and servletry check', async () => {
      const results = JSON.parse(await run(app, 'npm', ['test', '--silent', '--', '--json', '--runInBand']));

      expect(results).toMatchObject({ success: true, numPassedTests: 4 });
      // This covers the servlet template too, whose sources differ only in the names of the views.
      await run(app, 'npm', ['run', 'lint']);
      expect(await run(app, 'npx', ['--no', 'servletry', 'check'])).toBe('Compiled 3 pages.\n');
    });

    test('serves its page', async () => {
      const [, url] = await launch(app, 'npm', ['run', 'dev'], ADDRESS).prints(LISTENING);

      await expectFirstPage('jsp', url!);
    });
  });
});

test.each(['SQLite', 'PostgreSQL'])('the mvc template keeps its notes in %s, for the next process', async (kind) => {
  const server = kind === 'PostgreSQL' ? await startPostgres() : null;
  defer(() => server?.stop());
  const start = async () => {
    const app = launch(appOf('mvc'), 'node', ['dist/main.js'], { ...ADDRESS, DATABASE_URL: server?.url ?? '' });
    return `${(await app.prints(LISTENING))[1]}/api/notes`;
  };

  await fetch(await start(), { method: 'POST', body: new URLSearchParams({ text: kind }) });

  expect(JSON.parse(await textAt(await start()))).toEqual([{ id: 1, text: kind }]);
});

test('the mvc template passes its lint, which finds a chain.doFilter that is not awaited', async () => {
  const app = appOf('mvc');
  const filter = readFileSync(join(app, 'src/components/timing-filter.ts'), 'utf8');
  addFile(join(app, 'src/hasty-filter.ts'), filter.replace('await chain.doFilter', 'chain.doFilter'));

  const lint = launch(app, 'npm', ['run', 'lint']);

  expect(await lint.exitCode).toBe(1);
  expect(lint.output()).toMatch(/hasty-filter\.ts\n.*no-floating-promises\s+✖ 1 problem /);
});

test("the mvc template's tests, which replace a provider by its class, pass under vitest", async () => {
  addFile(join(appOf('mvc'), '.env'), 'DATABASE_URL=not-for-tests:');

  const report = await run(appOf('mvc'), 'npm', ['run', '--silent', 'test:vitest', '--', '--reporter=json']);

  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 6 });
});

describe('.env', () => {
  const UNSET = { PORT: undefined, HOST: undefined, DATABASE_URL: undefined };
  const app = appOf('mvc');
  const file = join(app, '.env');

  test('is read before the options, and gives way to the environment', async () => {
    const database = join(folderWith(), 'notes.db');
    addFile(file, `${readFileSync(`${file}.example`, 'utf8')}\nDATABASE_URL="sqlite:${database}"`);

    const [, url] = await launch(app, 'npm', ['start'], { ...UNSET, PORT: '0' }).prints(LISTENING);

    expect(new URL(url!).port).not.toBe('8080');
    expect(existsSync(database)).toBe(true);
  });

  test('is read by the servletry command', async () => {
    addFile(file, 'DATABASE_URL=nosuchdriver:notes');

    expect(await servletry(app, ['routes'], UNSET)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('The "url" of database()'),
    });
  });

  test('restarts npm run dev when it changes, even if it was missing at first', async () => {
    const app = appOf('servlet');
    const file = join(app, '.env');
    rmSync(file, { force: true });
    addFile(join(app, 'src/components/motto.ts'), 'console.log(`Motto: ${process.env.MOTTO}`);');
    const dev = launch(app, 'npm', ['run', 'dev'], ADDRESS);
    await dev.prints(/Motto: undefined/);

    addFile(file, 'MOTTO=first');
    await dev.prints(/Motto: first/);
    writeFileSync(file, 'MOTTO=second');

    expect((await dev.prints(/Motto: (?!first)(\w+)\s/))[1]).toBe('second');
  });
});

test("the mvc template's manifest differs from the common one only by its database", () => {
  const [servlet, mvc] = ['servlet', 'mvc'].map((name) =>
    JSON.parse(readFileSync(join(appOf(name), 'package.json'), 'utf8')),
  );

  expect(mvc).toEqual({
    ...servlet,
    name: 'mvc-app',
    jest: expect.objectContaining(servlet.jest),
    dependencies: expect.objectContaining(servlet.dependencies),
  });
});

test("an application runs from what its Dockerfile's steps leave", async () => {
  const { folder, command } = await followDockerfile(appOf('mvc'));

  const [, url] = await launch(folder, command[0]!, command.slice(1), ADDRESS).prints(LISTENING);

  expect(await textAt(url!)).toContain('Hello, world!');
  expect(existsSync(join(folder, 'node_modules/typescript'))).toBe(false);
});

/** Runs each COPY and RUN in a folder for its stage, since the tests cannot count on a Docker engine. */
async function followDockerfile(context: string) {
  const stages = new Map<string | undefined, string>();
  let [folder, command] = ['', [] as string[]];
  // `npm ci` reads other cache entries than `npm install`, and an old one may lack a version that the lock file names.
  const settings = { ...NPM_SETTINGS, npm_config_prefer_offline: 'false' };
  for (const line of readFileSync(join(context, 'Dockerfile'), 'utf8').split('\n')) {
    const [instruction, ...words] = line.split(' ');
    if (instruction === 'FROM') stages.set(`--from=${words[2]}`, (folder = folderWith()));
    if (instruction === 'RUN') await run(folder, 'sh', ['-c', words.join(' ')], settings);
    if (instruction === 'CMD') command = JSON.parse(words.join(' '));
    if (instruction !== 'COPY') continue;
    const from = stages.get(words[0]) ?? context;
    const [source, target] = words.slice(-2) as [string, string];
    const pattern = new RegExp(`^${basename(source).replace('*', '.*')}$`);
    for (const name of readdirSync(from).filter((name) => pattern.test(name))) {
      cpSync(join(from, name), join(folder, target === './' ? name : target), { recursive: true });
    }
  }
  return { folder, command };
}
