import { MultipartConfig } from 'servletry';
import { CompressionFilter } from 'servletry/filters';
import { RedisSessionStore } from 'servletry/redis';
import { BookResource, OrderController } from './controllers';
import { runProbed } from './probe';
import { print, servlet } from './servlets';
import { tryStart } from './trials';

const { SOAK_REDIS_URL } = process.env;

const read = servlet('/read/*', (req, resp) => {
  const parameters = [...req.getParameterMap().keys()].map((name) => req.getParameterValues(name));
  const headers = req.getHeaderNames().map((name) => req.getHeaders(name));
  const rest = [req.getPathInfo(), req.getRequestURL(), req.getCookies(), req.getLocales(), req.getSession(false)];
  print(resp, JSON.stringify([parameters, headers, rest, req.getCharacterEncoding(), req.getServerPort()]).length);
});

const upload = servlet('/upload', async (req, resp) => {
  const parts = await req.getParts();
  const heads = parts.map((part) => [part.getName(), part.getSubmittedFileName(), part.getHeaderNames()]);
  print(resp, JSON.stringify([heads, [...req.getParameterMap()]]).length);
});
MultipartConfig({ fileSizeThreshold: 1024 })(upload);

runProbed(
  {
    components: [
      read,
      upload,
      servlet('/text', async (req, resp) => print(resp, (await req.text()).length)),
      servlet('/bytes', async (req, resp) => print(resp, (await req.bytes()).length)),
      servlet('/json', async (req, resp) => print(resp, typeof (await req.json()))),
      servlet('/lines', async (req, resp) => {
        let length = 0;
        for await (const line of req.getReader()) length += line.length;
        print(resp, length);
      }),
      servlet('/loop', (req, resp) => req.getRequestDispatcher('/loop')?.forward(req, resp)),
      servlet('/session', (req, resp) => {
        const session = req.getSession();
        const names = session.getAttributeNames();
        const values = names.map((name) => session.getAttribute(name));
        session.setAttribute('values', values);
        print(resp, `${names.length} ${req.getRemoteUser()} ${req.isUserInRole('admin')}`);
      }),
      OrderController,
      BookResource,
    ],
    filters: [{ filter: new CompressionFilter(), urlPatterns: '/small.txt' }],
    security: { realm: { authenticate: () => null } },
    session: SOAK_REDIS_URL ? { store: new RedisSessionStore({ url: SOAK_REDIS_URL, timeoutMs: 30_000 }) } : {},
  },
  { tryStart },
);
