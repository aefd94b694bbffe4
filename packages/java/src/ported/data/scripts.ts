import { IOException } from 'servletry';
import { JdbcTemplate, type DataSource } from 'servletry/data';
import { readResource } from '../class-path';

/** The class path's scripts, unless `javaDatabase` names others. */
export const defaults = { scripts: ['schema.sql', 'data.sql'] as readonly string[] };

const isSqlite = (url: string): boolean => /^(jdbc:)?sqlite:/i.test(url);

function tablesQuery(url: string): string {
  if (isSqlite(url)) return "select count(*) from sqlite_master where type = 'table'";
  const schema = /^(jdbc:)?postgres/i.test(url) ? 'current_schema()' : 'database()';
  return `select count(*) from information_schema.tables where table_schema = ${schema}`;
}

export async function isEmpty(dataSource: DataSource, url: string): Promise<boolean> {
  return (await new JdbcTemplate(dataSource).queryForObject(tablesQuery(url), Number)) === 0;
}

/** The texts of those scripts that exist. One that was named on purpose must. */
export function readScripts(names: readonly string[]): string[] {
  return names.flatMap((name) => {
    const stream = readResource(name.replace(/^classpath\*?:/, ''));
    if (!stream && !/^(schema|data)\.sql$/.test(name)) throw new IOException(`The class path has no ${name}`);
    return stream ? new TextDecoder().decode(stream.bytes) : [];
  });
}

const IDENTITY = String.raw`auto_increment|identity(?:\s*\([^)]*\))?|generated\s+(?:always|by\s+default)\s+as\s+identity(?:\s*\([^)]*\))?`;
const COUNTED_COLUMN = new RegExp(
  String.raw`\b(?:(?:big)?int(?:eger)?(?:\s*\(\d+\))?((?:\s+(?:unsigned|not\s+null|primary\s+key))*)\s+(?:${IDENTITY})|(?:big)?serial\b|identity(?=\s+primary|\s*,))`,
  'gi',
);

/** SQLite takes other databases' words for a column that counts, and leaves it empty. Only `integer` counts there. */
function forSqlite(script: string): string {
  return script.replace(/\bcreate\s+table\b[^;]*/gi, (table) =>
    table.replace(COUNTED_COLUMN, (_, kept: string = '') => {
      const hasKey = /primary\s+key/i.test(table);
      return `integer${kept.replace(/\s+unsigned/i, '')}${hasKey ? '' : ' primary key'}`;
    }),
  );
}

export async function runScripts(dataSource: DataSource, url: string, scripts: readonly string[]): Promise<void> {
  for (const script of scripts) await new JdbcTemplate(dataSource).execute(isSqlite(url) ? forSqlite(script) : script);
}

const fillings = new Map<string, Promise<void>>();

/** Runs the scripts on a database that has no table, once for each URL. */
export function fill(dataSource: DataSource, url: string, names = defaults.scripts): Promise<void> {
  const work = async (): Promise<void> => {
    const scripts = readScripts(names);
    if (scripts.length > 0 && (await isEmpty(dataSource, url))) await runScripts(dataSource, url, scripts);
  };
  if (!fillings.has(url)) {
    fillings.set(url, work());
    // The server may be back at the next call.
    fillings.get(url)!.catch(() => fillings.delete(url));
  }
  return fillings.get(url)!;
}

/** A database in memory ends with its application. */
export function forgetFillings(): void {
  fillings.clear();
}
