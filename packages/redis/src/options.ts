import { aName, anInteger, check, checkOptions, isRecord, Problems, type Checks } from 'servletry/internal/support';
import { isCluster, type RedisClient, type RedisClusterClient, type RedisSentinelClient } from './clients';

/**
 * Options of `RedisSessionStore`. Give either `url` or `client`.
 * @typeParam Client For Sentinel or Cluster, `typeof` your client.
 */
export interface RedisSessionStoreOptions<Client = RedisClient> {
  /** Such as `redis://user:password@host:6379/0`, or `rediss://` for TLS. */
  url?: string;
  /** From `createClient`, `createSentinel` or `createCluster`. If it is connected already, closing it is left to you. */
  client?: Client;
  /** Starts every key, followed by the context path. Default `servletry:`. */
  prefix?: string;
  /** How long a request waits for Redis before it is answered with 503. Default 1000. */
  timeoutMs?: number;
}

export type AnyClientOptions = RedisSessionStoreOptions<RedisClient | RedisSentinelClient | RedisClusterClient>;

export type RedisSettings = AnyClientOptions & {
  prefix: string;
  timeoutMs: number;
  warnings: readonly string[];
};

const CHECKS: Checks<AnyClientOptions> = {
  // Checked below, by a message that does not show its password.
  url: check('a URL', () => true),
  client: check(
    'a client from createClient(), createSentinel() or createCluster() of the redis package',
    (value) => isRecord(value) && typeof value.sendCommand === 'function' && typeof value.isReady === 'boolean',
  ),
  prefix: aName,
  timeoutMs: anInteger(1, 2 ** 31 - 1),
};

export function resolveOptions(given: AnyClientOptions | undefined): RedisSettings {
  const problems = new Problems();
  const options = checkOptions('RedisSessionStore', typeof given === 'string' ? {} : given, CHECKS, problems);
  if (problems.errors.length === 0 && (options.url === undefined) === (options.client === undefined)) {
    const remedy = "Give exactly one, as in new RedisSessionStore({ url: 'redis://127.0.0.1:6379' }).";
    problems.add('INVALID_OPTION', 'RedisSessionStore needs either the option "url" or the option "client".', remedy);
  }
  if (options.url !== undefined && !isRedisUrl(options.url)) {
    const remedy = 'Give it a URL such as redis://host:6379/0, or rediss://host:6379/0 for TLS.';
    problems.add('INVALID_OPTION', 'The option "url" of RedisSessionStore is not a Redis URL.', remedy);
  } else if (options.url !== undefined) checkUrl(new URL(options.url), problems);
  checkKeyPrefix(options, problems);
  if (options.client && isCluster(options.client) && /^[^{]*\{}/.test(options.prefix ?? '')) {
    const message =
      'The option "prefix" of RedisSessionStore has an empty hash tag, which turns off those of its keys.';
    problems.add('INVALID_OPTION', message, 'Remove the "{}".');
  }
  problems.throwIfAny();
  return { prefix: 'servletry:', timeoutMs: 1000, ...options, warnings: problems.warnings };
}

function checkUrl({ protocol, username, password, search }: URL, problems: Problems): void {
  if (search !== '' && protocol !== 'unix:') {
    problems.warn('RedisSessionStore ignores the query of its URL. For further settings, pass a "client".');
  }
  try {
    decodeURIComponent(`${username}:${password}`);
  } catch {
    const message = 'The user name or password in the URL of RedisSessionStore has a "%" that starts no escape.';
    problems.add('INVALID_OPTION', message, 'Escape it with encodeURIComponent.');
  }
}

/** The scripts make their own keys, which a client's `keyPrefix` does not reach. */
function checkKeyPrefix({ client, prefix }: AnyClientOptions, problems: Problems): void {
  const { options, _keyPrefix } = (client ?? {}) as { options?: { keyPrefix?: unknown }; _keyPrefix?: unknown };
  const keyPrefix = String(options?.keyPrefix ?? _keyPrefix ?? '');
  if (keyPrefix === '' || prefix?.startsWith(keyPrefix)) return;
  const message = `The client's keyPrefix ${JSON.stringify(keyPrefix)} does not apply to the keys of RedisSessionStore.`;
  if (prefix !== undefined) return problems.warn(`${message} They start with ${JSON.stringify(prefix)}.`);
  // Applications that count on it to keep them apart would open each other's sessions.
  const remedy = 'Set the option "prefix": to the same text, or to "servletry:" to keep the sessions that are stored.';
  problems.add('INVALID_OPTION', message, remedy);
}

function isRedisUrl(url: unknown): boolean {
  if (typeof url !== 'string' || !URL.canParse(url)) return false;
  const { protocol, pathname } = new URL(url);
  return protocol === 'unix:' || (/^rediss?:$/.test(protocol) && /^\/?\d*$/.test(pathname));
}
