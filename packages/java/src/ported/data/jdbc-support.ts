import type { Class } from 'servletry';
import {
  BeanPropertyRowMapper,
  EmptyResultDataAccessException,
  IncorrectResultSizeDataAccessException,
  JdbcTemplate,
  NamedParameterJdbcTemplate,
  Statement,
  type DataSource,
  type KeyHolder,
  type ResultSetExtractor,
  type RowMapper,
} from 'servletry/data';
import { valueForms } from 'servletry/internal/beans';
import type { JavaClass } from '../classes';
import { singleColumn } from './rows';

// Spring's other ways to its templates.

export class JdbcDaoSupport {
  #template: JdbcTemplate = null!;

  setDataSource(dataSource: DataSource): void {
    this.#template = new JdbcTemplate(dataSource);
  }

  setJdbcTemplate(template: JdbcTemplate): void {
    this.#template = template;
  }

  getDataSource(): DataSource {
    return this.#template.getDataSource()!;
  }

  getJdbcTemplate(): JdbcTemplate {
    return this.#template;
  }

  getNamedParameterJdbcTemplate(): NamedParameterJdbcTemplate {
    return new NamedParameterJdbcTemplate(this.#template);
  }
}

export class JdbcClient {
  constructor(private readonly dataSource: DataSource) {}

  sql(text: string): StatementSpec {
    return new StatementSpec(new JdbcTemplate(this.dataSource), text);
  }
}

/** A statement with its values, which go by position or by name. */
export class StatementSpec {
  readonly #values: unknown[] = [];
  #named: object | undefined;

  constructor(
    private readonly template: JdbcTemplate,
    private readonly sql: string,
  ) {}

  params(...values: unknown[]): this {
    this.#values.push(...values);
    return this;
  }

  param(name: string, value: unknown): this {
    this.#named = new Map([...(this.#named instanceof Map ? this.#named : []), [name, value]]);
    return this;
  }

  paramSource(source: object): this {
    this.#named = source;
    return this;
  }

  query<T>(mapper: RowMapper<T>): Promise<T[]> {
    const { template, sql } = this;
    return this.#named
      ? new NamedParameterJdbcTemplate(template).query(sql, this.#named, mapper)
      : template.query(sql, this.#values, mapper);
  }

  extract<T>(extractor: ResultSetExtractor<T>): Promise<T> {
    return this.query(extractor as never) as Promise<T>;
  }

  update(keys?: KeyHolder): Promise<number> {
    const { template, sql } = this;
    if (this.#named) return new NamedParameterJdbcTemplate(template).update(sql, this.#named, keys);
    if (!keys) return template.update(sql, this.#values);
    return template.update((connection) => {
      const statement = connection.prepareStatement(sql, Statement.RETURN_GENERATED_KEYS);
      this.#values.forEach((value, index) => statement.setObject(index + 1, value));
      return statement;
    }, keys);
  }
}

/** `query(Type.class)`: one column for a plain type, and otherwise a bean. */
export function mapperFor<T>(type: JavaClass<T>): RowMapper<T> {
  const isPlain = valueForms.has(type) || 'fromString' in type || ([String, Boolean, Date] as unknown[]).includes(type);
  return isPlain ? singleColumn(type) : (new BeanPropertyRowMapper(type as unknown as Class) as RowMapper<T>);
}

/** @param least 0 lets there be none, which gives `null`. */
export function singleResult<T>(results: readonly T[], least: 0 | 1): T | null {
  if (results.length < least) throw new EmptyResultDataAccessException(1);
  if (results.length > 1) throw new IncorrectResultSizeDataAccessException(1, results.length);
  return results[0] ?? null;
}
