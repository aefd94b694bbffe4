import cluster from 'node:cluster';
import { setTimeout as sleep } from 'node:timers/promises';
import { HealthServlet, WebServlet } from 'servletry';
import { RedisSessionStore } from 'servletry/redis';
import { runProbed } from './probe';
import { print, servlet } from './servlets';

@WebServlet('/health/*')
class Health extends HealthServlet {}

runProbed({
  components: [
    Health,
    servlet('/notes', (req, resp) => {
      const note = req.getParameter('note');
      if (note !== null) req.getSession().setAttribute(note, true);
      resp.setIntHeader('X-Instance', cluster.isWorker ? process.pid : req.getLocalPort());
      print(resp, JSON.stringify(req.getSession(false)?.getAttributeNames() ?? []));
    }),
    servlet('/slow', async (req, resp) => {
      print(resp, 'begun');
      if (req.getMethod() === 'GET') resp.flushBuffer();
      await sleep(300);
      resp.getWriter().print(' and finished');
    }),
    servlet('/origin', (req, resp) => {
      req.getSession();
      print(resp, `${req.getRemoteAddr()} ${req.getRequestURL()}`);
    }),
  ],
  trustProxy: 'loopback',
  // A busy disk can hold up an fsync for longer than the default allows.
  session: { store: new RedisSessionStore({ url: process.env.SOAK_REDIS_URL!, timeoutMs: 30_000 }) },
});
