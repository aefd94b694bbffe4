import http from 'node:http';
import { defer, send, until } from '../../support/serve';

/** Keep-alive clients that each post without a pause until something fails. It resolves once all are under way. */
export async function busyClients(port: number, path: string) {
  const clients = Array.from({ length: 16 }, () => ({ answered: 0, agent: new http.Agent({ keepAlive: true }) }));
  const endings = clients.map(async (client) => {
    defer(() => client.agent.destroy());
    const post = () => send(port, path, { method: 'POST', body: 'x', agent: client.agent });
    try {
      while ((await post()).text === 'ok') client.answered++;
      return 'a wrong answer';
    } catch (error: any) {
      return error.code;
    }
  });
  await until(() => clients.every(({ answered }) => answered > 5));
  const ended = Promise.all(endings).then((errors) => ({
    errors: [...new Set(errors)],
    answered: clients.reduce((sum, { answered }) => sum + answered, 0),
  }));
  return { ended };
}
