import { IllegalArgumentException } from 'servletry';
import { ClassCastException, requireNonNull } from './exceptions';

/** The base of a Java enum. Its constants are the static fields that hold an instance. */
export abstract class Enum {
  static values<T extends Enum>(this: { prototype: T }): T[] {
    return [
      ...new Set(Object.values(this).filter((value) => Object.prototype.isPrototypeOf.call(this.prototype, value))),
    ];
  }

  /** Java's `valueOf`. */
  static fromString<T extends Enum>(this: { prototype: T }, name: string): T {
    const constant = (Enum.values.call(this) as T[]).find((one) => one.name() === requireNonNull(name, 'Name is null'));
    if (!constant) throw new IllegalArgumentException(`No enum constant ${this.prototype.constructor.name}.${name}`);
    return constant;
  }

  name(): string {
    return this.#constants().find(([, constant]) => constant === this)![0];
  }

  ordinal(): number {
    return this.#constants().findIndex(([, constant]) => constant === this);
  }

  compareTo(other: this): number {
    return this.ordinal() - other.ordinal();
  }

  toString(): string {
    return this.name();
  }

  toJSON(): string {
    return this.name();
  }

  /** A constant with a body is of a subclass, which inherits the fields. */
  #constants(): [string, unknown][] {
    const own = this.constructor;
    return Object.entries(Object.values(own).includes(this) ? own : (Object.getPrototypeOf(own) as object));
  }
}

/** What a `switch` compares, for an enum whose Java source is not at hand. */
export function enumName(value: unknown): string {
  if (typeof requireNonNull(value) === 'string') return value as string;
  const { name } = value as { name?: unknown };
  if (typeof name === 'function') return Reflect.apply(name, value, []) as string;
  throw new ClassCastException('A switch by name needs an enum whose values are their names');
}
