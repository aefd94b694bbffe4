import { availableParallelism } from 'node:os';
import type { TlsOptions } from 'node:tls';
import { aBoolean, aName, anInteger, check, either, oneOf, type Checks } from '../support/option-checks';
import type { Problems } from '../support/problems';
import { aTrustProxy, resolveTrustProxy, type ProxyTrust } from './proxy-settings';
import { checkHttp2, resolveTls } from './tls-settings';

/** The options about listening. */
export interface ServerOptions {
  /** Default: the variable `PORT`, else 8080. Zero picks a free port. */
  port?: number;
  /** Default: the variable `HOST`, else 127.0.0.1. */
  host?: string;
  /** Serves HTTPS. It takes the options of Node's `tls.createServer`, such as the contents of `key` and `cert`. */
  tls?: TlsOptions | false;
  /** Serves HTTP/2 beside HTTP/1.1, on the same port. It needs `tls`. Default false. */
  http2?: boolean;
  /** Reads plain HTTP/1.1 requests itself, and leaves all others to `node:http`. With false, that reads all. Default true. */
  fastPath?: boolean;
  /**
   * Whose `Forwarded` and `X-Forwarded-*` headers count: addresses, subnets, `'loopback'`, `'linklocal'` or
   * `'uniquelocal'`; a number of proxies; or `true` for anybody's. Default: nobody's.
   */
  trustProxy?: boolean | number | string | readonly string[];
  /**
   * Serves from so many processes, each of which runs the program again; `'auto'` is one for each core. It needs
   * `session.store`. Default: this process serves.
   */
  workers?: number | 'auto';
  /** How long `stop()` lets running requests finish. Default 30,000. */
  shutdownGraceMs?: number;
}

export interface ServerSettings {
  readonly port: number;
  readonly host: string;
  readonly tls: TlsOptions | null;
  readonly http2: boolean;
  readonly fastPath: boolean;
  readonly trustProxy: ProxyTrust | null;
  readonly workers: number | null;
  readonly shutdownGraceMs: number;
}

const aPort = anInteger(0, 65535);

export const SERVER_CHECKS: Checks<ServerOptions> = {
  port: aPort,
  host: aName,
  // Checked by resolveTls, because the usual message would quote a private key.
  tls: check('an object', () => true),
  http2: aBoolean,
  fastPath: aBoolean,
  trustProxy: aTrustProxy,
  workers: either(anInteger(1, 1024), oneOf('auto')),
  shutdownGraceMs: anInteger(0, 2 ** 31 - 1),
};

export function resolveServer(options: ServerOptions, problems: Problems): ServerSettings {
  const { PORT, HOST } = process.env;
  const port = options.port ?? (PORT ? Number(PORT) : 8080);
  if (!aPort.accepts(port)) {
    problems.add('INVALID_OPTION', `The variable PORT is ${JSON.stringify(PORT)}.`, `Give it ${aPort.expected}.`);
  }
  const { tls, http2 = false, workers = null } = options;
  checkHttp2(http2, tls, problems);
  return {
    port,
    host: options.host ?? (HOST || '127.0.0.1'),
    tls: resolveTls(tls, problems),
    http2,
    fastPath: options.fastPath ?? true,
    trustProxy: resolveTrustProxy(options.trustProxy, problems),
    workers: workers === 'auto' ? availableParallelism() : workers,
    shutdownGraceMs: options.shutdownGraceMs ?? 30_000,
  };
}
