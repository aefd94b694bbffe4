import { IllegalArgumentException } from 'servletry';
import type { EntityManager } from 'typeorm';
import { namedError } from '../marks';
import { checkProperty, type Criterion } from './criteria';
import { inCode, itemsOf, parseJpql, type Jpql } from './jpql';
import { GraphLoader } from './load-graph';
import { resultsOf, runSql } from './native-query';
import type { Entity } from './orm';
import { QueryRun } from './query-run';

/** A query in JPQL or HQL, which TypeORM's query builder runs, or in SQL. */
export class EntityQuery<T> {
  #jpql: Jpql;
  readonly #manager: () => unknown;
  readonly #given = new Map<string, unknown>();
  readonly #native: { sql: string; type: object | undefined } | undefined;
  #first: number | undefined;
  #count: number | undefined;

  /** @internal @param native It is SQL, which gives entities of this class if there is one. */
  constructor(text: string, manager: () => EntityManager, native?: { type: object | undefined }) {
    // JDBC counts from 1, and Hibernate's own queries from 0.
    let position = native ? 1 : 0;
    const named = inCode(text, (code) => code.replace(/\?(\d*)/g, (_, given: string) => `:p${given || position++}`));
    this.#native = native && { sql: named, ...native };
    this.#jpql = parseJpql(native ? 'from Native' : named);
    this.#manager = manager;
  }

  setParameter(name: string | number, value: unknown): this {
    this.#given.set(typeof name === 'number' ? `p${name}` : name, value);
    return this;
  }

  add(criterion: Criterion): this {
    const condition = criterion((value) => {
      const name = `criterion${this.#given.size}`;
      this.#given.set(name, value);
      return `:${name}`;
    });
    this.#jpql = { ...this.#jpql, where: this.#jpql.where ? `(${this.#jpql.where}) and ${condition}` : condition };
    return this;
  }

  /** @param order A property, and then `asc` or `desc`. */
  addOrder(order: string): this {
    checkProperty(order.replace(/ (asc|desc)$/, ''));
    this.#jpql = { ...this.#jpql, orderBy: [this.#jpql.orderBy, order].filter(Boolean).join(', ') };
    return this;
  }

  setFirstResult(first: number): this {
    this.#first = first;
    return this;
  }

  setMaxResults(count: number): this {
    this.#count = count;
    return this;
  }

  async getResultList(): Promise<T[]> {
    if (this.#native) {
      const manager = this.#manager() as EntityManager;
      const { records } = await runSql(manager, this.#native.sql, this.#given);
      return (await resultsOf(manager, records.slice(this.#first).slice(0, this.#count), this.#native.type)) as T[];
    }
    const statement = this.#statement();
    const { builder, metadata } = statement;
    const { selection, isDistinct, where, groupBy, having, orderBy } = this.#jpql;
    if (where) builder.where(statement.clause(where));
    if (groupBy) builder.groupBy(statement.clause(groupBy));
    if (having) builder.having(statement.clause(having));
    for (const item of itemsOf(orderBy)) {
      const [, key, direction = 'ASC'] = /^(.*?)(?:\s+(asc|desc))?$/is.exec(item)!;
      builder.addOrderBy(statement.clause(key!), direction.toUpperCase() as 'ASC');
    }
    if (selection === '') {
      // With a join, a row is not an entity, so the database cannot count them.
      const isJoined = builder.expressionMap.joinAttributes.length > 0;
      const rows = await (isJoined ? builder : builder.offset(this.#first).limit(this.#count)).getMany();
      const page = isJoined ? rows.slice(this.#first).slice(0, this.#count) : rows;
      return (await new GraphLoader(statement.manager).load(metadata, page)) as T[];
    }
    const items = itemsOf(selection).map((item) => statement.clause(item.replace(/\s+as\s+\w+$/i, '')));
    builder.select([]).distinct(isDistinct).offset(this.#first).limit(this.#count);
    items.forEach((item, index) => builder.addSelect(item, `value${index}`));
    return (await builder.getRawMany<Entity>()).map((row) => {
      const values = items.map((item, index) => statement.valueOf(item, row[`value${index}`]));
      return (values.length === 1 ? values[0] : values) as T;
    });
  }

  /** `null` if there is none. */
  async uniqueResult(): Promise<T> {
    const results = await this.getResultList();
    if (results.length > 1) throw namedError('NonUniqueResultException', `The query gave ${results.length} results`);
    return (results[0] ?? null) as T;
  }

  async getSingleResult(): Promise<T> {
    const result = await this.uniqueResult();
    if (result === null && this.#jpql.selection === '')
      throw namedError('NoResultException', 'No entity found for query');
    return result;
  }

  async executeUpdate(): Promise<number> {
    if (this.#native)
      return (await runSql(this.#manager() as EntityManager, this.#native.sql, this.#given)).affected ?? 0;
    const statement = this.#statement();
    const { verb, set, where, alias } = this.#jpql;
    const bare = (clause: string): string =>
      inCode(statement.clause(clause), (code) => code.replaceAll(new RegExp(`\\b${alias}\\.`, 'g'), ''));
    const changes = itemsOf(set).map((item) => /^(.*?)\s*=\s*(.*)$/s.exec(bare(item))!);
    const condition = where ? bare(where) : '1 = 1';
    if (verb === 'select' || statement.builder.expressionMap.joinAttributes.length > 0)
      throw new IllegalArgumentException('executeUpdate needs an update or a delete of one entity, with no join');
    const builder = statement.manager.createQueryBuilder().setParameters(statement.builder.getParameters());
    const change =
      verb === 'delete'
        ? builder.delete().from(statement.metadata.target)
        : builder
            .update(statement.metadata.target)
            .set(Object.fromEntries(changes.map(([, name, value]) => [name!, () => value!])));
    return (await change.where(condition).execute()).affected ?? 0;
  }

  #statement(): QueryRun {
    return new QueryRun(this.#manager() as EntityManager, this.#jpql, this.#given);
  }
}
