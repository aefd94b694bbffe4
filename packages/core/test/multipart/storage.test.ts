import { randomBytes } from 'node:crypto';
import {
  createWriteStream,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { ServletContext } from 'servletry';
import { connect, defer, folderWith, until } from '../support/serve';
import { file, form, serveUploads, TYPE } from './form';

const BODY = form(file('f', 'content'));
const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const failure = (promise: Promise<unknown>) =>
  promise.then(
    () => 'none',
    (error) => error.name,
  );

describe.each([
  ['on disk', 0],
  ['in memory', 1000],
])('a part %s', (_, fileSizeThreshold) => {
  test('can be written several times, and read before, during and after', async () => {
    const elsewhere = folderWith({ 'b.txt': 'old', 'usual.txt': '' });
    const { result, location, stored } = await serveUploads({ fileSizeThreshold }, async (req) => {
      const part = (await req.getPart('f'))!;
      const before = part.getInputStream();
      const writes = Promise.all([part.write('a.txt'), part.write(join(elsewhere, 'b.txt'))]);
      const during = part.getInputStream();
      await writes;
      const after = part.getInputStream();
      part.delete();
      return Promise.all([before, during, after].map((stream) => text(stream)));
    });
    expect(await result(BODY)).toEqual(['content', 'content', 'content']);
    expect([stored(), read(location, 'a.txt'), read(elsewhere, 'b.txt')]).toEqual([['a.txt'], 'content', 'content']);
    expect(statSync(join(location, 'a.txt')).mode).toBe(statSync(join(elsewhere, 'usual.txt')).mode);
  });

  test('cannot leave location by a relative name or a link', async () => {
    const parent = folderWith({ 'up/keep': '', 'up-other/victim': 'safe' });
    const location = join(parent, 'up');
    symlinkSync(join(parent, 'up-other'), join(location, 'out'));
    symlinkSync(join(parent, 'up-other/victim'), join(location, 'link'));
    const names = ['../x', 'a/../../x', '../up-other/x', 'out/x', '.', '', 'a\0b'];
    const { result } = await serveUploads({ fileSizeThreshold, location }, async (req) => {
      const part = (await req.getPart('f'))!;
      return Promise.all([...names, 'missing/x', 'link'].map((name) => failure(part.write(name))));
    });
    expect(await result(BODY)).toEqual([...names.map(() => 'IllegalArgumentException'), 'IOException', 'none']);
    expect([readdirSync(parent), readdirSync(join(parent, 'up-other'))]).toEqual([['up', 'up-other'], ['victim']]);
    expect(read(parent, 'up-other/victim')).toBe('safe');
  });

  test('is gone after delete', async () => {
    const server = await serveUploads({ fileSizeThreshold }, async (req): Promise<unknown> => {
      const part = (await req.getPart('f'))!;
      part.delete();
      return [server.stored(), await failure(part.write('a')), await failure((async () => part.getInputStream())())];
    });
    expect(await server.result(BODY)).toEqual([[], 'IOException', 'IOException']);
  });
});

test('write renames the private temporary file', async () => {
  const server = await serveUploads({}, async (req): Promise<unknown> => {
    const before = statSync(join(server.location, server.stored()[0]!));
    await (await req.getPart('f'))!.write('a');
    return [before.mode & 0o777, before.ino === statSync(join(server.location, 'a')).ino];
  });
  expect(await server.result(BODY)).toEqual([0o600, true]);
});

test('write reaches another file system', async () => {
  const other = mkdtempSync(join(existsSync('/dev/shm') ? '/dev/shm' : tmpdir(), 'test-'));
  defer(() => rmSync(other, { recursive: true }));
  const { result, stored } = await serveUploads({}, async (req) => (await req.getPart('f'))!.write(join(other, 'a')));
  await result(BODY);
  expect([readdirSync(other), read(other, 'a')]).toEqual([['a'], 'content']);
  await until(() => stored().length === 0);
});

test("a relative location lies in the application's temporary folder", async () => {
  const { result, app } = await serveUploads({ location: 'in/box' }, async (req) =>
    (await req.getPart('f'))!.write('a'),
  );
  await result(BODY);
  expect(read(app.servletContext.getAttribute<string>(ServletContext.TEMPDIR)!, 'in/box/a')).toBe('content');
});

test('a write that nobody awaits finishes, and its failure is logged', async () => {
  const { post, logged, stored, location } = await serveUploads({}, async (req) => {
    const part = (await req.getPart('f'))!;
    await failure(part.write('handled/a'));
    part.write('missing/a');
    part.write('a');
  });
  await post(BODY);
  await until(() => logged('error').length > 0 && stored().join() === 'a');
  expect([logged('error'), read(location, 'a')]).toEqual([['part.write failed, and nothing awaited it'], 'content']);
});

test('when the request ends, a pipe carries on and an unread stream is closed', async () => {
  const bytes = randomBytes(2_000_000);
  const copy = createWriteStream(join(folderWith(), 'copy'));
  let unread: Readable | undefined;
  const { result } = await serveUploads({}, async (req) => {
    const part = (await req.getPart('f'))!;
    unread = part.getInputStream();
    part.getInputStream().pipe(copy);
  });
  await result(form(file('f', bytes)));
  await until(() => copy.closed && unread?.closed);
  expect(readFileSync(copy.path).equals(bytes)).toBe(true);
});

test('temporary files go when the servlet throws', async () => {
  let during = 0;
  const server = await serveUploads({}, () => {
    during = server.stored().length;
    throw new Error('no');
  });
  expect([(await server.post(form(file('a', 'x'), file('b', Buffer.alloc(2_000_000))))).status, during]).toEqual([
    500, 2,
  ]);
  await until(() => server.stored().length === 0);
});

test('temporary files go when the client vanishes', async () => {
  const { port, stored, logged } = await serveUploads({}, () => {});
  const { socket } = await connect(port);
  socket.write(`POST /up HTTP/1.1\r\nHost: a\r\nContent-Type: ${TYPE}\r\nContent-Length: 99999\r\n\r\n`);
  socket.write(Buffer.concat([file('a', 'x'), file('b', 'unfinished')]));
  await until(() => stored().length === 2);
  socket.destroy();
  await until(() => stored().length === 0);
  expect(logged('error')).toEqual([]);
});

test('a location that cannot be used gives 500, and the log says why', async () => {
  const { post, logs } = await serveUploads({ location: join(folderWith({ file: '' }), 'file/up') }, () => {});
  expect((await post(BODY)).status).toBe(500);
  expect(logs.find((log) => log.level === 'error')?.fields.err.message).toMatch(/Cannot store the upload: ENOTDIR/);
});
