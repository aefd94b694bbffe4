import { IllegalArgumentException } from 'servletry';

/** Attributes as a record or a Map. */
export type Attributes = Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>;

export class ModelAttributes {
  private readonly attributes = new Map<string, unknown>();

  addAttribute(...args: [string, unknown] | [object]): this {
    for (const [name, value] of args.length === 1 ? unnamed(args[0]) : [args]) this.attributes.set(name, value ?? null);
    return this;
  }

  put(name: string, value: unknown): void {
    this.addAttribute(name, value);
  }

  get<T = unknown>(name: string): T | null {
    return this.getAttribute<T>(name);
  }

  containsKey(name: string): boolean {
    return this.containsAttribute(name);
  }

  remove(name: string): void {
    this.attributes.delete(name);
  }

  clear(): void {
    this.attributes.clear();
  }

  mergeAttributes(attributes: Attributes): this {
    for (const [name, value] of entriesOf(attributes))
      if (!this.containsAttribute(name)) this.addAttribute(name, value);
    return this;
  }

  addAllAttributes(attributes: Attributes): this {
    for (const [name, value] of entriesOf(attributes)) this.addAttribute(name, value);
    return this;
  }

  containsAttribute(name: string): boolean {
    return this.attributes.has(name);
  }

  getAttribute<T = unknown>(name: string): T | null {
    return (this.attributes.get(name) as T | undefined) ?? null;
  }

  asMap(): Map<string, unknown> {
    return this.attributes;
  }
}

export function entriesOf(attributes: Attributes): Iterable<[string, unknown]> {
  if (attributes instanceof ModelAttributes) return attributes.asMap();
  return Symbol.iterator in attributes ? (attributes as ReadonlyMap<string, unknown>) : Object.entries(attributes);
}

export function defaultAttributeName(type: unknown): string {
  if (Array.isArray(type)) return `${defaultAttributeName(type[0])}List`;
  return String((type as { name?: string }).name ?? 'body').replace(/^./, (first) => first.toLowerCase());
}

/** Spring's name for a value: `pet` for a Pet, and `petList` for a list or set of them. */
export function attributeNameOf(value: unknown): string {
  const isList = Array.isArray(value) || value instanceof Set;
  return isList ? `${attributeNameOf([...value][0])}List` : defaultAttributeName(Object(value).constructor ?? Object);
}

/** The entry for a value that was given no name. An empty list has none, since nothing shows what it would hold. */
export function unnamed(value: unknown): [string, unknown][] {
  if (value == null) throw new IllegalArgumentException('A model attribute without a name must not be null');
  const isEmpty = (Array.isArray(value) || value instanceof Set) && [...value].length === 0;
  return isEmpty ? [] : [[attributeNameOf(value), value]];
}

export class RedirectModel extends ModelAttributes {
  private readonly flash = new Map<string, unknown>();

  addFlashAttribute(name: string, value: unknown): this {
    this.flash.set(name, value ?? null);
    return this;
  }

  getFlashAttributes(): Map<string, unknown> {
    return this.flash;
  }
}

export class CompletionFlag {
  private complete = false;

  setComplete(): void {
    this.complete = true;
  }

  isComplete(): boolean {
    return this.complete;
  }
}
