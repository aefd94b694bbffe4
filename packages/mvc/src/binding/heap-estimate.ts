import { DATE } from './scalars';
import type { Shape } from './shape';

/** A guess, since a schema does not tell what it makes. */
export const SCHEMA_OBJECT_BYTES = 256;
const BYTES = { instance: 24, field: 8, fieldWithObject: 120, fieldWithCollection: 240 };

/** Roughly the heap that binding takes for each JSON object. Only the classes in lists count: a body cannot multiply others. */
export function heapBytesPerObject(root: Shape): number {
  const [single, repeated] = [new Set<Shape>(), new Set<Shape>()];
  const visit = (shape: Shape, seen: Set<Shape>): void => {
    if (seen.has(shape)) return;
    seen.add(shape);
    if (shape.kind === 'scalar' && shape.object) visit(shape.object, seen);
    if (shape.kind === 'list') visit(shape.item, repeated);
    if (shape.kind === 'object') for (const field of shape.fields.values()) visit(field.shape, seen);
  };
  visit(root, single);
  return Math.max(0, ...[...repeated].map(instanceBytes));
}

function instanceBytes(shape: Shape): number {
  if (shape.kind !== 'object') return 0;
  return [...shape.fields.values()].reduce((sum, field) => sum + fieldBytes(field.shape), BYTES.instance);
}

/** A field's initial value is made for every instance, whatever the body holds. */
function fieldBytes(shape: Shape): number {
  if (shape.kind === 'record' || (shape.kind === 'list' && shape.isSet)) return BYTES.fieldWithCollection;
  return shape.kind === 'scalar' && shape !== DATE ? BYTES.field : BYTES.fieldWithObject;
}
