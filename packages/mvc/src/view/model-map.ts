/** Attributes as a record or a Map. */
export type Attributes = Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>;

export class ModelMap {
  private readonly attributes = new Map<string, unknown>();

  addAttribute(name: string, value: unknown): this {
    this.attributes.set(name, value ?? null);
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
  return Symbol.iterator in attributes ? (attributes as ReadonlyMap<string, unknown>) : Object.entries(attributes);
}

export function defaultAttributeName(type: unknown): string {
  return String((type as { name?: string }).name).replace(/^./, (first) => first.toLowerCase());
}

export class RedirectModel extends ModelMap {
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
