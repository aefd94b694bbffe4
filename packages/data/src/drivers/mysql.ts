import type { DataSource as Orm, DataSourceOptions } from 'typeorm';
import { LOCAL, UTC, zoneOf, type Zone } from '../jdbc/dates';
import type { Driver, Link } from './driver';
import { MysqlLink, type MysqlConnection, type MysqlModule } from './mysql-link';
import { loadPeer } from './peers';
import type { Settings } from './settings';
import { tlsOptions, type TlsMode } from './tls';
import type { UrlParameters } from './url';

interface MysqlPool {
  readonly config: { connectionConfig: Record<string, unknown> };
  getConnection(callback: (error: Error | null, connection: MysqlConnection) => void): void;
}

/** The words of MySQL's JDBC driver, and those of MariaDB's. */
const SSL_MODES: Record<string, TlsMode> = {
  disabled: 'off',
  disable: 'off',
  preferred: 'off',
  required: 'unchecked',
  trust: 'unchecked',
  verify_ca: 'authority',
  'verify-ca': 'authority',
  verify_identity: 'identity',
  'verify-full': 'identity',
};

/** What these ask for is always so here. */
const GIVEN = `useUnicode characterEncoding autoReconnect allowPublicKeyRetrieval useLegacyDatetimeCode useTimezone
  useJDBCCompliantTimezoneShift useServerPrepStmts cachePrepStmts zeroDateTimeBehavior`.split(/\s+/);

/** The server allows some 16,000 to all its clients together. */
const PREPARED_STATEMENTS = 200;

export class MysqlDriver implements Driver {
  readonly dialect = 'mysql';
  readonly zone: Zone;
  readonly ormOptions: DataSourceOptions;
  private readonly mysql: MysqlModule;
  private readonly createsDatabase: boolean;
  private readonly links = new WeakMap<MysqlConnection, Link>();

  constructor({ address, orm, poolSize, timeoutMs, warnings }: Settings) {
    const { host, port, database, username, password, parameters } = address;
    this.mysql = (orm.driver as MysqlModule | undefined) ?? loadPeer('mysql2');
    const inUrl = parameters.take('connectionTimeZone', 'serverTimezone', 'timezone');
    const zoneName = String(orm.timezone ?? inUrl ?? 'local');
    const zone = zoneOf(zoneName);
    this.zone = zone;
    const timezone = zone === UTC ? 'Z' : (/[+-]\d\d:\d\d$/.exec(zoneName)?.[0] ?? 'local');
    if (timezone === 'local' && zone !== LOCAL && orm.entities) {
      warnings.push(`Entities cannot use the time zone ${zoneName}, and use the process's. Choose UTC or an offset.`);
    }
    this.createsDatabase = parameters.flag('createDatabaseIfNotExist') ?? false;
    parameters.take(...GIVEN);
    this.ormOptions = {
      type: address.isMariaDb ? 'mariadb' : 'mysql',
      ...{ host, port, database: database || undefined, username, password },
      ssl: sslOf(parameters) || undefined,
      multipleStatements: parameters.flag('allowMultiQueries'),
      ...orm,
      driver: this.mysql,
      timezone,
      poolSize,
      connectTimeout: timeoutMs,
      extra: { maxPreparedStatements: PREPARED_STATEMENTS, ...(orm.extra as object) },
    } as DataSourceOptions;
  }

  async prepare(): Promise<void> {
    const { database, username: user, ...login } = this.ormOptions as unknown as Record<string, unknown>;
    if (!this.createsDatabase || typeof database !== 'string') return;
    await this.runOnce({ ...login, user }, `CREATE DATABASE IF NOT EXISTS \`${database.replaceAll('`', '``')}\``);
  }

  connect(orm: Orm): Promise<Link> {
    return new Promise((resolve, reject) =>
      poolOf(orm).getConnection((error, connection) => {
        if (error) return reject(error);
        let link = this.links.get(connection);
        if (!link) link = new MysqlLink(connection, this.mysql, this.zone, (sql) => this.aside(orm, sql));
        this.links.set(connection, link);
        resolve(link);
      }),
    );
  }

  answers(orm: Orm): Promise<boolean> {
    // A refusal with a number of the server's, such as "too many connections", is an answer too.
    return this.aside(orm, 'SELECT 1').then(
      () => true,
      ({ errno }: { errno?: number }) => Number(errno) >= 1000,
    );
  }

  private async aside(orm: Orm, sql: string): Promise<void> {
    return this.runOnce(poolOf(orm).config.connectionConfig, sql);
  }

  private runOnce(login: Record<string, unknown>, sql: string): Promise<void> {
    const { host, port, socketPath, user, password, ssl, connectTimeout } = login;
    const connection = this.mysql.createConnection({ host, port, socketPath, user, password, ssl, connectTimeout });
    return new Promise((resolve, reject) => {
      connection.on('error', reject);
      connection.query({ sql }, (error) => {
        connection.end(() => {});
        return error ? reject(error) : resolve();
      });
    });
  }
}

function poolOf(orm: Orm): MysqlPool {
  return (orm.driver as unknown as { pool: MysqlPool }).pool;
}

function sslOf(parameters: UrlParameters): ReturnType<typeof tlsOptions> {
  const named = parameters.choice('sslMode', Object.keys(SSL_MODES));
  const [use, required, ssl, verify] = ['useSSL', 'requireSSL', 'ssl', 'verifyServerCertificate'].map((name) =>
    parameters.flag(name),
  );
  const isOn = use ?? required ?? ssl ?? (verify || undefined);
  const implied = isOn === undefined ? undefined : !isOn ? 'off' : verify || ssl ? 'authority' : 'unchecked';
  return tlsOptions(named ? SSL_MODES[named] : implied, { ca: parameters.take('serverSslCert') });
}
