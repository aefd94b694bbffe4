import type { HttpServletRequest, Limits } from 'servletry';
import { guarded, isRecord, isThenable } from 'servletry/internal/support';
import type { DataBinder } from './data-binder';
import { childPath, type BindErrors } from './errors';
import { FieldError } from './field-error';
import { tooManyValues, type FormNode } from './form-tree';
import { BOOLEAN, splitList, STRING, type Scalar } from './scalars';
import { UNKNOWN, UNTYPED, type ListShape, type ObjectShape, type RecordShape, type Shape } from './shape';

const MAX_ELEMENTS = 256;
const INDEX = /^\d+$/;

/** Binds one request's form. Its methods give `undefined` to leave a field as it is. */
export class FormBinder {
  /** The conversions of async formatters. */
  readonly pending: Promise<unknown>[] = [];
  private grown = 0;

  constructor(
    private readonly errors: BindErrors,
    private readonly limits: Readonly<Limits>,
    private readonly request: HttpServletRequest,
    private readonly binder: DataBinder | null,
  ) {}

  fill(target: object, { fields }: ObjectShape, node: FormNode, path: string): object {
    for (const [name, child] of node.children) {
      const field = fields.get(name);
      if (!field) continue;
      const fieldPath = childPath(path, name);
      if (field.shape === UNTYPED && child.children.size > 0) {
        this.errors.add(new FieldError(fieldPath, 'typeMismatch', 'takes text, as it has no declared type'));
        continue;
      }
      const { pending } = this;
      const before = pending.length;
      const value = this.bind(
        field.shape,
        child,
        child.children.size > 0 ? field.read(target) : null,
        fieldPath,
        field.nullable,
      );
      const set = (settled: unknown): void => {
        try {
          if (settled !== undefined) field.write(target, settled);
        } catch {
          this.errors.add(new FieldError(fieldPath, 'methodInvocation', 'is not valid', child.values?.[0]));
        }
      };
      // The setter must see the finished value.
      if (pending.length === before) set(value);
      else pending.push(guarded(Promise.all(pending.splice(before)).then(() => set(settle(value)))));
    }
    return target;
  }

  /** The form as plain data with text in its leaves, laid over a copy of `existing`. A marker leaves `null`. */
  plain(node: FormNode, existing: unknown, path: string): unknown {
    const { values, children } = node;
    if (children.size === 0) return values?.length === 1 ? values[0] : (values?.slice() ?? null);
    if (path !== '' && !isRecord(existing) && [...children.keys()].every((key) => INDEX.test(key))) {
      return this.bindIndexed(UNKNOWN, node, existing, path);
    }
    return this.plainRecord(node, existing, path);
  }

  plainRecord(node: FormNode, existing: unknown, path: string): Record<string, unknown> {
    const record = isRecord(existing) ? { ...existing } : {};
    for (const [key, child] of node.children) {
      record[key] = this.plain(child, Object.hasOwn(record, key) ? record[key] : undefined, childPath(path, key));
    }
    return record;
  }

  private bind(shape: Shape, node: FormNode, existing: unknown, path: string, nullable: boolean): unknown {
    const { values, children } = node;
    const takesFiles = (shape.kind === 'list' ? shape.item : shape).kind === 'upload';
    if (node.files && !takesFiles) return void this.errors.mismatch(path, 'sent as text, not as a file', null);
    const custom = values && shape.kind !== 'list' && this.binder?.scalarFor(path, typeOf(shape));
    if (custom) return this.convert(custom, typeOf(shape) === String ? values.join(',') : values[0]!, path, nullable);
    switch (shape.kind) {
      case 'unknown':
        return shape === UNTYPED && values?.length === 1 && values[0] === '' ? null : this.plain(node, existing, path);
      case 'upload':
        return node.files?.[0];
      case 'scalar':
        if (values) return this.convert(shape, shape === STRING ? values.join(',') : values[0]!, path, nullable);
        if (children.size === 0) return emptyValueOf(shape, nullable);
        return shape.object && this.bind(shape.object, node, existing, path, nullable);
      case 'list':
        return this.bindList(shape, node, existing, path);
      case 'record':
        return this.bindRecord(shape, node, existing, path);
      case 'object':
        if (children.size > 0) return this.fill(isRecord(existing) ? existing : shape.create(), shape, node, path);
        if (values?.[0]) return void this.errors.mismatch(path, 'sent field by field', values[0]);
        return nullable ? null : undefined;
    }
  }

  private convert(scalar: Scalar, text: string, path: string, nullable: boolean): unknown {
    if (nullable && scalar.type !== String && !scalar.takesBlank && text.trim() === '') return null;
    const checked = (value: unknown): unknown => {
      if (value === undefined) this.errors.mismatch(path, scalar.expected, text, scalar.type);
      return value;
    };
    const value = scalar.parse(text, this.request);
    if (!scalar.isFormatter || !isThenable(value)) return checked(value);
    const later = new Later();
    this.pending.push(guarded(Promise.resolve(value).then((settled) => (later.value = checked(settled)))));
    return later;
  }

  private bindList({ item, isSet }: ListShape, node: FormNode, existing: unknown, path: string): unknown {
    const scalar =
      this.binder?.scalarFor(path, typeOf(item)) ??
      (item.kind === 'scalar' ? item : item.kind === 'unknown' ? STRING : null);
    let items: unknown[] | undefined;
    if (node.children.size > 0) items = this.bindIndexed(item, node, existing, path);
    else if (item.kind === 'upload') items = node.files ?? undefined;
    else if (scalar || node.values === null) {
      items = splitList(node.values ?? []).map((text) => this.convert(scalar!, text, path, false));
      if (items.includes(undefined)) return undefined;
    } else this.errors.mismatch(path, 'sent field by field', node.values[0]);
    return items && isSet ? new Set(items) : items;
  }

  private bindIndexed(item: Shape, node: FormNode, existing: unknown, path: string): unknown[] {
    const items = Array.isArray(existing) || existing instanceof Set ? [...(existing as Iterable<unknown>)] : [];
    for (const [key, child] of node.children) {
      const index = INDEX.test(key) ? Number(key) : Infinity;
      if (index >= Math.max(MAX_ELEMENTS, items.length)) {
        const message = `must have an index from 0 to ${MAX_ELEMENTS - 1}: a list grows to ${MAX_ELEMENTS} elements`;
        this.errors.add(new FieldError(`${path}[${key}]`, 'invalidIndex', message));
        continue;
      }
      while (items.length <= index) {
        if (++this.grown > this.limits.parameters + MAX_ELEMENTS) throw tooManyValues(this.limits);
        items.push(item.kind === 'object' ? item.create() : null);
      }
      const value = this.bind(item, child, items[index], childPath(path, index), false);
      if (value !== undefined) items[index] = value;
    }
    return items;
  }

  private bindRecord({ isMap }: RecordShape, node: FormNode, existing: unknown, path: string): unknown {
    const kept = node.children.size === 0 ? {} : existing instanceof Map ? Object.fromEntries(existing) : existing;
    if (node.children.size === 0 && node.values) return void this.errors.mismatch(path, 'sent by key', node.values[0]);
    const record = this.plainRecord(node, kept, path);
    return isMap ? new Map(Object.entries(record)) : record;
  }
}

function emptyValueOf(scalar: Scalar, nullable: boolean): unknown {
  if (scalar === BOOLEAN) return false;
  if (nullable) return null;
  return scalar === STRING ? '' : undefined;
}

/** Stands for what an async formatter will give. */
class Later {
  value: unknown;
}

/** `undefined` if any conversion has failed. */
function settle(value: unknown): unknown {
  if (value instanceof Later) return value.value;
  if (!Array.isArray(value) && !(value instanceof Set)) return value;
  const items = [...(value as Iterable<unknown>)].map(settle);
  return items.includes(undefined) ? undefined : value instanceof Set ? new Set(items) : items;
}

/** A field of no known type takes text. */
function typeOf(shape: Shape): unknown {
  return 'type' in shape ? shape.type : shape === UNTYPED ? String : undefined;
}

/** A field's value as its formatter or format prints it. */
export function printField(
  root: Shape,
  path: string,
  value: unknown,
  request: HttpServletRequest,
  binder: DataBinder | null,
): unknown {
  const step = (shape: Shape | undefined, key: string): Shape | undefined =>
    shape?.kind === 'list' ? shape.item : shape?.kind === 'object' ? shape.fields.get(key)?.shape : undefined;
  const shape = (path.match(/[^.[\]]+/g) ?? []).reduce(step, root);
  const scalar = shape && (binder?.scalarFor(path, typeOf(shape)) ?? (shape.kind === 'scalar' ? shape : null));
  return scalar?.print ? scalar.print(value, request) : value;
}
