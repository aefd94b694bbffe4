import type { Logger } from 'servletry';
import { isRecord } from 'servletry/internal/support';
import { childPath, type BindErrors } from './errors';
import { FieldError } from './field-error';
import { UNTYPED, type BoundProperty, type ListShape, type ObjectShape, type ScalarShape, type Shape } from './shape';

const ZEROS = new Map<unknown, unknown>([
  [Number, 0],
  [Boolean, false],
  [BigInt, 0n],
]);
const warned = new WeakSet<BoundProperty>();

/** Makes one request's parsed JSON into values of a shape. What does not fit is recorded, and gives `undefined`. */
export class JsonBinder {
  /** The way to the current value. A path is made from it only for an error. */
  private readonly keys: (string | number)[] = [];
  private property: BoundProperty | null = null;

  constructor(
    private readonly errors: BindErrors,
    private readonly logger: Logger,
  ) {}

  adopt(shape: Shape, json: unknown): unknown {
    switch (shape.kind) {
      case 'scalar':
        return this.adoptScalar(shape, json);
      case 'object':
        return isRecord(json) ? this.fill(shape.create(), shape, json) : this.mismatch('an object', json);
      case 'list':
        return Array.isArray(json) ? this.adoptList(shape, json) : this.mismatch('a list', json);
      case 'record':
        if (!isRecord(json)) return this.mismatch('an object', json);
        return shape.isMap ? new Map(Object.entries(json)) : json;
      case 'unknown':
        return shape === UNTYPED && holdsObject(json)
          ? this.mismatch('a plain value, as its field has no declared type', json)
          : json;
      case 'upload':
        return this.mismatch('sent as an upload', json);
    }
  }

  private adoptScalar(shape: ScalarShape, json: unknown): unknown {
    if (shape.inBody) return this.adopt(shape.inBody, json);
    if (shape.object && (isRecord(json) || shape.isFormatter)) return this.adopt(shape.object, json);
    const value = typeof json === 'string' && !shape.isFormatter ? shape.parse(json) : shape.adopt?.(json);
    if (value != null) return value;
    const isTooLarge = typeof json === 'bigint' && shape.type === Number;
    return this.mismatch(isTooLarge ? 'a number that is small enough to stay exact' : shape.expected, json, shape.type);
  }

  private adoptList({ item, isSet }: ListShape, json: unknown[]): unknown {
    const { keys, property } = this;
    // A list without an item type has always taken objects. Only validation must not be led past them.
    if (item === UNTYPED && !property?.isChecked) {
      if (property && !warned.has(property) && holdsObject(json)) {
        warned.add(property);
        this.logger.warn(
          {},
          `The list "${property.name}" has no declared type, so its objects are bound unchecked. Give it a @Field.`,
        );
      }
      return isSet ? new Set(json) : json;
    }
    const last = keys.push(0) - 1;
    const items = json.map((value, index) => {
      keys[last] = index;
      return isNull(value, item) ? null : (this.adopt(item, value) ?? null);
    });
    keys.pop();
    return isSet ? new Set(items) : items;
  }

  private fill(target: object, { fields }: ObjectShape, json: Record<string, unknown>): object {
    for (const property of fields.values()) {
      for (const key of property.jsonNames) {
        const given = json[key];
        if (given === undefined || !Object.hasOwn(json, key)) continue;
        this.keys.push(key);
        this.property = property;
        this.set(target, property, given);
        this.keys.pop();
      }
    }
    return target;
  }

  private set(target: object, property: BoundProperty, given: unknown): void {
    const { jsonShape: shape } = property;
    let value: unknown;
    if (isNull(given, shape)) value = nullFor(property, target);
    else {
      const existing = shape.kind === 'object' && isRecord(given) ? property.read(target) : null;
      // A nested object keeps the initial values that its owner gave it.
      value = isRecord(existing)
        ? this.fill(existing, shape as ObjectShape, given as Record<string, unknown>)
        : this.adopt(shape, given);
    }
    try {
      if (value !== undefined) property.write(target, value);
    } catch {
      this.errors.add(
        new FieldError(this.keys.reduce<string>(childPath, ''), 'methodInvocation', 'is not valid', given),
      );
    }
  }

  private mismatch(expected: string, json: unknown, type?: unknown): undefined {
    this.errors.mismatch(this.keys.reduce<string>(childPath, ''), expected, json, type);
  }
}

/** As in Jackson, an empty string is null for a number, a boolean or a date. */
function isNull(json: unknown, shape: Shape): boolean {
  return json === null || (json === '' && shape.kind === 'scalar' && (ZEROS.has(shape.type) || shape.type === Date));
}

/** Jackson sets null, or zero for a primitive. An empty initial value stays, so that the field keeps its declared type. */
function nullFor({ nullable, mustBePresent, jsonShape, read }: BoundProperty, target: object): unknown {
  if (nullable || mustBePresent) return null;
  if (jsonShape.kind === 'scalar' && ZEROS.has(jsonShape.type)) return ZEROS.get(jsonShape.type);
  const initial = read(target) as { length?: number; size?: number } | null;
  return (initial?.length ?? initial?.size) === 0 ? undefined : null;
}

function holdsObject(json: unknown): boolean {
  return Array.isArray(json) ? json.some(holdsObject) : isRecord(json);
}
