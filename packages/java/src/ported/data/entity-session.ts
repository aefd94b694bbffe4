import { IllegalStateException } from 'servletry';
import { TransactionTemplate } from 'servletry/data';
import { currentRequest } from 'servletry/internal';
import type { EntityManager, QueryRunner } from 'typeorm';
import type { JavaClass } from '../classes';
import { EntityQuery } from './entity-query';
import { GraphLoader } from './load-graph';
import { idOf, type Entity } from './orm';
import { removeGraph, storeGraph } from './store-graph';

let shared: EntityManager | undefined;

export function useManager(manager: EntityManager): EntitySession {
  shared = manager;
  return new EntitySession();
}

/**
 * JPA's `EntityManager` and Hibernate's `Session`, with their factories and transactions, on TypeORM. It stores an
 * entity only when it is told to, and at once.
 */
export class EntitySession {
  /** By request, so that a session may be shared. */
  readonly #runners = new WeakMap<object, QueryRunner>();

  /** TypeORM's `EntityManager`, within the transaction if one has begun. */
  getManager<Manager = unknown>(): Manager {
    return this.#manager() as Manager;
  }

  /** `null` if there is none. */
  async find<T>(type: JavaClass<T>, id: unknown): Promise<T> {
    const manager = this.#manager();
    const rows = id == null ? [] : await manager.createQueryBuilder<Entity>(type, 'entity').whereInIds([id]).getMany();
    const [entity] = await new GraphLoader(manager).load(manager.connection.getMetadata(type), rows);
    return (entity ?? null) as T;
  }

  /** Inserts or updates, and gives the entity. */
  async save<T>(entity: T): Promise<T> {
    await this.#atomically((manager) => storeGraph(manager, entity as Entity));
    return entity;
  }

  /** As `save`, but an entity whose key is taken is refused, and not overwritten. It gives the key. */
  async persist(entity: unknown): Promise<unknown> {
    const manager = this.#manager();
    const metadata = manager.connection.getMetadata((entity as Entity).constructor);
    const [id, key] = [idOf(metadata, entity as Entity), metadata.primaryColumns[0]!];
    if (id !== undefined && (await manager.existsBy<Entity>(metadata.target, { [key.propertyName]: id } as object)))
      throw new IllegalStateException(`There is a ${metadata.name} with this key already`);
    return idOf(metadata, (await this.save(entity)) as Entity);
  }

  remove(entity: unknown): Promise<void> {
    return this.#atomically((manager) => removeGraph(manager, entity as Entity));
  }

  createQuery<T>(jpql: string): EntityQuery<T> {
    return new EntityQuery(jpql, () => this.#manager());
  }

  createNativeQuery<T>(sql: string, type?: JavaClass<T>): EntityQuery<T> {
    return new EntityQuery(sql, () => this.#manager(), { type });
  }

  async begin(): Promise<this> {
    if (this.isActive()) throw new IllegalStateException('Transaction already active');
    const runner = this.#manager().connection.createQueryRunner();
    await runner.startTransaction();
    this.#runners.set(this.#user(), runner);
    return this;
  }

  isActive(): boolean {
    return this.#runners.has(this.#user());
  }

  commit(): Promise<void> {
    if (!this.isActive()) throw new IllegalStateException('Transaction not successfully started');
    return this.#end((runner) => runner.commitTransaction());
  }

  /** It is `close` too. */
  rollback(): Promise<void> {
    return this.#end((runner) => runner.rollbackTransaction());
  }

  async #end(finish: (runner: QueryRunner) => Promise<void>): Promise<void> {
    const runner = this.#runners.get(this.#user());
    this.#runners.delete(this.#user());
    if (runner) await finish(runner).finally(() => runner.release());
  }

  #atomically(work: (manager: EntityManager) => Promise<void>): Promise<void> {
    return this.isActive() ? work(this.#manager()) : new TransactionTemplate().execute(() => work(this.#manager()));
  }

  #user(): object {
    return currentRequest() ?? this;
  }

  #manager(): EntityManager {
    if (!shared) throw new IllegalStateException('Entities need javaDatabase({ entities }) among the providers');
    return this.#runners.get(this.#user())?.manager ?? shared;
  }
}
