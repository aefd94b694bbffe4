import type { X509Certificate } from 'node:crypto';
import { serve, servlet } from '../support/serve';
import { selfSigned } from './support/certificate';
import { sendSecurely, serveHttp2, tls } from './support/secure';

const describing = servlet('/', (req, resp) => {
  const values = ['secure_protocol', 'cipher_suite', 'key_size'].map((name) =>
    req.getAttribute(`jakarta.servlet.request.${name}`),
  );
  const chain = req.getAttribute<X509Certificate[]>('javax.servlet.request.X509Certificate');
  resp.getWriter().print(JSON.stringify([...values, chain?.map(({ subject }) => subject)]));
});

test('the attributes describe the cipher, and only a certificate that was verified', async () => {
  const [known, stranger] = [selfSigned('known'), selfSigned('known')];
  const { port } = await serve({
    components: [describing],
    tls: { ...tls, ca: known.cert, requestCert: true, rejectUnauthorized: false },
  });
  const seen = async (client: object) =>
    JSON.parse((await sendSecurely(port, '/', { ...client, ciphers: 'TLS_AES_128_GCM_SHA256' })).text);
  expect(await seen(known)).toEqual(['TLSv1.3', 'TLS_AES_128_GCM_SHA256', 128, ['CN=known']]);
  expect([(await seen(stranger))[3], (await seen({}))[3]]).toEqual([null, null]);
});

test('HTTP/2 has them too, and plain HTTP has none', async () => {
  const { request } = await serveHttp2({ components: [describing] });
  expect(JSON.parse((await request('/')).text)).toEqual(['TLSv1.3', 'TLS_AES_256_GCM_SHA384', 256, null]);
  const plain = await serve({ components: [describing] });
  expect((await plain.request('/')).text).toBe('[null,null,null,null]');
});
