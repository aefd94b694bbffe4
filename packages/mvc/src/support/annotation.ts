import type { AbstractClass, ClassOrMethodDecorator } from 'servletry';
import type { Placement } from 'servletry/internal';
import {
  ClassAnnotation,
  decoratesClass,
  decoratesMember,
  describeValue,
  lineageOf,
  MemberAnnotation,
  type AnyClass,
  type Problems,
} from 'servletry/internal/support';

export type MethodKey = string | symbol;

/** A decorator for classes or methods that works with arguments, with empty parentheses and without any. */
export interface FlexibleDecorator<Arguments extends unknown[] = []> {
  (type: AbstractClass<unknown>, context?: ClassDecoratorContext): void;
  (target: object, context: string | symbol | DecoratorContext, descriptor?: unknown): void;
  (...args: Arguments): ClassOrMethodDecorator;
}

/** @param apply Gets what the decorator was called with, and the arguments in its parentheses. */
export function flexible<Arguments extends unknown[] = []>(
  apply: (target: unknown[], args: Arguments | []) => void,
): FlexibleDecorator<Arguments> {
  return ((...args: unknown[]) => {
    if (decoratesClass(args) || decoratesMember(args)) return apply(args, []);
    return (...target: unknown[]) => apply(target, args as Arguments);
  }) as FlexibleDecorator<Arguments>;
}

export function methodName(type: AnyClass, key: MethodKey | undefined): string {
  return `${describeValue(type)}.${String(key ?? 'constructor')}`;
}

/** What one decorator has recorded on classes and their methods. Subclasses inherit it until they declare their own. */
export class Annotation<T> {
  readonly classes = new ClassAnnotation<T>();

  constructor(
    readonly name: string,
    private readonly members = new MemberAnnotation<T>(),
  ) {}

  record(target: readonly unknown[], value: T): void {
    if (decoratesClass(target)) this.classes.add(target[0] as AnyClass, value);
    else this.members.add(target, value);
  }

  ofClass(type: AnyClass): T | undefined {
    return this.classes.inherited(type);
  }

  ofMethod(type: AnyClass, key: MethodKey): T[] {
    for (const ancestor of lineageOf(type)) {
      const uses = this.members.own(ancestor).filter(({ name, isStatic }) => name === key && !isStatic);
      if (uses.length > 0) return uses.map(({ value }) => value);
    }
    return [];
  }

  ofMethodOrClass(type: AnyClass, key: MethodKey): T | undefined {
    return this.ofMethod(type, key)[0] ?? this.ofClass(type);
  }

  placement(isRead: Placement['isRead'], remedy: string): Placement {
    return { name: this.name, classes: this.classes, members: this.members, isRead, remedy };
  }

  /** The methods that carry it, those of superclasses first. Uses on anything else are reported. */
  methodsOf(type: AnyClass, problems: Problems): MethodKey[] {
    const keys = new Set<MethodKey>();
    for (const ancestor of lineageOf(type).reverse()) {
      for (const { name, kind, isStatic } of this.members.own(ancestor)) {
        if (kind === 'method' && !isStatic && name !== undefined && name in type.prototype) keys.add(name);
        else {
          const message = `${this.name} is on ${methodName(ancestor, name)}, which is not an instance method.`;
          problems.add('INVALID_HANDLER', message, 'Put it on a method that is neither static nor #private.');
        }
      }
    }
    return [...keys];
  }
}

/** In Java, `value` is another name for an annotation's main option. With both, it stays, to be reported as unknown. */
export function withValueAs(name: string, options: object): Record<string, unknown> {
  const { value, ...others } = options as Record<string, unknown>;
  if (value === undefined) return others;
  return others[name] === undefined ? { ...others, [name]: value } : { ...options };
}
