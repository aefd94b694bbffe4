import { IllegalArgumentException } from 'servletry';
import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import { sqlValue } from '../../runtime/jdbc';
import { inCode, type Jpql } from './jpql';
import { idOf, type Entity, type Metadata } from './orm';

type Column = Metadata['columns'][number];

/** One run of a query, in TypeORM's terms. */
export class QueryRun {
  readonly metadata: Metadata;
  readonly builder: SelectQueryBuilder<Entity>;
  private readonly aliases = new Map<string, Metadata>();

  constructor(
    readonly manager: EntityManager,
    private readonly jpql: Jpql,
    private readonly given: ReadonlyMap<string, unknown>,
  ) {
    const { entity, alias, joins } = jpql;
    const metadata = manager.connection.entityMetadatas.find(
      ({ name, tableName }) => name === entity || tableName === entity,
    );
    if (!metadata) throw new IllegalArgumentException(`${entity} is not an entity`);
    this.metadata = metadata;
    this.builder = manager.createQueryBuilder<Entity>(metadata.target, alias);
    this.aliases.set(alias, metadata);
    for (const join of joins) this.join(join.path, join.alias, join.isLeft);
  }

  /** A clause in TypeORM's terms. Its parameters are set on the way. */
  clause(text: string): string {
    return inCode(text, (code) =>
      code
        .replace(/(?<![\w.:])[A-Za-z_]\w*(?:\.\w+)*(?![\w.]|\s*\()/g, (path) => this.path(path))
        .replace(
          /(?:([\w.]+)(\s*(?:[=<>!]+|between|(?:not\s+)?(?:in|like))\s*))?(\(\s*)?:(\w+)(\s*\))?/gi,
          (_, path: string = '', sign: string = '', open: string = '', name: string, close: string = '') => {
            if (!this.given.has(name)) throw new IllegalArgumentException(`The query's parameter ${name} has no value`);
            const value = this.given.get(name);
            const isList = Array.isArray(value) || value instanceof Set;
            const stored = (one: unknown): unknown => this.stored(one, this.columnAt(path));
            this.builder.setParameter(
              name,
              isList ? (Array.from(value, stored) as unknown[]).concat([...value].length ? [] : [null]) : stored(value),
            );
            return `${path}${sign}${isList ? (open ? `${open}:...${name}${close}` : `(:...${name})${close}`) : `${open}:${name}${close}`}`;
          },
        ),
    );
  }

  /** What a selected value is in Java. */
  valueOf(item: string, raw: unknown): unknown {
    const column = this.columnAt(item.replace(/^(?:min|max|sum)\s*\((.*)\)$/i, '$1'));
    if (raw === null || (!column && !/^(count|sum|avg)\b/i.test(item))) return raw;
    return column ? this.manager.connection.driver.prepareHydratedValue(raw, column) : Number(raw);
  }

  private join(path: string, alias: string, isLeft: boolean): void {
    const [owner, name] = path.split('.') as [string, string];
    const relation = this.aliases.get(owner)?.findRelationWithPropertyPath(name);
    if (!relation) throw new IllegalArgumentException(`${path} is not a relation`);
    this.aliases.set(alias, relation.inverseEntityMetadata);
    this.builder[isLeft ? 'leftJoin' : 'innerJoin'](path, alias);
  }

  /** A property gets its alias, an alias alone becomes its key, and a path through a relation gets a join. */
  private path(written: string): string {
    const names = written.split('.');
    const isProperty = this.metadata.propertiesMap[names[0]!] !== undefined;
    if (!this.aliases.has(names[0]!) && !isProperty) return written;
    let [alias, ...rest] = (this.aliases.has(names[0]!) ? names : [this.jpql.alias, ...names]) as [string, ...string[]];
    if (rest.length === 0) rest = [this.aliases.get(alias)!.primaryColumns[0]!.propertyName];
    while (rest.length > 1 && !this.columnAt([alias, ...rest].join('.'))) {
      const joined = `${alias}_${rest[0]}`;
      if (!this.aliases.has(joined)) this.join(`${alias}.${rest[0]}`, joined, false);
      [alias, rest] = [joined, rest.slice(1)];
    }
    return [alias, ...rest].join('.');
  }

  private columnAt(path: string): Column | undefined {
    const [alias, ...rest] = path.split('.');
    return this.aliases
      .get(alias!)
      ?.columns.find(({ propertyPath, relationMetadata, referencedColumn }) =>
        [
          propertyPath,
          relationMetadata && `${relationMetadata.propertyPath}.${referencedColumn?.propertyPath}`,
        ].includes(rest.join('.')),
      );
  }

  private stored(value: unknown, column: Column | undefined): unknown {
    const { connection } = this.manager;
    if (value == null) return null;
    if (connection.hasMetadata(value.constructor))
      return idOf(connection.getMetadata(value.constructor), value as Entity);
    return column && typeof value !== 'string'
      ? connection.driver.preparePersistentValue(value, column)
      : sqlValue(value);
  }
}
