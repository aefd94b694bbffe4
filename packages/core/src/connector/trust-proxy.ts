import { isIP } from 'node:net';
import { allHeaders, firstHeader } from '../http/header-list';
import { splitAuthority } from '../http/target';
import type { Connection, ExchangeHandler } from './exchange';
import type { ProxyTrust } from './proxy-settings';
import { withoutMapping } from './socket-connection';

/** What one proxy says of the request that it received. Any of it may be malformed. */
interface Hop {
  for?: string;
  proto?: string;
  host?: string;
  port?: string;
}

const X_FORWARDED = { for: 'For', proto: 'Proto', host: 'Host', port: 'Port' } as const;
const SCHEMES = new Map([
  ['http', false],
  ['ws', false],
  ['https', true],
  ['wss', true],
]);
const PREFIX = /^(?:\/(?!\.)(?:[\w.~@:+-]|%(?:20|[89a-f][\da-f]))+)*\/?$/i;
const ADDRESS_WITH_PORT = /^(?:\[([^\]]+)\]|([^:]+))(?::([^:]+))?$/;

/** Makes the exchanges of any connector report the connection that the trusted proxies describe. */
export function behindProxies(handle: ExchangeHandler, trusts: ProxyTrust): ExchangeHandler {
  return (exchange) => {
    const direct = exchange.connection.bind(exchange);
    let forwarded: Connection | undefined;
    // Most requests never ask, and so pay for no parsing.
    exchange.connection = () => (forwarded ??= forwardedConnection(direct(), exchange.rawHeaders, trusts));
    handle(exchange);
  };
}

function forwardedConnection(direct: Connection, headers: readonly string[], trusts: ProxyTrust): Connection {
  if (!trusts(direct.remoteAddress, 0)) return direct;
  let { remoteAddress, remotePort, secure } = direct;
  let host: string | undefined;
  let port: number | null = null;
  let proxies = 1;
  // Prefer X-Forwarded-*: most proxies write those, and pass on any Forwarded header that a client forged.
  for (const [index, hop] of (xForwardedHops(headers) ?? forwardedHops(headers)).entries()) {
    secure = SCHEMES.get(hop.proto?.toLowerCase() ?? '') ?? secure;
    if (hop.host && splitAuthority(hop.host)) host = hop.host;
    port = parsePort(hop.port) ?? port;
    const client = parseAddress(hop.for ?? '');
    if (client) [remoteAddress, remotePort] = [withoutMapping(client.address), client.port ?? direct.remotePort];
    // This peer wrote the remaining hops, so stop unless it is a trusted proxy too.
    if (!trusts(client?.address ?? '', index + 1)) break;
    proxies++;
  }
  const name = port === null ? undefined : splitAuthority(host ?? firstHeader(headers, 'Host') ?? '')?.name;
  const forwardedHost = name ? `${name}:${port}` : (host ?? null);
  return { ...direct, remoteAddress, remotePort, secure, forwardedHost, forwardedPrefix: prefixOf(headers, proxies) };
}

/** Each proxy appends the prefix that it took off. Only plain segments count: a prefix goes into links and cookies. */
function prefixOf(headers: readonly string[], proxies: number): string | null {
  const prefixes = listItems(headers, 'X-Forwarded-Prefix').slice(0, proxies).reverse();
  if (prefixes.length === 0 || !prefixes.every((prefix) => PREFIX.test(prefix))) return null;
  return prefixes.map((prefix) => prefix.replace(/\/$/, '')).join('');
}

/** Nearest proxy first, or `null` if the request has none of these headers. */
function xForwardedHops(headers: readonly string[]): Hop[] | null {
  const hops: Hop[] = [];
  for (const [field, suffix] of Object.entries(X_FORWARDED)) {
    const values = listItems(headers, `X-Forwarded-${suffix}`);
    for (const [index, value] of values.entries()) (hops[index] ??= {})[field as keyof Hop] = value;
  }
  return hops.length > 0 ? hops : null;
}

/**
 * RFC 7239, nearest proxy first. Quotes do not protect a comma here: no value that counts can hold one, and a client's
 * open quote must not swallow what the proxy appends.
 */
function forwardedHops(headers: readonly string[]): Hop[] {
  return listItems(headers, 'Forwarded').map((element) => {
    const hop: Hop = {};
    for (const pair of element.split(';')) {
      const [, name, , value] = /^(for|proto|host)=("?)([^"]*)\2$/i.exec(pair.trim()) ?? [];
      if (name) hop[name.toLowerCase() as keyof Hop] = value;
    }
    return hop;
  });
}

/** The items of a list header, last first. */
function listItems(headers: readonly string[], name: string): string[] {
  const items = allHeaders(headers, name).flatMap((line) => line.split(','));
  return items
    .map((item) => item.trim())
    .filter((item) => item !== '')
    .reverse();
}

function parseAddress(text: string): { address: string; port: number | null } | null {
  if (isIP(text)) return { address: text, port: null };
  const [, bracketed, plain, port] = ADDRESS_WITH_PORT.exec(text) ?? [];
  const address = bracketed ?? plain ?? '';
  return isIP(address) ? { address, port: parsePort(port) } : null;
}

function parsePort(text = ''): number | null {
  return /^[1-9]\d{0,4}$/.test(text) && Number(text) <= 65535 ? Number(text) : null;
}
