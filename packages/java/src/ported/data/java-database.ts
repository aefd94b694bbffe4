import { PreDestroy, type Provider } from 'servletry';
import { database, DataSource, JdbcTemplate, NamedParameterJdbcTemplate } from 'servletry/data';
import { chosenAddress, type DatabaseAddress } from './address';
import { dataSourceNamed, JavaDataSource } from './data-source';
import { EntitySession, useManager } from './entity-session';
import { JdbcClient } from './jdbc-support';
import { typeorm } from './orm';
import { defaults, forgetFillings, isEmpty, readScripts, runScripts } from './scripts';
import type { EntityManager } from 'typeorm';

/** Options of `javaDatabase`. `DATABASE_URL` replaces the address. */
export interface JavaDatabaseOptions extends DatabaseAddress {
  /** Its names in JNDI, and as a bean. */
  names?: readonly string[];
  /** Files of the class path, which fill a database that has no table. Default: `schema.sql` and `data.sql`. */
  scripts?: readonly string[];
  /** With these, the start connects, and fails if it cannot. */
  entities?: readonly object[];
  /** Makes the entities' tables in a database that has none, unless a script does. Existing tables are never changed. */
  createTables?: boolean;
  /** Which of `DataSource`, `JdbcTemplate` and `NamedParameterJdbcTemplate` to provide by class. Default: none. */
  provide?: readonly object[];
}

class Filled {
  stop(): void {
    forgetFillings();
  }
}
PreDestroy(Filled.prototype, 'stop');

/** The providers for the database of a ported application. */
export function javaDatabase(options: JavaDatabaseOptions): Provider[] {
  const { names = [], scripts, entities = [], provide = [] } = options;
  if (scripts) defaults.scripts = scripts;
  const [dataSource = new JavaDataSource(), ...aliases] = names.map(dataSourceNamed);
  for (const one of [dataSource, ...aliases]) {
    one.setUrl(options.url ?? '');
    one.setUsername(options.username ?? '');
    one.setPassword(options.password ?? '');
  }
  if (entities.length > 0) return withEntities(options);
  const values = new Map<Provider['provide'], object>([
    [DataSource, dataSource],
    [JdbcTemplate, new JdbcTemplate(dataSource)],
    [NamedParameterJdbcTemplate, new NamedParameterJdbcTemplate(dataSource)],
  ]);
  return [
    { provide: Symbol('the filled database'), useFactory: () => dataSource.prepare().then(() => new Filled()) },
    { provide: JdbcClient, useValue: new JdbcClient(dataSource) },
    ...names.map((name) => ({ provide: name, useValue: dataSource })),
    ...[...values]
      .filter(([type]) => provide.includes(type as object))
      .map(([type, useValue]) => ({ provide: type, useValue })),
  ];
}

/** Hibernate does not quote a table's name, so PostgreSQL has it in small letters. */
function namingFor(url: string): object {
  const namingStrategy = new (typeorm().DefaultNamingStrategy)();
  namingStrategy.tableName = (name, given) => (given ?? name).toLowerCase();
  return /^(jdbc:)?postgres/i.test(url) ? { namingStrategy } : {};
}

function withEntities(options: JavaDatabaseOptions): Provider[] {
  const { url = '', username, password } = chosenAddress(options);
  const open = async (dataSource: DataSource, manager: EntityManager): Promise<EntitySession> => {
    const scripts = readScripts(defaults.scripts);
    if (await isEmpty(dataSource, url)) {
      if (options.createTables && !scripts.some((script) => /\bcreate\s+table\b/i.test(script)))
        await manager.connection.synchronize();
      await runScripts(dataSource, url, scripts);
    }
    return useManager(manager);
  };
  const login = { ...(username && { username }), ...(password && { password }) };
  return [
    // The entities are made by EntitySession. TypeORM refuses a class whose constructor starts a list.
    ...database({ url, ...login, entities: options.entities, entitySkipConstructor: true, ...namingFor(url) }),
    { provide: JdbcClient, useFactory: (given: DataSource) => new JdbcClient(given), inject: [DataSource] },
    { provide: EntitySession, useFactory: open, inject: [DataSource, typeorm().EntityManager] },
    ...(options.names ?? []).map((name) => ({
      provide: name,
      useFactory: (given: DataSource) => given,
      inject: [DataSource],
    })),
  ];
}
