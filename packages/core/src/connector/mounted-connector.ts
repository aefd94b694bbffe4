import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { Logger } from '../api/logger';
import type { Deployment } from '../deployment/deployment';
import { encodePath } from '../http/paths';
import { lazy } from '../support/memoize';
import type { Connector } from './connector';
import type { ExchangeHandler } from './exchange';
import { servePipelined } from './pipelining';
import { connectionOf } from './socket-connection';

const http1 = lazy(() => require('./mounted-exchange') as typeof import('./mounted-exchange'));

/** Express takes the mount path off `url`, and keeps it here. */
interface ExpressRequest extends IncomingMessage {
  baseUrl?: string;
  originalUrl?: string;
}

/** Takes requests from somebody else's server. That server owns the connections, so there are none to drain or cut. */
export class MountedConnector implements Connector {
  /** A request listener, which is also Express middleware. */
  listener!: RequestListener;

  async listen(handle: ExchangeHandler, deployment: Deployment, logger: Logger): Promise<number> {
    this.listener = mountableListener(handle, deployment, logger);
    return 0;
  }

  async drain(): Promise<void> {}

  cutAll(): void {}
}

function mountableListener(handle: ExchangeHandler, deployment: Deployment, logger: Logger): RequestListener {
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
    const exchange = new (http1().MountedExchange)(request, response, idleTimeoutMs);
    if (response.socket === null) servePipelined(request, response, () => handle(exchange));
    else handle(exchange);
  };
}

function isWithin(target: string, prefix: string): boolean {
  return target.startsWith(prefix) && (target.length === prefix.length || '/?;'.includes(target[prefix.length]!));
}
