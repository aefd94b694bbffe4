import { isRecord } from 'servletry/internal/support';
import { childPath, type Errors } from './errors';
import type { ObjectShape, Shape } from './shapes';

/** Parsed JSON as a value of `shape`. What does not fit is recorded, and gives `undefined`. */
export function adoptJson(shape: Shape, json: unknown, path: string, errors: Errors): unknown {
  const mismatch = (expected: string): undefined => void errors.mismatch(path, expected, json);
  switch (shape.kind) {
    case 'unknown':
      return json;
    case 'upload':
      return mismatch('sent as an upload');
    case 'scalar':
      return (typeof json === 'string' ? shape.parse(json) : shape.adopt?.(json)) ?? mismatch(shape.expected);
    case 'list': {
      if (!Array.isArray(json)) return mismatch('a list');
      const items = json.map((item, index) => adoptJson(shape.item, item, childPath(path, index), errors) ?? null);
      return shape.isSet ? new Set(items) : items;
    }
    case 'record':
      if (!isRecord(json)) return mismatch('an object');
      return shape.isMap ? new Map(Object.entries(json)) : json;
    case 'object':
      return isRecord(json) ? fill(shape.create(), shape, json, path, errors) : mismatch('an object');
  }
}

function fill(
  target: Record<string, unknown>,
  { fields }: ObjectShape,
  json: Record<string, unknown>,
  path: string,
  errors: Errors,
): object {
  for (const [name, { shape, nullable }] of fields) {
    if (!Object.hasOwn(json, name)) continue;
    const given = json[name];
    const existing = target[name];
    // A nested object keeps the initial values that its owner gave it.
    if (shape.kind === 'object' && isRecord(existing) && isRecord(given)) {
      fill(existing, shape, given, childPath(path, name), errors);
    } else {
      const value = given === null && nullable ? null : adoptJson(shape, given, childPath(path, name), errors);
      if (value !== undefined) target[name] = value;
    }
  }
  return target;
}
