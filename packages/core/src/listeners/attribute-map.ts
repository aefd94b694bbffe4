import { IllegalArgumentException } from '../errors/exceptions';

export type AttributeChange = 'attributeAdded' | 'attributeReplaced' | 'attributeRemoved';

/** Old code reads the `javax.servlet.` names. */
export function attributeName(name: string): string {
  if (typeof name !== 'string') throw new IllegalArgumentException(`An attribute's name must be a string, not ${name}`);
  return name.startsWith('javax.servlet.') ? `jakarta${name.slice('javax'.length)}` : name;
}

/** The attributes of a request or of the context. */
export class AttributeMap {
  private readonly values = new Map<string, unknown>();

  /** @param changed Gets the new value of an addition, and otherwise the old one. */
  constructor(private readonly changed: (change: AttributeChange, name: string, value: unknown) => void) {}

  get<T>(name: string): T | null {
    return (this.values.get(attributeName(name)) ?? null) as T | null;
  }

  names(): string[] {
    return [...this.values.keys()];
  }

  set(name: string, value: unknown): void {
    name = attributeName(name);
    const old = this.values.get(name);
    if (value == null) {
      if (this.values.delete(name)) this.changed('attributeRemoved', name, old);
      return;
    }
    this.values.set(name, value);
    if (old === undefined) this.changed('attributeAdded', name, value);
    else this.changed('attributeReplaced', name, old);
  }
}
