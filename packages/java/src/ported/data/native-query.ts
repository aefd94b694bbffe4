import type { EntityManager } from 'typeorm';
import { sqlValue } from '../../runtime/jdbc';
import { GraphLoader } from './load-graph';
import { idOf, type Entity } from './orm';

/** Runs SQL whose parameters are written as `:name`. */
export async function runSql(
  manager: EntityManager,
  sql: string,
  given: ReadonlyMap<string, unknown>,
): Promise<{ records: Entity[]; affected?: number }> {
  const values = Object.fromEntries(Array.from(given, ([name, value]) => [name, sqlValue(value)]));
  const [text, parameters] = manager.connection.driver.escapeQueryWithParameters(sql, values);
  const runner = manager.queryRunner ?? manager.connection.createQueryRunner();
  try {
    return await runner.query(text, parameters, true);
  } finally {
    if (runner !== manager.queryRunner) await runner.release();
  }
}

/** Rows as the entities that their keys name, or else as arrays. A row of one column is its value. */
export async function resultsOf(
  manager: EntityManager,
  rows: readonly Entity[],
  type: object | undefined,
): Promise<unknown[]> {
  const target = type as new () => Entity;
  if (!type || !manager.connection.hasMetadata(target))
    return rows.map((row) => Object.values(row)).map((values) => (values.length === 1 ? values[0] : values));
  const metadata = manager.connection.getMetadata(target);
  const key = metadata.primaryColumns[0]!.databaseName.toLowerCase();
  const ids = rows.map((row) => Object.entries(row).find(([name]) => name.toLowerCase() === key)?.[1]);
  if (ids.includes(undefined)) throw new TypeError(`The query must select ${key}, the key of ${metadata.name}`);
  const found = ids.length === 0 ? [] : await manager.createQueryBuilder(target, 'entity').whereInIds(ids).getMany();
  const byId = new Map(
    (await new GraphLoader(manager).load(metadata, found)).map((entity) => [String(idOf(metadata, entity)), entity]),
  );
  return ids.map((id) => byId.get(String(id)));
}
