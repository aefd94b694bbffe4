import { DeploymentError, type ServletContext, type SessionStore, type SessionStoreConnection } from 'servletry';
import { messageOf } from 'servletry/internal/support';
import { Channel } from './channel';
import { BorrowedLink, CONNECT_TIMEOUT_MS, OwnLink } from './link';
import { resolveOptions, type RedisSessionStoreOptions, type RedisSettings } from './options';
import { RedisConnection } from './redis-connection';

/** Answers that no amount of waiting will change. */
const MISCONFIGURED =
  /\b(WRONGPASS|NOAUTH|NOPERM)\b|ERR AUTH|DB index is out of range|unknown command|can't (run|access)|cluster mode|MOVED|non local key/;

/** Keeps sessions in Redis, where several processes can share them. Pass it as the option `session.store`. */
export class RedisSessionStore implements SessionStore {
  /** Truly private, so that logging the store cannot show a password. */
  readonly #settings: RedisSettings;

  constructor(options: RedisSessionStoreOptions) {
    this.#settings = resolveOptions(options);
  }

  /** The container calls this at start-up. An outage is logged and start-up goes on; a wrong password stops it. */
  async open(context: ServletContext): Promise<SessionStoreConnection> {
    const { url, client, prefix, timeoutMs, warnings } = this.#settings;
    const logger = context.getLogger();
    for (const warning of warnings) logger.warn({}, warning);
    const channel = new Channel(client ? new BorrowedLink(client) : new OwnLink(url!), timeoutMs, logger);
    const base = `${prefix}${context.getContextPath() || '/'}:`;
    const connection = new RedisConnection(channel, base, logger);
    try {
      await channel.ping(CONNECT_TIMEOUT_MS);
      await connection.ping();
    } catch (err) {
      if (MISCONFIGURED.test(messageOf(err))) {
        channel.close();
        const message = `RedisSessionStore was turned away. ${messageOf(err)}`;
        const remedy =
          'Check the user name, password and database number in its URL, and that the user may run scripts.';
        throw new DeploymentError([{ code: 'SESSION_STORE_UNUSABLE', message, remedy }], { cause: err });
      }
      logger.error({ err }, `${messageOf(err)}. Requests that use a session get 503 until it is back`);
    }
    return connection;
  }
}
