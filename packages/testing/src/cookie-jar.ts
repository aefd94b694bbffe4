interface StoredCookie {
  name: string;
  value: string;
  domain: string;
  /** It had no Domain attribute, so subdomains do not get it. */
  hostOnly: boolean;
  path: string;
  secure: boolean;
  expires: number;
}

/** A client's cookies. They are stored and sent by the rules of RFC 6265: domain, path, expiry and `Secure`. */
export class CookieJar {
  readonly #host: string;
  #cookies: StoredCookie[] = [];

  /** @internal */
  constructor(host: string) {
    this.#host = host;
  }

  /** The value of the cookie of that name, whatever its path, or `null`. */
  get(name: string): string | null {
    return this.#live().find((cookie) => cookie.name === name)?.value ?? null;
  }

  /** Replaces the cookies of that name with one for all paths. */
  set(name: string, value: string): void {
    this.delete(name);
    this.#cookies.push({
      name,
      value,
      domain: this.#host,
      hostOnly: true,
      path: '/',
      secure: false,
      expires: Infinity,
    });
  }

  delete(name: string): void {
    this.#cookies = this.#cookies.filter((cookie) => cookie.name !== name);
  }

  clear(): void {
    this.#cookies = [];
  }

  /** @internal */
  headerFor(url: URL): string | null {
    const sent = this.#live().filter(
      ({ domain, hostOnly, path, secure }) =>
        (hostOnly ? url.hostname === domain : isWithinDomain(url.hostname, domain)) &&
        (url.pathname === path || url.pathname.startsWith(path.endsWith('/') ? path : `${path}/`)) &&
        (!secure || url.protocol === 'https:'),
    );
    return sent.length === 0 ? null : sent.map(({ name, value }) => `${name}=${value}`).join('; ');
  }

  /** @internal */
  store(setCookie: string, url: URL): void {
    const cookie = parseSetCookie(setCookie, url);
    if (!cookie || !isWithinDomain(url.hostname, cookie.domain)) return;
    const index = this.#cookies.findIndex(
      ({ name, domain, path }) => name === cookie.name && domain === cookie.domain && path === cookie.path,
    );
    this.#cookies[index < 0 ? this.#cookies.length : index] = cookie;
  }

  /** Longest path first, and then oldest first. */
  #live(): StoredCookie[] {
    this.#cookies = this.#cookies.filter(({ expires }) => expires > Date.now());
    return this.#cookies.toSorted((one, other) => other.path.length - one.path.length);
  }
}

function parseSetCookie(line: string, url: URL): StoredCookie | null {
  const [pair = '', ...rest] = line.split(';');
  const [name, value] = splitPair(pair);
  if (name === '' || !pair.includes('=')) return null;
  const attributes = new Map(rest.map(splitPair).map(([key, text]) => [key.toLowerCase(), text]));
  const [domain, path = '', maxAge = ''] = ['domain', 'path', 'max-age'].map((key) => attributes.get(key));
  const expires = /^-?\d+$/.test(maxAge)
    ? Date.now() + Number(maxAge) * 1000
    : Date.parse(attributes.get('expires') ?? '');
  return {
    name,
    value,
    domain: domain ? domain.replace(/^\./, '').toLowerCase() : url.hostname,
    hostOnly: !domain,
    path: path.startsWith('/') ? path : url.pathname.slice(0, url.pathname.lastIndexOf('/')) || '/',
    secure: attributes.has('secure'),
    expires: Number.isNaN(expires) ? Infinity : expires,
  };
}

function splitPair(text: string): [string, string] {
  const [name = '', ...value] = text.split('=');
  return [name.trim(), value.join('=').trim()];
}

function isWithinDomain(host: string, domain: string): boolean {
  return host === domain || host.endsWith(`.${domain}`);
}
