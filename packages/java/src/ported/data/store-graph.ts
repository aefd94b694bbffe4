import type { EntityManager } from 'typeorm';
import { partial } from './load-graph';
import { idOf, isToOne, membersOf, type Entity, type Metadata, type Relation } from './orm';

const reference = (metadata: Metadata, entity: Entity): Entity => ({
  [metadata.primaryColumns[0]!.propertyName]: idOf(metadata, entity),
});

/** The rows that belong to an entity through a relation whose key is in their table. */
function childrenOf(manager: EntityManager, metadata: Metadata, entity: Entity, relation: Relation): Promise<Entity[]> {
  const where = { [relation.inverseRelation!.propertyName]: reference(metadata, entity) };
  return manager.find<Entity>(relation.inverseEntityMetadata.target, { where: where as object });
}

/** Saves as JPA does: the side without the key changes nothing, and only cascades. */
export async function storeGraph(manager: EntityManager, entity: Entity, seen = new Set<Entity>()): Promise<void> {
  if (seen.has(entity)) return;
  seen.add(entity);
  const metadata = manager.connection.getMetadata(entity.constructor);
  const cascade = async (relation: Relation): Promise<void> => {
    if (!relation.isCascadeInsert && !relation.isCascadeUpdate) return;
    for (const member of membersOf(entity, relation)) await storeGraph(manager, member, seen);
  };
  const columns = metadata.columns.filter((column) => !column.relationMetadata).map(({ propertyName }) => propertyName);
  const row = Object.create(Object.getPrototypeOf(entity) as object) as Entity;
  for (const name of columns) row[name] = entity[name];
  Object.assign(row, reference(metadata, entity));
  for (const relation of metadata.relations.filter(({ isOwning }) => isOwning)) {
    await cascade(relation);
    const members = membersOf(entity, relation).map((member) => reference(relation.inverseEntityMetadata, member));
    if (members.some((member) => Object.values(member)[0] === undefined))
      throw new TypeError(`${metadata.name}.${relation.propertyName} refers to an entity that has not been saved`);
    if (isToOne(relation)) row[relation.propertyName] = members[0] ?? null;
    else if (!partial.has(entity)) row[relation.propertyName] = members;
  }
  await manager.save(metadata.target, row);
  for (const name of columns) entity[name] = row[name] ?? null;
  for (const relation of metadata.relations.filter(({ isOwning }) => !isOwning)) {
    await cascade(relation);
    if (relation.orphanedRowAction !== 'delete' || partial.has(entity)) continue;
    const other = relation.inverseEntityMetadata;
    const kept = new Set(membersOf(entity, relation).map((member) => idOf(other, member)));
    for (const child of await childrenOf(manager, metadata, entity, relation))
      if (!kept.has(idOf(other, child))) await removeGraph(manager, child);
  }
}

export async function removeGraph(manager: EntityManager, entity: Entity, seen = new Set<string>()): Promise<void> {
  const metadata = manager.connection.getMetadata(entity.constructor);
  const key = `${metadata.name} ${String(idOf(metadata, entity))}`;
  if (seen.has(key) || idOf(metadata, entity) === undefined) return;
  seen.add(key);
  const cascading = metadata.relations.filter(
    (relation) => relation.isCascadeRemove || relation.orphanedRowAction === 'delete',
  );
  const isChild = (relation: Relation): boolean => relation.isOneToMany || relation.isOneToOneNotOwner;
  for (const relation of cascading.filter(isChild))
    for (const child of await childrenOf(manager, metadata, entity, relation)) await removeGraph(manager, child, seen);
  await manager.remove(metadata.target, reference(metadata, entity));
  for (const relation of cascading.filter((one) => !isChild(one)))
    for (const member of membersOf(entity, relation)) await removeGraph(manager, member, seen);
}
