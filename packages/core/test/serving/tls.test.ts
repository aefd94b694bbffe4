import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { connect as connectTls, createSecureContext } from 'node:tls';
import { createTestClient } from 'servletry/testing';
import { connect, defer, failedStart, folderWith, send, serve, servlet } from '../support/serve';
import { selfSigned } from './support/certificate';
import { gate } from './support/gate';
import { connectHttp2, sendSecurely, tls } from './support/secure';

const describing = servlet('/', (req, resp) => {
  req.getSession();
  resp.getWriter().print(`${req.getProtocol()} ${req.isSecure()} ${req.getRequestURL()}`);
});
const other = selfSigned('other');

async function secureSocket(port: number, ALPNProtocols?: string[]) {
  const socket = connectTls({ host: '127.0.0.1', port, ca: tls.cert, ALPNProtocols }).on('error', () => {});
  defer(() => socket.destroy());
  let received = '';
  socket.on('data', (chunk) => (received += chunk));
  const closed = new Promise<string>((resolve) => socket.on('close', () => resolve(received)));
  await once(socket, 'secureConnect');
  return { socket, closed };
}

describe.each([false, true])('HTTP/1.1 over TLS, with http2: %p', (http2) => {
  test('a request is secure, meets CONFIDENTIAL, and gets a Secure cookie', async () => {
    const security = { constraints: [{ urlPatterns: ['/*'], transportGuarantee: 'CONFIDENTIAL' as const }] };
    const { port, url } = await serve({ components: [describing], tls, http2, security });
    expect(url).toBe(`https://127.0.0.1:${port}`);
    const answer = await sendSecurely(port, '/a');
    expect(answer).toMatchObject({ status: 200, text: `HTTP/1.1 true ${url}/a` });
    expect(answer.headers['set-cookie'][0]).toContain('; Secure');
    const { socket } = await secureSocket(port, ['h2', 'http/1.1']);
    expect(socket.alpnProtocol).toBe(http2 ? 'h2' : 'http/1.1');

    const plain = await serve({ components: [describing], security: { ...security, redirectPort: port } });
    expect((await plain.request('/a?b')).headers.location).toBe(`${url}/a?b`);
  });

  test('the limits hold, for the handshake too, and plain HTTP harms nothing', async () => {
    const limits = { headerBytes: 1024, headersTimeoutMs: 1000 };
    const { port, logged } = await serve({ components: [describing], tls, http2, limits });
    await expect(send(port, '/')).rejects.toThrow();
    expect(await sendSecurely(port, '/', { headers: { Long: 'x'.repeat(1024) } })).toMatchObject({ status: 431 });
    const [noHandshake, slow] = [await connect(port), await secureSocket(port)];
    slow.socket.write('GET / HTTP/1.1\r\n');
    expect(await slow.closed).toContain('limits.headersTimeoutMs');
    expect(await noHandshake.closed).toBe('');
    expect(logged('error')).toEqual([]);
  });

  test('stop() waits for a running request, but not for a handshake that never comes', async () => {
    const waiting = gate();
    const { app, port } = await serve({ components: [waiting.type], tls, http2, shutdownGraceMs: 600_000 });
    const [noHandshake, idle, busy] = [await connect(port), await secureSocket(port), await secureSocket(port)];
    busy.socket.write('GET /wait HTTP/1.1\r\nHost: a\r\n\r\n');
    await waiting.reached();
    const stopping = app.stop();
    await Promise.all([noHandshake.closed, idle.closed]);
    waiting.open();
    expect(await busy.closed).toMatch(/Connection: close[^]*done$/);
    await stopping;
  });
});

test('CONFIDENTIAL is met over HTTP/2, whatever :scheme claims', async () => {
  const security = { constraints: [{ urlPatterns: ['/*'], transportGuarantee: 'CONFIDENTIAL' as const }] };
  const { port, url } = await serve({ components: [describing], tls, http2: true, security });
  const answer = await (await connectHttp2(port)).request('/a', { ':scheme': 'http' });
  expect(answer.text).toBe(`HTTP/2.0 true ${url}/a`);
  expect(answer.headers['set-cookie']![0]).toContain('; Secure');
});

test('a PKCS#12 key store and SNICallback serve as well', async () => {
  const cwd = folderWith({ 'all.pem': tls.key + tls.cert });
  const pfx = execFileSync('openssl', ['pkcs12', '-export', '-in', 'all.pem', '-passout', 'pass:changeit'], { cwd });
  const stored = await serve({ components: [describing], tls: { pfx, passphrase: 'changeit' } });
  expect((await sendSecurely(stored.port, '/')).status).toBe(200);
  expect((await failedStart({ tls: { pfx, passphrase: 'wrong' } })).message).toContain('"tls" cannot be used');

  const SNICallback = (_name: string, done: any) => done(null, createSecureContext(tls));
  const named = await serve({ components: [describing], tls: { SNICallback } });
  expect((await sendSecurely(named.port, '/', { servername: 'localhost' })).status).toBe(200);
});

test.each([false, true])('requestCert admits only known clients, with http2: %p', async (http2) => {
  const { port } = await serve({ components: [describing], tls: { ...tls, ca: other.cert, requestCert: true }, http2 });
  expect((await sendSecurely(port, '/', other)).status).toBe(200);
  await expect(sendSecurely(port, '/')).rejects.toThrow();
  await expect(sendSecurely(port, '/', tls)).rejects.toThrow();
});

test('the test client of an application with tls makes secure requests', async () => {
  const client = await createTestClient({ components: [describing], tls, http2: true, logger: false });
  defer(() => client.stop());
  expect(await (await client.get('/')).text()).toBe('HTTP/1.1 true https://localhost/');
});

test.each<[string, any, string]>([
  ['true', { tls: true }, '"tls" is not an object'],
  ['the key itself', { tls: tls.key }, '"tls" is not an object'],
  ['the bytes of the key', { tls: Buffer.from(tls.key) }, '"tls" is not an object'],
  ['no certificate', { tls: { key: tls.key } }, '"tls" needs both'],
  ['paths', { tls: { key: 'key.pem', cert: 'cert.pem' } }, '"key" of tls does not hold PEM'],
  ['a path for ca', { tls: { ...tls, ca: ['ca.pem'] } }, '"ca" of tls does not hold PEM'],
  ['a slip', { tls: { key: tls.key, cret: tls.cert } }, 'Did you mean "cert"?'],
  ["another's key", { tls: { ...tls, key: other.key } }, 'key values mismatch'],
  ['a bad version', { tls: { ...tls, minVersion: 'TLSv9' } }, '"tls" cannot be used'],
  ['http2 alone', { http2: true }, '"http2" is true, but "tls" is undefined'],
  ['http2 as text', { tls, http2: 'yes' }, '"http2" of bootstrap'],
])('%s fails the start, and no key is shown', async (_name, options, expected) => {
  const { message, problems } = await failedStart(options);
  expect([message, problems.length]).toEqual([expect.stringContaining(expected), 1]);
  expect(message).not.toContain('PRIVATE KEY');
});
