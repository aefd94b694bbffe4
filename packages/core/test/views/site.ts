import type { BootstrapOptions } from 'servletry';
import { folderWith, serve, servlet, type Handler } from '../support/serve';

/** An application whose /show runs `prepare`, and forwards to the parameter `view`, by default /page.eta. */
export async function site(files: Record<string, string>, prepare: Handler = () => {}, options: BootstrapOptions = {}) {
  const webRoot = options.webRoot ?? folderWith(files);
  const show = servlet('/show', async (req, resp) => {
    await prepare(req, resp);
    await req.getRequestDispatcher(req.getParameter('view') ?? '/page.eta')!.forward(req, resp);
  });
  const server = await serve({ ...options, webRoot, components: [show, ...(options.components ?? [])] });
  const lastError = () => server.logs.findLast((log) => log.level === 'error')?.fields.err;
  const render = async (query = '') => {
    const { text } = await server.request(`${options.contextPath ?? ''}/show?${query}`);
    expect(lastError()).toBeUndefined();
    return text;
  };
  return { ...server, webRoot, render, lastError };
}
