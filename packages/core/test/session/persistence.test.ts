import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Serializable, WebListener } from 'servletry';
import { getSessionNote } from '../../src/session/notes';
import { failedStart, folderWith } from '../support/serve';
import { describeSessionContract } from './support/contract';
import { expectVersion1, FIXTURE_CREATED, FIXTURE_ID } from './support/version-1';
import { sessionApp, Visitor } from './support/visitor';

const FIXTURE = readFileSync(join(__dirname, 'fixtures/version-1.jsonl'), 'utf8');
const fileWith = (content: string) => join(folderWith({ sessions: content }), 'sessions');
const start = (persistTo: string) => sessionApp({ session: { persistTo } });

describe('the contract of every store', () => describeSessionContract(() => ({ persistTo: fileWith('') })));

test('sessions outlast a restart, and their values are told', async () => {
  const calls: string[] = [];
  @Serializable('persistence.Cart')
  class Cart {
    items = ['tea'];
    sessionWillPassivate() {
      calls.push('passivate');
      this.items.push('packed');
    }
    sessionDidActivate() {
      calls.push(`activate ${this.items}`);
    }
  }
  const folder = join(folderWith(), 'made/on/demand');
  const file = join(folder, 'sessions');
  const first = await start(file);
  const visitor = new Visitor(first);
  await visitor.set('cart', new Cart());
  await visitor.use((session) => session.setMaxInactiveInterval(600));
  await first.app.stop();
  expect([readdirSync(folder), statSync(file).mode & 0o777, first.destroyed()]).toEqual([['sessions'], 0o600, []]);

  const second = await start(file);
  expect([calls, second.events, existsSync(file)]).toEqual([['passivate', 'activate tea,packed'], [], false]);
  expect((await visitor.at(second).attributes())!.cart).toBeInstanceOf(Cart);
  expect(await visitor.at(second).use((session) => session.getMaxInactiveInterval())).toBe(600);
});

test('format version 1 is read, and written back the same', async () => {
  const file = fileWith(FIXTURE);
  const app = await start(file);
  expect(app.destroyed()).toEqual(['destroyed [stale]']);
  const visitor = new Visitor(app, FIXTURE_ID);
  expectVersion1(await visitor.attributes());
  expect(await visitor.use((session) => [session.getCreationTime(), getSessionNote(session, 'fixture')])).toEqual([
    FIXTURE_CREATED,
    { name: 'ann' },
  ]);
  await app.app.stop();
  const liveSession = (text: string) => text.split('\n')[1]!.replace(/"accessed":"\d+"/, '');
  expect(liveSession(readFileSync(file, 'utf8'))).toBe(liveSession(FIXTURE));
});

test('a value that could not be stored fails at setAttribute', async () => {
  const visitor = new Visitor(await start(fileWith('')));
  await expect(visitor.set('job', { run() {} })).rejects.toThrow('"job" cannot be stored: value.run is a function');
  expect(await visitor.attributes()).toEqual({});
});

test('a value that was spoilt in place is logged, and the rest is kept', async () => {
  const file = fileWith('');
  const first = await start(file);
  const visitor = new Visitor(first);
  await visitor.set('user', 'ann');
  await visitor.set('jobs', []);
  await visitor.use((session) => session.getAttribute<unknown[]>('jobs')!.push(() => {}));
  await first.app.stop();
  expect(first.logged('error')).toEqual([expect.stringContaining('"jobs" cannot be stored')]);
  expect(await visitor.at(await start(file)).attributes()).toEqual({ user: 'ann' });
});

test('a value of an unknown class throws when read, and is kept for a release that knows it', async () => {
  const file = fileWith(FIXTURE.replace('fixture.Line', 'fixture.Gone'));
  const app = await start(file);
  const visitor = new Visitor(app, FIXTURE_ID);
  await expect(visitor.use((session) => session.getAttribute('cart'))).rejects.toThrow(/"cart".*fixture\.Gone/);
  expect(await visitor.use((session) => session.getAttribute('a:b'))).toBe(true);
  await app.app.stop();
  expect(readFileSync(file, 'utf8')).toContain('fixture.Gone');
});

test.each([
  ['cut inside a line', FIXTURE.slice(0, -20), 'line 3'],
  ['cut between lines', FIXTURE.split('\n').slice(0, 2).join('\n'), '1 of 2 sessions'],
  ['of a later version', FIXTURE.replace('"version":"1"', '"version":"2"'), "version '2'"],
  ['of something else', '{"name":"my-app"}', 'no session file'],
])('a file %s stops start-up, and is left as it is', async (_, content, reason) => {
  const persistTo = fileWith(content);
  const { problems } = await failedStart({ session: { persistTo } });
  expect(problems).toMatchObject([{ code: 'SESSION_FILE_UNUSABLE', message: expect.stringContaining(reason) }]);
  expect(readFileSync(persistTo, 'utf8')).toBe(content);
});

test('a start that fails loses no session, whether or not it had read the file', async () => {
  @WebListener()
  class Broken {
    contextInitialized() {
      throw new Error('no database');
    }
  }
  const persistTo = fileWith(FIXTURE);
  await expect(sessionApp({ components: [Broken], session: { persistTo } })).rejects.toThrow();
  await failedStart({ port: (await sessionApp()).port, session: { persistTo } });
  expectVersion1(await new Visitor(await start(persistTo), FIXTURE_ID).attributes());
});

test('a file that cannot be written is logged, and leaves no draft behind', async () => {
  const folder = folderWith();
  const app = await start(join(folder, 'sessions'));
  await new Visitor(app).set('a', 1);
  mkdirSync(join(folder, 'sessions'));
  writeFileSync(join(folder, 'sessions/in-the-way'), '');
  await app.app.stop();
  expect([app.logged('error'), readdirSync(folder)]).toEqual([[expect.stringContaining('are lost')], ['sessions']]);
});

test('a class that is marked after the file was read gets its instances back', async () => {
  const path = fileWith('');
  const first = await start(path);
  const visitor = new Visitor(first);
  await visitor.set('list', 'placeholder');
  await first.app.stop();
  const stored = JSON.stringify(JSON.stringify(['Instance', 'persistence.Late', { items: 2 }]));
  writeFileSync(path, readFileSync(path, 'utf8').replace(JSON.stringify('"placeholder"'), stored));
  const second = visitor.at(await start(path));
  await expect(second.attributes()).rejects.toThrow(/cannot be read/);
  @Serializable('persistence.Late')
  class Late {}
  expect((await second.attributes())!.list).toStrictEqual(Object.assign(new Late(), { items: 2 }));
});
