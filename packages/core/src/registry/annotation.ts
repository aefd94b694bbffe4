import type { AbstractClass } from '../api/types';
import './registry';

export type AnyClass = AbstractClass<unknown>;

/** A class and its superclasses, nearest first. */
export function lineageOf(type: AnyClass): AnyClass[] {
  const lineage: AnyClass[] = [];
  for (let next: unknown = type; typeof next === 'function' && next !== Function.prototype;) {
    lineage.push(next as AnyClass);
    next = Object.getPrototypeOf(next);
  }
  return lineage;
}

/** What one kind of decorator has recorded on classes. It is keyed by identity, so minified names are harmless. */
export class ClassAnnotation<T> {
  private readonly values = new WeakMap<object, T[]>();

  add(type: AnyClass, value: T): void {
    this.values.set(type, [...this.own(type), value]);
  }

  own(type: AnyClass): readonly T[] {
    return this.values.get(type) ?? [];
  }

  /** The value on the class, or else on its nearest superclass that has one. */
  inherited(type: AnyClass): T | undefined {
    return lineageOf(type).flatMap((ancestor) => this.own(ancestor))[0];
  }
}

/** One use of a decorator on a field, method or parameter. */
export interface AnnotatedMember<T> {
  /** `undefined` for a constructor's parameter. */
  readonly name: string | symbol | undefined;
  readonly kind: 'field' | 'method' | 'parameter' | 'accessor' | 'getter' | 'setter';
  readonly isStatic: boolean;
  readonly parameterIndex?: number;
  /** Standard decorators only: it reaches `#private` members too. */
  readonly access?: { get?(instance: object): unknown; set?(instance: object, value: unknown): void };
  readonly value: T;
}

/** What one kind of decorator has recorded on the members of classes, in either decorator dialect. */
export class MemberAnnotation<T> {
  /** Keyed by the class for legacy decorators, and by its `Symbol.metadata` object for standard ones. */
  private readonly members = new WeakMap<object, AnnotatedMember<T>[]>();

  /** @param args Everything that the decorator was called with. */
  add(args: readonly unknown[], value: T): void {
    const [owner, member] =
      typeof args[1] === 'object' && args[1] !== null ? standard(args, value) : legacy(args, value);
    this.members.set(owner, [...(this.members.get(owner) ?? []), member]);
  }

  /** The uses in the class's own body, in the order in which they were applied. */
  own(type: AnyClass): AnnotatedMember<T>[] {
    const key = (Symbol as unknown as { metadata: symbol }).metadata;
    const metadata = Object.getOwnPropertyDescriptor(type, key)?.value as object | undefined;
    return [...(this.members.get(type) ?? []), ...((metadata && this.members.get(metadata)) ?? [])];
  }
}

function standard<T>(args: readonly unknown[], value: T): [object, AnnotatedMember<T>] {
  const context = args[1] as Pick<AnnotatedMember<T>, 'name' | 'kind' | 'access'> & {
    static: boolean;
    metadata: object;
  };
  const { name, kind, access } = context;
  return [context.metadata, { name, kind, access, isStatic: context.static, value }];
}

function legacy<T>(args: readonly unknown[], value: T): [object, AnnotatedMember<T>] {
  const [target, name, detail] = args as [object, string | symbol | undefined, number | PropertyDescriptor | undefined];
  const owner = typeof target === 'function' ? target : target.constructor;
  const isStatic = owner === target && name !== undefined;
  if (typeof detail === 'number') return [owner, { name, kind: 'parameter', isStatic, parameterIndex: detail, value }];
  const descriptor = detail ?? (name === undefined ? undefined : Object.getOwnPropertyDescriptor(target, name));
  const kind = typeof descriptor?.value === 'function' ? 'method' : descriptor?.set ? 'setter' : 'field';
  return [owner, { name, kind, isStatic, value }];
}

/** Whether a function was called as the decorator of a member or parameter, in either dialect. */
export function decoratesMember([target, second]: readonly unknown[]): boolean {
  if (typeof second === 'string' || typeof second === 'symbol') return Object(target) === target;
  return (
    typeof second === 'object' && second !== null && 'addInitializer' in second && !decoratesClass([target, second])
  );
}

export function decoratesClass([target, context]: readonly unknown[]): boolean {
  return typeof target === 'function' && (context === undefined || (context as DecoratorContext).kind === 'class');
}
