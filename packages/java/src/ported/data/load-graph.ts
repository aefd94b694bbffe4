import { types } from 'node:util';
import type { EntityManager } from 'typeorm';
import { idOf, isToOne, membersOf, type Entity, type Metadata, type Relation } from './orm';

// JPA loads a collection when it is first read, which a getter cannot do here. So a query loads what its entities refer
// to, and their collections. An entity that is only referred to gets no collections, or one row would bring in all.

const COLLECTION_DEPTH = 3;
const BATCH = 500;

/** Entities whose collections were not loaded. Saving one leaves them as they are. */
export const partial = new WeakSet<object>();

export class GraphLoader {
  private readonly known = new Map<Metadata, Map<string, Entity>>();
  private readonly loaded = new Map<Relation, Set<Entity>>();

  constructor(private readonly manager: EntityManager) {}

  /** @param rows What TypeORM gave, with columns only. */
  async load(metadata: Metadata, rows: readonly Entity[]): Promise<Entity[]> {
    const entities = rows.map((row) => this.adopt(metadata, row));
    await this.follow(metadata, entities, COLLECTION_DEPTH, undefined);
    return entities;
  }

  /** One object for each row, made by its constructor. */
  private adopt(metadata: Metadata, row: Entity): Entity {
    if (!this.known.has(metadata)) this.known.set(metadata, new Map());
    const [byId, id] = [this.known.get(metadata)!, String(idOf(metadata, row))];
    if (!byId.has(id)) {
      const entity = Object.assign(new (row.constructor as new () => Entity)(), row);
      partial.add(entity);
      byId.set(id, entity);
    }
    return byId.get(id)!;
  }

  private async follow(
    metadata: Metadata,
    entities: readonly Entity[],
    depth: number,
    cameBy: Relation | undefined,
  ): Promise<void> {
    const goesBack = (relation: Relation): boolean =>
      relation.isManyToMany &&
      cameBy !== undefined &&
      (relation.inverseRelation === cameBy || cameBy.inverseRelation === relation);
    const relations = metadata.relations.filter((relation) => isToOne(relation) || (depth > 0 && !goesBack(relation)));
    if (relations.length === metadata.relations.length) for (const entity of entities) partial.delete(entity);
    for (const relation of relations) {
      if (!this.loaded.has(relation)) this.loaded.set(relation, new Set());
      const done = this.loaded.get(relation)!;
      const owners = [...new Set(entities)].filter((entity) => !done.has(entity) && done.add(entity));
      for (let start = 0; start < owners.length; start += BATCH)
        await this.fill(metadata, relation, owners.slice(start, start + BATCH));
      const members = owners.flatMap((owner) => membersOf(owner, relation));
      if (members.length > 0)
        await this.follow(relation.inverseEntityMetadata, members, isToOne(relation) ? 0 : depth - 1, relation);
    }
  }

  private async fill(metadata: Metadata, relation: Relation, owners: readonly Entity[]): Promise<void> {
    const { propertyName: name, inverseEntityMetadata: other } = relation;
    const rows = await this.manager
      .createQueryBuilder<Entity>(metadata.target, 'owner')
      .leftJoinAndSelect(`owner.${name}`, 'member')
      .whereInIds(owners.map((owner) => idOf(metadata, owner)))
      .orderBy(`member.${other.primaryColumns[0]!.propertyName}`)
      .getMany();
    for (const row of rows) {
      const owner = this.known.get(metadata)!.get(String(idOf(metadata, row)))!;
      const members = membersOf(row, relation).map((member) => this.adopt(other, member));
      const isSet = types.isSet(owner[name]) || Reflect.getMetadata('design:type', owner, name) === Set;
      owner[name] = isToOne(relation) ? (members[0] ?? null) : isSet ? new Set(members) : members;
    }
  }
}
