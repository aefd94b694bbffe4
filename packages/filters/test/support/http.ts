import { readdirSync } from 'node:fs';
import http from 'node:http';
import { brotliDecompressSync, createBrotliDecompress, createGunzip, gunzipSync } from 'node:zlib';
import { ServletContext, type Application, type BootstrapOptions } from 'servletry';
import { defer, serve, servlet, type Answer, type Handler } from '../../../core/test/support/serve';

export * from '../../../core/test/support/serve';

/** An application of these filters, with a servlet for each URL pattern. */
export function serveWith(
  filters: BootstrapOptions['filters'],
  handlers: Handler | Record<string, Handler>,
  { components = [], ...options }: BootstrapOptions = {},
) {
  const servlets = Object.entries(typeof handlers === 'function' ? { '/': handlers } : handlers).map(
    ([pattern, handler]) => servlet({ name: `at ${pattern}`, urlPatterns: [pattern], asyncSupported: true }, handler),
  );
  return serve({ filters, components: [...components, ...servlets], ...options });
}

export const writes =
  (type: string, body: string | Uint8Array, headers: Record<string, string> = {}): Handler =>
  (_req, resp) => {
    resp.setContentType(type);
    for (const [name, value] of Object.entries(headers)) resp.setHeader(name, value);
    if (typeof body === 'string') resp.getWriter().print(body);
    else resp.getOutputStream().write(body);
  };

export const accepting = (coding: string, headers = {}) => ({ headers: { 'accept-encoding': coding, ...headers } });

export function decoded({ bytes, headers }: Answer) {
  const coding = headers['content-encoding'];
  return coding === 'gzip' ? gunzipSync(bytes) : coding === 'br' ? brotliDecompressSync(bytes) : bytes;
}

export function temporaryFiles(app: Application) {
  return readdirSync(app.servletContext.getAttribute<string>(ServletContext.TEMPDIR)!);
}

/** A response that is read, and decoded, as it arrives. */
export function follow(port: number, path: string, headers = {}) {
  return new Promise<{ response: http.IncomingMessage; text(): string }>((resolve, reject) => {
    const request = http.get({ host: '127.0.0.1', port, path, headers, agent: false }, (response) => {
      const coding = response.headers['content-encoding'];
      const plain = coding ? response.pipe(coding === 'br' ? createBrotliDecompress() : createGunzip()) : response;
      let text = '';
      response.on('error', () => {});
      plain.on('data', (chunk) => (text += chunk)).on('error', () => {});
      resolve({ response, text: () => text });
    });
    request.on('error', reject);
    defer(() => request.destroy());
  });
}

/** A promise that the test resolves. */
export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

export function multipart(fields: Record<string, string>, headers = {}) {
  const parts = Object.entries(fields).map(([name, value]) => {
    const file = name === 'file' ? '; filename="a.txt"' : '';
    return `--edge\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n${value}\r\n`;
  });
  return post('multipart/form-data; boundary=edge', `${parts.join('')}--edge--\r\n`, headers);
}

export const form = (body: string, headers = {}) => post('application/x-www-form-urlencoded', body, headers);

export const post = (type: string, body: string | Uint8Array, headers = {}) => ({
  method: 'POST',
  headers: { 'content-type': type, ...headers },
  body,
});
