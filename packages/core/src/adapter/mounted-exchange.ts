import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import type { Logger } from '../api/logger';
import type { Deployment } from '../deployment/deployment';
import { IllegalStateException } from '../errors/exceptions';
import { refuseWith } from '../errors/refusal';
import { isCumulative } from '../http/header-list';
import { encodePath } from '../http/paths';
import type { ExchangeHandler } from './exchange';
import { NodeExchange } from './node-exchange';
import { servePipelined } from './pipelining';
import { connectionOf } from './socket-connection';

/** Express takes the mount path off `url`, and keeps it here. */
interface ExpressRequest extends IncomingMessage {
  baseUrl?: string;
  originalUrl?: string;
}

/** A listener for somebody else's server, which is also Express middleware. */
export function mountableListener(handle: ExchangeHandler, deployment: Deployment, logger: Logger): RequestListener {
  const contextPath = encodePath(deployment.contextPath);
  let warned = false;
  return (request: ExpressRequest, response: ServerResponse, next?: () => void) => {
    const { baseUrl = '', originalUrl, url = '' } = request;
    const mountIsInContext = isWithin(contextPath.toLowerCase(), baseUrl.toLowerCase());
    const target = baseUrl !== '' && mountIsInContext ? (originalUrl ?? url) : url;
    if (!mountIsInContext && !warned) {
      warned = true;
      const fields = { mountPath: baseUrl, contextPath };
      logger.warn(fields, 'Set contextPath to the mount path: without it, links and cookie paths leave that path out');
    }
    if (next && target.startsWith('/') && !isWithin(target, contextPath)) return next();
    request.url = target;
    const { idleTimeoutMs } = deployment.limits;
    if (request.httpVersionMajor === 2) {
      const { MountedHttp2Exchange } = require('./mounted-http2') as typeof import('./mounted-http2');
      return handle(new MountedHttp2Exchange(request as never, response as never, idleTimeoutMs));
    }
    connectionOf(request.socket);
    const exchange = new MountedExchange(request, response, idleTimeoutMs);
    if (response.socket === null) servePipelined(request, response, () => handle(exchange));
    else handle(exchange);
  };
}

function isWithin(target: string, prefix: string): boolean {
  return target.startsWith(prefix) && (target.length === prefix.length || '/?;'.includes(target[prefix.length]!));
}

/** An exchange that other middleware has had before. */
class MountedExchange extends NodeExchange {
  private readonly bodyIsTaken: boolean;

  constructor(request: IncomingMessage, response: ServerResponse, idleTimeoutMs: number) {
    super(request, response, idleTimeoutMs, false);
    this.bodyIsTaken = request.readableDidRead;
  }

  override body(): Readable {
    if (!this.bodyIsTaken) return super.body();
    const message =
      'Earlier middleware has already read the body of this request. ' +
      'Mount app.handler ahead of body parsers such as express.json(), or keep them to their own routes';
    throw refuseWith(500, new IllegalStateException(message));
  }

  override writeHead(status: number, headers: string[]): void {
    const { response } = this;
    // Middleware such as a timeout may have answered meanwhile.
    if (response.headersSent) return;
    for (let index = 0; index < headers.length; index += 2) {
      if (!isCumulative(headers[index]!) && response.hasHeader(headers[index]!)) response.removeHeader(headers[index]!);
    }
    for (let index = 0; index < headers.length; index += 2) response.appendHeader(headers[index]!, headers[index + 1]!);
    response.writeHead(status);
  }

  override write(chunk: string | Uint8Array): boolean {
    return this.response.writableEnded || super.write(chunk);
  }

  override end(chunk?: string | Uint8Array, trailers?: [string, string][]): void {
    if (!this.response.writableEnded) super.end(chunk, trailers);
  }

  /** Other middleware may be waiting for the request's 'end' or 'close'. */
  protected override skipBody(): void {}
}
