import type { ExpiredSessions, Logger, SessionChanges, SessionStoreConnection, StoredSession } from 'servletry';
import { fromFields, toFields } from 'servletry/internal';
import type { Channel } from './channel';
import { CREATE, DELETE, LOAD, PROBE, TAKE_EXPIRED, UPDATE, type Script } from './scripts';

/** One application's sessions in Redis. Each method is one script, and so atomic. */
export class RedisConnection implements SessionStoreConnection {
  /** @param base What all of the application's keys start with. */
  constructor(
    private readonly channel: Channel,
    private readonly base: string,
    private readonly logger: Logger,
  ) {}

  async load(id: string): Promise<StoredSession | null> {
    const fields = await this.run<string[]>(LOAD, [id]);
    return fields.length === 0 ? null : fromFields(id, pairsOf(fields));
  }

  async create(session: StoredSession): Promise<void> {
    await this.run(CREATE, [session.id, ...toFields(session).flat()]);
  }

  async update(id: string, changes: SessionChanges): Promise<boolean> {
    const args = [id, changes.id ?? ''];
    if (changes.maxInactiveInterval !== undefined) args.push('timeout', String(changes.maxInactiveInterval));
    for (const [key, text] of changes.values) args.push(key, text ?? '');
    return (await this.run(UPDATE, args)) === 1;
  }

  async delete(id: string): Promise<void> {
    await this.run(DELETE, [id]);
  }

  async takeExpired(): Promise<ExpiredSessions> {
    const [nextInMs, ...taken] = await this.run<[number, ...[string, string[]][]]>(TAKE_EXPIRED, []);
    const sessions = taken.flatMap(([id, fields]) => {
      try {
        return [fromFields(id, pairsOf(fields))];
      } catch (err) {
        this.logger.warn({ err }, 'An expired session could not be read, so its listeners were not told');
        return [];
      }
    });
    return { sessions, nextInMs: nextInMs < 0 ? null : nextInMs };
  }

  /** PING alone would pass on a replica, on a full server, and for a user who may not run scripts. */
  async ping(): Promise<void> {
    await this.run(PROBE, []);
  }

  async close(): Promise<void> {
    this.channel.close();
  }

  private run<T>(script: Script, args: readonly string[]): Promise<T> {
    return this.channel.run(script, `${this.base}expiry`, [this.base, ...args]) as Promise<T>;
  }
}

function* pairsOf(fields: readonly string[]): Iterable<[string, string | undefined]> {
  for (let i = 0; i < fields.length; i += 2) yield [fields[i]!, fields[i + 1]];
}
