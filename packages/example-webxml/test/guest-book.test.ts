import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(__dirname, '..');
let child: ChildProcess;
let url: string;

beforeAll(async () => {
  const env = { ...process.env, PORT: '0', HOST: '127.0.0.1' };
  child = spawn(process.execPath, [require.resolve('ts-node/dist/bin.js'), 'src/main.ts'], { cwd: folder, env });
  url = await new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer) => {
      const found = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec((output += chunk));
      if (found) resolve(found[1]!);
    };
    child.stdout!.on('data', read);
    child.stderr!.on('data', read);
    child.on('close', () => reject(new Error(`The example did not start:\n${output}`)));
  });
}, 90_000);

afterAll(async () => {
  if (child.kill()) await once(child, 'close');
});

const sign = (fields: Record<string, string>) =>
  fetch(`${url}/entries`, { method: 'POST', body: new URLSearchParams(fields), redirect: 'manual' });

test('the welcome file is the servlet, with the settings of web.xml', async () => {
  const response = await fetch(url);
  expect(response.headers.get('cache-control')).toBe('no-store');
  expect(await response.text()).toMatch(/<h1>Our guest book<\/h1>[^]*maxlength="200"[^]*latest 50 entries/);
  expect((await fetch(`${url}/style.css`)).headers.get('content-type')).toContain('text/css');
});

test('a visitor signs, sees the entry as text, and is remembered', async () => {
  const signed = await sign({ name: 'Zoë', message: '<b>Hello</b>' });
  const cookie = signed.headers.get('set-cookie')!.split(';')[0]!;
  expect([signed.status, cookie.slice(0, 6)]).toEqual([302, 'GUEST=']);
  const page = await (await fetch(`${url}/entries`, { headers: { cookie } })).text();
  expect(page).toContain('&lt;b&gt;Hello&lt;/b&gt; <cite>Zoë</cite>');
  expect(page).toContain('value="Zoë"');
});

test('mistakes get the error page, and the descriptor is not served', async () => {
  const refused = await sign({ name: 'Zoë' });
  expect([refused.status, await refused.text()]).toEqual([400, expect.stringContaining('1 to 200 characters')]);
  const hidden = await fetch(`${url}/WEB-INF/web.xml`);
  expect([hidden.status, await hidden.text()]).toEqual([404, expect.stringContaining('<h1>Error 404</h1>')]);
});

test('the source has no decorator', () => {
  const files = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.ts'),
  );
  expect(files).toContain('main.ts');
  for (const file of files) expect(readFileSync(join(folder, 'src', file), 'utf8')).not.toMatch(/@\w/);
});
