import { toList } from 'servletry/internal';

/** Headers, or a record of them. */
export type HttpHeadersInit = HttpHeaders | Readonly<Record<string, string | readonly string[]>>;

/** The headers of a response that is yet to be written. Names ignore case. */
export class HttpHeaders implements Iterable<[name: string, values: string[]]> {
  private readonly entries = new Map<string, [name: string, values: string[]]>();

  constructor(initial?: HttpHeadersInit) {
    if (initial) this.addAll(initial);
  }

  /** All values of a header, or `null`. */
  get(name: string): string[] | null {
    return this.entries.get(name.toLowerCase())?.[1] ?? null;
  }

  getFirst(name: string): string | null {
    return this.get(name)?.[0] ?? null;
  }

  containsKey(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  add(name: string, value: string | number): void {
    const values = this.get(name);
    if (values) values.push(String(value));
    else this.set(name, value);
  }

  addAll(headers: HttpHeadersInit): void {
    for (const [name, values] of headers instanceof HttpHeaders ? headers : Object.entries(headers)) {
      for (const value of toList<string>(values)) this.add(name, value);
    }
  }

  /** Replaces the header; `null` removes it. */
  set(name: string, value: string | number | null): void {
    if (value === null) this.remove(name);
    else this.entries.set(name.toLowerCase(), [name, [String(value)]]);
  }

  /** The same as `set`, under its name in JAX-RS. */
  putSingle(name: string, value: string | number | null): void {
    this.set(name, value);
  }

  remove(name: string): void {
    this.entries.delete(name.toLowerCase());
  }

  [Symbol.iterator](): Iterator<[name: string, values: string[]]> {
    return this.entries.values();
  }
}

/** Quotes a bare tag. */
export function quoteETag(tag: string): string {
  return /^(W\/)?".*"$/s.test(tag) ? tag : `"${tag}"`;
}
