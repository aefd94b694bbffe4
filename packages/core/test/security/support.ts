import type { BootstrapOptions, HttpServletRequest, SecurityOptions } from 'servletry';
import { serve, servlet, type Sent } from '../support/serve';

const USERS = [
  { name: 'ada', password: 'pa:ss', roles: ['admin'] },
  { name: 'bob', password: 'pw', roles: ['user'] },
  { name: 'eve', password: 'pw', roles: [] },
  { name: 'zoë', password: 'pässwörd', roles: ['admin'] },
  { name: '山田', password: '秘密🔑', roles: ['admin'] },
];

export const realm = {
  authenticate: (name: string, password: string) =>
    USERS.find((user) => user.name === name && user.password === password) ?? null,
};

export const basic = (credentials: string, charset: BufferEncoding = 'utf8') => ({
  Authorization: `Basic ${Buffer.from(credentials, charset).toString('base64')}`,
});

export const as = (name: string) => basic(`${name}:${USERS.find((user) => user.name === name)!.password}`);

export const who = (req: HttpServletRequest) => `${req.getRemoteUser()} ${req.getAuthType()}`;

export const whoServlet = (pattern = '/*') => servlet(pattern, (req, resp) => resp.getWriter().print(who(req)));

export function serveBasic(security: SecurityOptions, options: BootstrapOptions = {}) {
  return serve({
    components: [whoServlet()],
    security: { login: { method: 'BASIC' }, realm, ...security },
    ...options,
  });
}

export const form = (body: string, headers = {}): Sent => ({
  method: 'POST',
  headers: { 'Content-Type': 'application/x-www-form-urlencoded', ...headers },
  body,
});

/** A client that keeps the session cookie. */
export function visitor({ request }: Awaited<ReturnType<typeof serve>>) {
  const self = {
    cookie: '',
    async request(path: string, sent: Sent = {}) {
      const answer = await request(path, { ...sent, headers: { Cookie: self.cookie, ...sent.headers } });
      self.cookie = answer.headers['set-cookie']?.at(-1)?.split(';')[0] ?? self.cookie;
      return answer;
    },
  };
  return self;
}
