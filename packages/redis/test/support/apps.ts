import { RedisSessionStore, type RedisSessionStoreOptions } from 'servletry/redis';
import { startRedis, type RedisServer } from './redis-server';

/** Far more than a busy machine needs, for tests that are not about timeouts. */
export const PATIENT_MS = 10_000;

/** One redis-server for the file, in which each test has keys of its own. */
export function useRedis() {
  let server: RedisServer;
  let tests = 0;
  beforeAll(async () => void (server = await startRedis()));
  beforeEach(() => void tests++);
  afterAll(() => server.stop());
  const prefix = () => `test${tests}:`;
  return {
    server: () => server,
    prefix,
    keys: () => server.command<string[]>('KEYS', `${prefix()}*`),
    store: (options: RedisSessionStoreOptions = { url: server.url }) =>
      new RedisSessionStore({ prefix: prefix(), timeoutMs: PATIENT_MS, ...options }),
  };
}
