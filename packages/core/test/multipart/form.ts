import { readdirSync } from 'node:fs';
import { MultipartConfig, type BootstrapOptions, type MultipartConfigOptions } from 'servletry';
import { folderWith, serve, servlet, type Handler } from '../support/serve';

export const TYPE = 'multipart/form-data; boundary=B';

export type Content = string | Buffer;

export const part = (headers: string, content: Content) =>
  Buffer.concat([Buffer.from(`--B\r\n${headers}\r\n\r\n`), Buffer.from(content), Buffer.from('\r\n')]);
export const field = (name: string, value: Content) => part(`Content-Disposition: form-data; name="${name}"`, value);
export const file = (name: string, content: Content, fileName = 'a.bin') =>
  part(`Content-Disposition: form-data; name="${name}"; filename="${fileName}"`, content);
export const form = (...parts: Buffer[]) => Buffer.concat([...parts, Buffer.from('--B--\r\n')]);

/** An upload servlet at /up, whose handler's result is the JSON answer. */
export async function serveUploads(config: MultipartConfigOptions, handler: Handler, options: BootstrapOptions = {}) {
  const location = config.location ?? folderWith();
  const Uploads = servlet('/up', async (req, resp) => {
    await req.getParts();
    resp.getWriter().print(JSON.stringify((await handler(req, resp)) ?? null));
  });
  MultipartConfig({ ...config, location })(Uploads);
  const server = await serve({ ...options, components: [Uploads, ...(options.components ?? [])] });
  const post = (body: Content, headers = {}) =>
    server.request('/up', { method: 'POST', headers: { 'Content-Type': TYPE, ...headers }, body });
  const result = async (body: Content, headers = {}) => {
    const answer = await post(body, headers);
    expect([answer.status, server.logged('error')]).toEqual([200, []]);
    return JSON.parse(answer.text);
  };
  return { ...server, location, post, result, stored: () => readdirSync(location).sort() };
}
