import {
  DeploymentError,
  type Logger,
  type ServletContext,
  type SessionStore,
  type SessionStoreConnection,
} from 'servletry';
import { messageOf } from 'servletry/internal/support';
import { Channel } from './channel';
import { isCluster, isSentinel } from './clients';
import { ClusterConnection, SHARDS } from './cluster-connection';
import { Group } from './group-link';
import { BorrowedLink, CONNECT_TIMEOUT_MS, OwnLink } from './link';
import { resolveOptions, type AnyClientOptions, type RedisSettings } from './options';
import { RedisConnection } from './redis-connection';

/** Answers that no amount of waiting will change. */
const MISCONFIGURED =
  /\b(WRONGPASS|NOAUTH|NOPERM)\b|ERR AUTH|DB index is out of range|unknown command|can't (run|access)|cluster mode|MOVED|non local key|No such master|cluster support disabled/;

/** Keeps sessions in Redis, where several processes can share them. Pass it as the option `session.store`. */
export class RedisSessionStore implements SessionStore {
  /** Truly private, so that logging the store cannot show a password. */
  readonly #settings: RedisSettings;

  constructor(options: AnyClientOptions) {
    this.#settings = resolveOptions(options);
  }

  /** The container calls this at start-up. An outage is logged and start-up goes on; a wrong password stops it. */
  async open(context: ServletContext): Promise<SessionStoreConnection> {
    const logger = context.getLogger();
    for (const warning of this.#settings.warnings) logger.warn({}, warning);
    const [connection, channel] = this.#connect(`${context.getContextPath() || '/'}:`, logger);
    try {
      await channel.ping(CONNECT_TIMEOUT_MS);
      await connection.ping();
    } catch (err) {
      if (MISCONFIGURED.test(messageOf(err))) {
        await connection.close();
        const message = `RedisSessionStore was turned away. ${messageOf(err)}`;
        const remedy = /cluster mode|MOVED|non local key/.test(messageOf(err))
          ? 'For Redis Cluster, pass the option "client", from createCluster() of the redis package.'
          : 'Check the user name, password and database number in its URL, and that the user may run scripts.';
        throw new DeploymentError([{ code: 'SESSION_STORE_UNUSABLE', message, remedy }], { cause: err });
      }
      logger.error({ err }, `${messageOf(err)}. Requests that use a session get 503 until it is back`);
    }
    return connection;
  }

  /** @returns the connection, and a channel on which to wait for the first answer */
  #connect(scope: string, logger: Logger): [SessionStoreConnection, Channel] {
    const { url, client, prefix, timeoutMs } = this.#settings;
    if (!client || !isCluster(client)) {
      const link = !client
        ? new OwnLink(url!)
        : isSentinel(client)
          ? new Group(client).link('')
          : new BorrowedLink(client);
      const channel = new Channel(link, timeoutMs, logger);
      return [new RedisConnection(channel, prefix + scope, logger), channel];
    }
    const group = new Group(client);
    // Each shard has its own channel, since one primary may hang while the others answer.
    const channelFor = (key: string, slot?: number): Channel =>
      new Channel(group.link(key, slot), timeoutMs, logger, true);
    const bases = SHARDS.map(([tag]) => `${prefix}{${tag}}:${scope}`);
    const channels = SHARDS.map(([, slot], index) => channelFor(`${bases[index]}expiry`, slot));
    const shards = channels.map((channel, index) => new RedisConnection(channel, bases[index]!, logger, true));
    const imported = async (id: string, into: RedisConnection): Promise<void> => {
      const key = `${prefix}${scope}session:${id}`;
      const source = channelFor(key);
      await into.adopt(id, key, source).finally(() => source.abandon());
    };
    return [new ClusterConnection(shards, imported), channels[0]!];
  }
}
