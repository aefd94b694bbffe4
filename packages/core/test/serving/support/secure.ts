import { once } from 'node:events';
import http2 from 'node:http2';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import type { BootstrapOptions } from 'servletry';
import { defer, serve } from '../../support/serve';
import { selfSigned } from './certificate';

export const tls = selfSigned();

/** One request over HTTP/1.1 and TLS. */
export async function sendSecurely(port: number, path: string, options: https.RequestOptions = {}) {
  const request = https.get({ host: '127.0.0.1', port, path, ca: tls.cert, agent: false, ...options });
  const [response] = await once(request, 'response');
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}

export async function connectHttp2(port: number) {
  const session = http2.connect(`https://127.0.0.1:${port}`, { ca: tls.cert, maxSendHeaderBlockLength: 2 ** 20 });
  defer(() => session.destroy());
  const closed = new Promise((resolve) => session.on('error', () => {}).on('close', resolve));
  await once(session, 'remoteSettings');

  /** Begins a request. The body is the caller's to write, unless the method is GET or HEAD. */
  const open = (path: string, headers: http2.OutgoingHttpHeaders = {}, options?: http2.ClientSessionRequestOptions) => {
    const stream = session.request({ ':path': path, ...headers }, options);
    const chunks: Buffer[] = [];
    let head: http2.IncomingHttpHeaders & http2.IncomingHttpStatusHeader = {};
    let trailers = {};
    stream.on('response', (fields) => (head = fields)).on('trailers', (fields) => (trailers = fields));
    stream.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', () => {});
    const answer = new Promise((resolve) => stream.on('close', resolve)).then(() => {
      const text = Buffer.concat(chunks).toString();
      return { status: head[':status'], headers: head, text, trailers, reset: stream.rstCode !== 0 };
    });
    return { stream, answer };
  };
  const request = (path: string, headers?: http2.OutgoingHttpHeaders, body?: string | Buffer) => {
    const { stream, answer } = open(path, body === undefined ? headers : { ':method': 'POST', ...headers });
    if (body !== undefined) stream.end(body);
    return answer;
  };
  return { session, closed, open, request };
}

/** Starts an application with HTTP/2, and connects to it. */
export async function serveHttp2(options: BootstrapOptions) {
  const served = await serve({ tls, http2: true, ...options });
  return { ...served, ...(await connectHttp2(served.port)) };
}
