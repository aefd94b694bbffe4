import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../../package.json';
import { folderWith } from '../../core/test/support/serve';
import { writeFiles } from '../src/new/write-files';
import { BIN, launch, servletry } from './support/command';

jest.setTimeout(180_000);

const contentsOf = (folder: string) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
const manifestOf = (app: string) => JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
const templateOf = (app: string) => (existsSync(join(app, 'src/components/home-controller.ts')) ? 'mvc' : 'servlet');

test.each([
  [['--version'], new RegExp(`^${version}\n$`)],
  [['new', '-v'], new RegExp(`^${version}\n$`)],
  [[], /new <dir>.*\n.*port <java>.*\n.*routes \[folder\]/],
  [['--help'], /new <dir>.*\n.*port <java>.*\n.*routes \[folder\]/],
  [['new', 'shop', '--help'], /--template mvc/],
  [['routes', '-h'], /--url/],
])('%j answers and writes nothing', async (args, answer) => {
  const folder = folderWith();

  expect(await servletry(folder, args)).toEqual({ code: 0, stdout: expect.stringMatching(answer), stderr: '' });
  expect(contentsOf(folder)).toEqual([]);
});

test('an application is named after its folder, and refers to nothing outside it', async () => {
  const folder = folderWith();

  const { code, stdout } = await servletry(folder, ['new', "Ann's projects/Coffee Shop"]);

  const app = join(folder, "Ann's projects/Coffee Shop");
  expect(code).toBe(0);
  expect(stdout).toContain(`cd 'Ann'\\''s projects/Coffee Shop'`);
  expect(templateOf(app)).toBe('servlet');
  expect(manifestOf(app).name).toBe('coffee-shop');
  expect(manifestOf(app).dependencies).toEqual({ servletry: `file:vendor/servletry-${version}.tgz` });
  expect(readdirSync(join(app, 'vendor'))).toEqual([`servletry-${version}.tgz`]);
  expect(readdirSync(app)).toEqual(expect.arrayContaining(['.gitignore', '.dockerignore', 'Dockerfile', 'README.md']));
  for (const file of ['README.md', 'src/options.ts'])
    expect(readFileSync(join(app, file), 'utf8')).not.toContain('my-app');
});

test('the current folder will do if it is empty', async () => {
  const app = join(folderWith(), 'shop');
  mkdirSync(app);

  const { code, stdout } = await servletry(app, ['new', '.', '--template=mvc']);

  expect([code, manifestOf(app).name, templateOf(app)]).toEqual([0, 'shop', 'mvc']);
  expect(stdout).not.toContain('cd ');
});

describe('a refusal names its cause and writes nothing', () => {
  test.each([
    [['new', 'taken'], 1, 'is not empty: it holds "notes.txt"'],
    [['new', 'hidden'], 1, 'is not empty: it holds ".env"'],
    [['new', 'taken/notes.txt'], 1, 'is not a folder'],
    [['new', 'taken/notes.txt/shop'], 1, 'ENOTDIR'],
    [['new', 'dangling'], 1, 'is not a folder'],
    [['new', ''], 1, 'is empty'],
    [['new', 'deep/shop!'], 1, '"shop!" cannot be the name'],
    [['new', '.shop'], 1, 'start with a letter or digit'],
    [['new', 'shop '], 1, 'inner spaces'],
    [['new', 'two\nlines'], 1, '"two\\nlines" cannot be the name'],
    [['new', '--', '-h'], 1, '"-h" cannot be the name'],
    [['new', 'a'.repeat(215)], 1, '214 characters'],
    [['new', 'node_modules'], 1, 'reserved'],
    [['new', 'Servletry'], 1, 'reserved'],
    [['new', 'shop', '--template', 'common'], 1, 'no template "common". Choose servlet, mvc or jsp'],
    [['new', 'shop', '--template'], 2, '--template'],
    [['new', 'shop', '--force'], 2, 'no option --force'],
    [['new', 'my', 'shop'], 2, 'Put quotes around a path with spaces'],
    [['new'], 2, 'Name a folder'],
    [['create', 'shop'], 2, '"create" is not a command'],
  ])('%j', async (args, code, cause) => {
    const folder = folderWith({ 'taken/notes.txt': 'mine', 'hidden/.env': '' });
    symlinkSync('nowhere', join(folder, 'dangling'));
    const before = contentsOf(folder);

    expect(await servletry(folder, args)).toEqual({ code, stdout: '', stderr: expect.stringContaining(cause) });
    expect(contentsOf(folder)).toEqual(before);
  });

  test('when npm is missing', async () => {
    const folder = folderWith();

    const { code, stderr } = await servletry(folder, ['new', 'shop'], { PATH: folder, TMPDIR: folder });

    expect([code, stderr]).toEqual([1, expect.stringContaining('"npm pack" failed')]);
    expect(contentsOf(folder)).toEqual([]);
  });

  test('when a file appears while the others are being written', () => {
    const folder = folderWith({ 'README.md': 'mine' });
    const files = new Map(['package.json', 'src/components/home.ts', 'README.md'].map((path) => [path, 'new']));

    expect(() => writeFiles(folder, files)).toThrow('EEXIST');
    expect(contentsOf(folder)).toEqual(['README.md']);
    expect(readFileSync(join(folder, 'README.md'), 'utf8')).toBe('mine');
  });
});

describe('at a terminal', () => {
  /** `script` gives the command a terminal. BSD's takes the command as it is, and that of Linux as one string. */
  function atTerminal(folder: string, ...args: string[]) {
    const command = [process.execPath, BIN, 'new', ...args];
    const forLinux = ['-qec', command.map((word) => `'${word}'`).join(' '), '/dev/null'];
    return launch(folder, 'script', process.platform === 'linux' ? forLinux : ['-q', '/dev/null', ...command]);
  }

  test('it asks again until the answers are good', async () => {
    const folder = folderWith({ 'taken/notes.txt': '' });
    const terminal = atTerminal(folder);

    for (const [question, answer] of [
      [/Folder \[my-app\]:/, 'taken'],
      [/not empty.*Folder/s, 'my shop'],
      [/Template \(servlet, mvc or jsp\) \[servlet\]:/, 'struts'],
      [/no template "struts".*Template/s, 'mvc'],
    ] as const) {
      await terminal.prints(question);
      terminal.type(`${answer}\r`);
    }

    expect(await terminal.exitCode).toBe(0);
    expect(templateOf(join(folder, 'my shop'))).toBe('mvc');
  });

  test.each([
    [['shop'], /Template/, /Folder/, 'shop', 'servlet'],
    [['--template', 'mvc'], /Folder/, /Template/, 'my-app', 'mvc'],
  ])(
    'after %j it asks only for the rest, and Enter takes the default',
    async (args, asked, unasked, name, template) => {
      const folder = folderWith();
      const terminal = atTerminal(folder, ...args);

      await terminal.prints(asked);
      terminal.type('\r');

      expect(await terminal.exitCode).toBe(0);
      expect(terminal.output()).not.toMatch(unasked);
      expect([manifestOf(join(folder, name)).name, templateOf(join(folder, name))]).toEqual([name, template]);
    },
  );

  test.each([
    ['Ctrl+C', '\x03'],
    ['Ctrl+D', '\x04'],
  ])('%s cancels', async (_name, key) => {
    const folder = folderWith();
    const terminal = atTerminal(folder, 'shop');

    await terminal.prints(/Template/);
    terminal.type(key);

    expect(await terminal.exitCode).toBe(1);
    expect(contentsOf(folder)).toEqual([]);
  });
});
