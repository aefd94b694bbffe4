import { connect, until } from '../support/serve';
import { field, file, form, serveUploads, TYPE } from './form';

const x = (length: number) => 'x'.repeat(length);
const CHUNKED = { 'Transfer-Encoding': 'chunked' };
const oneFile = (extra: number) => form(file('f', x(100 + extra)));
const size = oneFile(0).length;

test.each([
  ['maxFileSize', { maxFileSize: 100 }, {}, oneFile],
  ['maxRequestSize', { maxRequestSize: size }, { uploadBytes: 1 }, oneFile],
  ['uploadBytes', {}, { uploadBytes: size }, oneFile],
  ['parts', {}, { parts: 3 }, (extra: number) => form(...Array(3 + extra).fill(file('f', 'x')))],
  [
    'bodyBytes',
    {},
    { bodyBytes: 10 },
    (extra: number) => form(file('f', x(99)), field('a', x(5)), field('b', x(5 + extra))),
  ],
])('%s takes exactly its value, and refuses one more by name', async (name, config, limits, body) => {
  const { post, stored } = await serveUploads(config, () => {}, { limits });
  for (const headers of [{}, CHUNKED]) {
    expect((await post(body(0), headers)).status).toBe(200);
    const refused = await post(body(1), headers);
    expect(refused.status).toBe(413);
    expect(refused.text).toContain(name);
    await until(() => stored().length === 0);
  }
});

test('a declared length that is too large is refused without asking for the body', async () => {
  const { port } = await serveUploads({ maxRequestSize: 100 }, () => {});
  const { socket, received } = await connect(port);
  socket.write(
    `POST /up HTTP/1.1\r\nHost: a\r\nContent-Type: ${TYPE}\r\nContent-Length: 101\r\nExpect: 100-continue\r\n\r\n`,
  );
  await until(() => received().includes('\r\n\r\n'));
  expect(received()).toMatch(/^HTTP\/1.1 413/);
});

test('a client that is still sending can read the 413', async () => {
  const { post } = await serveUploads({ maxFileSize: 1000 }, () => {});
  const answer = await post(form(file('f', Buffer.alloc(8_000_000))), { Connection: 'keep-alive' });
  expect([answer.status, answer.complete]).toEqual([413, true]);
});

test('a file goes to disk only past the threshold', async () => {
  const server = await serveUploads({ fileSizeThreshold: 10 }, (): number => server.stored().length);
  expect(await server.result(form(file('a', x(10)), file('b', x(11)), field('c', x(11))))).toBe(1);
});

test('files under the threshold go to disk once they hold 16 MiB together', async () => {
  const content = Buffer.alloc(4 * 1024 * 1024);
  const server = await serveUploads({ fileSizeThreshold: content.length }, (): number => server.stored().length);
  expect(await server.result(form(...Array(6).fill(file('f', content))))).toBe(2);
});
