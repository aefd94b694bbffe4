import type * as TypeOrm from 'typeorm';

/** An optional peer, which the porter adds to an application that has entities. */
export const typeorm = (): typeof TypeOrm => module.require('typeorm') as typeof TypeOrm;

export type Metadata = TypeOrm.EntityMetadata;
export type Relation = Metadata['relations'][number];
export type Entity = Record<string, unknown>;

export const isToOne = (relation: Relation): boolean => relation.isManyToOne || relation.isOneToOne;

/** The value of the primary key, or `undefined` for an entity that has none yet. */
export function idOf({ primaryColumns: [key] }: Metadata, entity: Entity): unknown {
  const id = entity[key!.propertyName] ?? undefined;
  return id === 0 && key!.isGenerated ? undefined : id;
}

export function membersOf(entity: Entity, { propertyName }: Relation): Entity[] {
  const value = entity[propertyName];
  return value == null ? [] : Symbol.iterator in Object(value) ? [...(value as Entity[])] : [value as Entity];
}
