import { DeploymentError, type ServletContext, type SessionStore, type SessionStoreConnection } from 'servletry';
import { messageOf } from 'servletry/internal';
import { Channel } from './channel';
import { BorrowedLink, CONNECT_TIMEOUT_MS, OwnLink } from './link';
import { resolveOptions, type RedisSessionStoreOptions, type RedisSettings } from './options';
import { RedisConnection } from './redis-connection';

/** Answers that no amount of waiting will change. */
const MISCONFIGURED = /\b(WRONGPASS|NOAUTH|NOPERM)\b|ERR AUTH|DB index is out of range/;

/** Keeps sessions in Redis, where several processes can share them. Pass it as the option `session.store`. */
export class RedisSessionStore implements SessionStore {
  /** Truly private, so that logging the store cannot show a password. */
  readonly #settings: RedisSettings;

  constructor(options: RedisSessionStoreOptions) {
    this.#settings = resolveOptions(options);
  }

  /** The container calls this at start-up. An outage is logged and start-up goes on; a wrong password stops it. */
  async open(context: ServletContext): Promise<SessionStoreConnection> {
    const { url, client, prefix, timeoutMs } = this.#settings;
    const logger = context.getLogger();
    const channel = new Channel(client ? new BorrowedLink(client) : new OwnLink(url!), timeoutMs, logger);
    try {
      await channel.ping(CONNECT_TIMEOUT_MS);
    } catch (err) {
      if (MISCONFIGURED.test(messageOf(err))) {
        channel.close();
        const message = `RedisSessionStore was turned away. ${messageOf(err)}`;
        const remedy = 'Check the user name, password and database number in its URL.';
        throw new DeploymentError([{ code: 'SESSION_STORE_UNUSABLE', message, remedy }], { cause: err });
      }
      logger.error({ err }, `${messageOf(err)}. Requests that use a session get 503 until it is back`);
    }
    return new RedisConnection(channel, `${prefix}${context.getContextPath() || '/'}:`, logger);
  }
}
