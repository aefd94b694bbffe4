import { connect, serve, servlet } from '../support/serve';

const get = (path: string) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`;
const failing = servlet('/report', (_req, resp) => {
  resp.getWriter().print('first row');
  resp.flushBuffer();
  throw new Error('the second row is broken');
});
const slow = servlet('/slow', () => new Promise((resolve) => setTimeout(resolve, 20)));

test.each([
  ['alone', get('/report')],
  ['behind a pipelined request', get('/slow') + get('/report')],
])('what was flushed before a failure reaches the client, %s', async (_, requests) => {
  const { port } = await serve({ components: [failing, slow] });
  const { socket, closed } = await connect(port);
  socket.write(requests);
  expect(await closed).toMatch(/first row\r\n$/);
});
