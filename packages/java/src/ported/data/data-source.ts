import { PostConstruct } from 'servletry';
import { DriverManagerDataSource, type Connection } from 'servletry/data';
import { chosenAddress, type DatabaseAddress } from './address';
import { fill } from './scripts';

/** Stands for any pool of Java's. It honours `DATABASE_URL`, and fills an empty database. */
export class JavaDataSource extends DriverManagerDataSource {
  readonly #given: DatabaseAddress = {};
  #scripts: string[] | undefined;

  constructor(url?: string, username?: string, password?: string) {
    super();
    this.#change({ url, username, password });
  }

  override setUrl(url: string): void {
    this.#change({ url });
  }

  override setUsername(username: string): void {
    this.#change({ username });
  }

  override setPassword(password: string): void {
    this.#change({ password });
  }

  /** A script of the class path, in place of `schema.sql` and `data.sql`. */
  addScript(...names: string[]): this {
    (this.#scripts ??= []).push(...names);
    return this;
  }

  /** `HikariDataSource(config)` */
  copy(): JavaDataSource {
    return new JavaDataSource(this.#given.url, this.#given.username, this.#given.password);
  }

  override async getConnection(): Promise<Connection> {
    await this.prepare();
    return super.getConnection();
  }

  /** Runs by itself for a bean, and before a connection. */
  async prepare(): Promise<void> {
    const { url } = chosenAddress(this.#given);
    if (url) await fill(this, url, this.#scripts);
  }

  #change(change: DatabaseAddress): void {
    const { url, username, password } = chosenAddress(Object.assign(this.#given, change));
    super.setUrl(url ?? '');
    super.setUsername(username ?? '');
    super.setPassword(password ?? '');
  }
}
PostConstruct(JavaDataSource.prototype, 'prepare');

/** `DriverManager.getConnection`. It honours `DATABASE_URL`, and fills an empty database. */
export async function connect(
  url: string,
  user?: string | ReadonlyMap<unknown, unknown> | null,
  password?: string | null,
): Promise<Connection> {
  if (typeof user !== 'object' || user === null)
    return new JavaDataSource(url, user ?? undefined, password ?? undefined).getConnection();
  const properties = user as ReadonlyMap<string, string>;
  if (chosenAddress({ url }).url !== url) return connect(url, properties.get('user'), properties.get('password'));
  const query = [...properties].map((pair) => pair.map(encodeURIComponent).join('=')).join('&');
  return connect(`${url}${url.includes('?') ? '&' : '?'}${query}`);
}

const named = new Map<string, JavaDataSource>();

export function dataSourceNamed(given: string): JavaDataSource {
  const name = given.replace(/^java:\/?(comp\/env\/)?/, '');
  if (!named.has(name)) named.set(name, new JavaDataSource());
  return named.get(name)!;
}

/** JNDI, as far as it finds the data sources of `javaDatabase`. */
export class InitialContext {
  lookup(name: string): unknown {
    return /^java:\/?comp(\/env)?\/?$|^env$/.test(name) ? this : dataSourceNamed(name);
  }
}
