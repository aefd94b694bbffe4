import { IllegalArgumentException, type AbstractClass } from 'servletry';
import { describeValue } from 'servletry/internal/support';
import { paths } from './annotations';

const TEMPLATE = /\{\s*([\w.-]+)\s*(?::(?:[^{}]|\{[^{}]*\})*)?\}/g;
const URI =
  /^(?:([^:/?#{]+):)?(?:\/\/((?:[^/?#:[]|\[[^\]]*\])*)(?::([^/?#]*))?)?((?:\{(?:[^{}]|\{[^{}]*\})*\}|[^?#])*)(?:\?([^#]*))?(?:#(.*))?$/s;
/** What each part must escape. Escapes that are there already stay. */
const UNSAFE = {
  path: /[^\w.~!$&'()*+,;=:@/%-]+|%(?![\da-f]{2})/gi,
  segment: /[^\w.~!$&'()*+,:@%-]+|%(?![\da-f]{2})/gi,
  query: /[^\w.~!$'()*,:@/?%-]+|%(?![\da-f]{2})/gi,
};

/** Builds an address from parts, which may hold `{templates}`. Each method changes the builder, and returns it. */
export class UriBuilder {
  private parts = { scheme: '', host: '', port: '', path: '', query: [] as string[], fragment: '' };

  static fromUri(uri: string | URL): UriBuilder {
    const [, scheme = '', host = '', port = '', path = '', query = '', fragment = ''] = URI.exec(String(uri))!;
    const builder = new UriBuilder();
    Object.assign(builder.parts, { scheme, host, port, fragment });
    return builder.replacePath(path).replaceQuery(query);
  }

  static fromPath(path: string): UriBuilder {
    return new UriBuilder().path(path);
  }

  /** Starts with the `@Path` of a class. */
  static fromResource(type: AbstractClass<unknown>): UriBuilder {
    return new UriBuilder().path(type);
  }

  clone(): UriBuilder {
    return Object.assign(new UriBuilder(), { parts: structuredClone(this.parts) });
  }

  scheme(scheme: string | null): this {
    return this.set({ scheme: scheme ?? '' });
  }

  host(host: string | null): this {
    if (/[/?#@\\\s]/.test(host ?? '')) throw new IllegalArgumentException(`${JSON.stringify(host)} is not a host`);
    return this.set({ host: host ?? '' });
  }

  /** -1 for none. */
  port(port: number): this {
    return this.set({ port: port < 0 ? '' : String(port) });
  }

  /** Appends a path, or the `@Path` of a class or of one of its methods. */
  path(path: string | AbstractClass<unknown>, method?: string): this {
    const text =
      typeof path === 'string' ? path : method === undefined ? paths.ofClass(path) : paths.ofMethod(path, method)[0];
    if (typeof text !== 'string')
      throw new IllegalArgumentException(`${describeValue(path)}${method ? `.${method}` : ''} has no @Path`);
    return this.append(escaped(text, UNSAFE.path));
  }

  /** Appends segments, in which a slash is escaped. */
  segment(...segments: string[]): this {
    for (const segment of segments) this.append(escaped(segment, UNSAFE.segment));
    return this;
  }

  replacePath(path: string | null): this {
    return this.set({ path: escaped(path ?? '', UNSAFE.path) });
  }

  matrixParam(name: string, ...values: unknown[]): this {
    return this.set({
      path:
        this.parts.path +
        pairs(name, values, UNSAFE.segment)
          .map((pair) => `;${pair}`)
          .join(''),
    });
  }

  queryParam(name: string, ...values: unknown[]): this {
    return this.set({ query: [...this.parts.query, ...pairs(name, values, UNSAFE.query)] });
  }

  /** Without values, it removes the parameter. */
  replaceQueryParam(name: string, ...values: unknown[]): this {
    const others = this.parts.query.filter((pair) => pair.split('=')[0] !== escaped(name, UNSAFE.query));
    return this.set({ query: others }).queryParam(name, ...values);
  }

  replaceQuery(query: string | null): this {
    return this.set({ query: query ? query.split('&').map((pair) => escaped(pair, /[^!-~]+|["#<>\\^`|]/g)) : [] });
  }

  fragment(fragment: string | null): this {
    return this.set({ fragment: escaped(fragment ?? '', UNSAFE.path) });
  }

  /** Fills in one template, and leaves the others. */
  resolveTemplate(name: string, value: unknown): this {
    const fill = (text: string): string =>
      text.replace(TEMPLATE, (whole, found: string) => (found === name ? encoded(value, name) : whole));
    const { host, path, query, fragment } = this.parts;
    return this.set({ host: fill(host), path: fill(path), query: query.map(fill), fragment: fill(fragment) });
  }

  toTemplate(): string {
    const { scheme, host, port, path, query, fragment } = this.parts;
    const origin =
      (scheme && `${scheme}:`) + (host && `//${host}${port && `:${port}`}${/^[^/]/.test(path) ? '/' : ''}`);
    return origin + path + (query.length > 0 ? `?${query.join('&')}` : '') + (fragment && `#${fragment}`);
  }

  /** The address, with the values for its templates in their order. Each value stays within its segment or parameter. */
  build(...values: unknown[]): string {
    const names = [...new Set([...this.toTemplate().matchAll(TEMPLATE)].map(([, name]) => name!))];
    return this.buildFromMap(new Map(names.map((name, index) => [name, values[index]])));
  }

  buildFromMap(values: ReadonlyMap<string, unknown> | Readonly<Record<string, unknown>>): string {
    const byName = new Map(
      Symbol.iterator in values ? (values as ReadonlyMap<string, unknown>) : Object.entries(values),
    );
    return this.toTemplate().replace(TEMPLATE, (_, name: string) => encoded(byName.get(name), name));
  }

  private append(path: string): this {
    const own = this.parts.path;
    return this.set({
      path: own === '' || path === '' ? own + path : `${own.replace(/\/$/, '')}/${path.replace(/^\//, '')}`,
    });
  }

  private set(parts: Partial<UriBuilder['parts']>): this {
    Object.assign(this.parts, parts);
    return this;
  }
}

function pairs(name: string, values: readonly unknown[], unsafe: RegExp): string[] {
  if (values.some((value) => value == null))
    throw new IllegalArgumentException(`The parameter "${name}" has a value that is null`);
  return values.map((value) => `${escaped(name, unsafe)}=${escaped(String(value), unsafe)}`);
}

/** Templates stay as they are. */
function escaped(text: string, unsafe: RegExp): string {
  const pieces = text.split(new RegExp(`(${TEMPLATE.source.replace('([\\w.-]+)', '[\\w.-]+')})`));
  return pieces
    .map((piece, index) => (index % 2 === 1 ? piece : piece.replace(unsafe, (found) => encoded(found, ''))))
    .join('');
}

function encoded(value: unknown, name: string): string {
  if (value == null) throw new IllegalArgumentException(`The template {${name}} has no value`);
  // The round trip replaces lone surrogates, on which encodeURIComponent would throw.
  return encodeURIComponent(Buffer.from(String(value)).toString());
}
