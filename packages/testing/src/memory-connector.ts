import { IllegalStateException, type BootstrapOptions, type Limits, type ServletContext } from 'servletry';
import {
  answerDirectly,
  refuseLargeHead,
  startWith,
  type Connector,
  type Deployment,
  type ExchangeHandler,
  type RunningApplication,
} from 'servletry/internal';
import { MemoryExchange, type Answer, type RawRequest } from './memory-exchange';
import type { OutgoingRequest } from './outgoing-request';
import { Recorder, type Recording } from './recorder';

/** Hands requests to a running container without a network. */
export class MemoryConnector implements Connector {
  private readonly recorder = new Recorder();
  private readonly open = new Set<MemoryExchange>();
  private application!: RunningApplication;
  private target: { handle: ExchangeHandler; limits: Limits } | null = null;
  private connections = 0;

  static async start(options: BootstrapOptions, rendersViews = true): Promise<MemoryConnector> {
    const connector = new MemoryConnector();
    connector.recorder.rendersViews = rendersViews;
    const { filters = [] } = options;
    // Last in the list, so that messages about `filters[n]` count as the application does. Its order puts it first.
    const recorded = Array.isArray(filters)
      ? { ...options, filters: [...filters, connector.recorder.entry()] }
      : options;
    connector.application = await startWith(recorded, connector);
    return connector;
  }

  get servletContext(): ServletContext {
    return this.application.servletContext;
  }

  async listen(handle: ExchangeHandler, { limits }: Deployment): Promise<number> {
    this.target = { handle, limits };
    return 0;
  }

  /** It does not wait: a test that stops its client will read no more. */
  async drain(): Promise<void> {
    this.target = null;
    this.cutAll();
  }

  cutAll(): void {
    for (const exchange of this.open) exchange.disconnect(new TypeError('The test client was stopped'));
  }

  async send(request: OutgoingRequest, remoteAddress: string): Promise<{ answer: Answer; recording: Recording }> {
    const raw = rawRequest(request, String(++this.connections), remoteAddress);
    const [answer, recording] = await this.recorder.record(raw.connection.id, () => this.exchange(raw, request.signal));
    return { answer, recording };
  }

  exchange(request: RawRequest, signal: AbortSignal | null = null): Promise<Answer> {
    if (!this.target) throw new IllegalStateException('The application of this test client has been stopped');
    signal?.throwIfAborted();
    const onAbort = (): void => exchange.disconnect(signal?.reason);
    const exchange = new MemoryExchange(request, () => {
      this.open.delete(exchange);
      signal?.removeEventListener('abort', onAbort);
    });
    this.open.add(exchange);
    signal?.addEventListener('abort', onAbort);
    const refusal = refuseLargeHead(request.target.length + request.rawHeaders.join('').length, this.target.limits);
    if (refusal) answerDirectly(exchange, refusal);
    else this.target.handle(exchange);
    return exchange.answer;
  }

  stop(): Promise<void> {
    return this.application.stop();
  }
}

function rawRequest(
  { url, method, headers: given, body }: OutgoingRequest,
  id: string,
  remoteAddress: string,
): RawRequest {
  const headers = new Headers(given);
  const isSized = body !== null && 'size' in body;
  if (!headers.has('Host')) headers.set('Host', url.host);
  if (!headers.has('Accept')) headers.set('Accept', '*/*');
  if (isSized) headers.set('Content-Length', String(body.size));
  else if (body && !headers.has('Content-Length')) headers.set('Transfer-Encoding', 'chunked');
  else if (!body && ['POST', 'PUT', 'PATCH'].includes(method)) headers.set('Content-Length', '0');
  const secure = url.protocol === 'https:';
  return {
    method,
    target: url.href.slice(url.origin.length),
    rawHeaders: [...headers].flat(),
    body: isSized ? body.stream() : body,
    connection: {
      id,
      secure,
      remoteAddress,
      remotePort: 49152,
      localAddress: '127.0.0.1',
      localPort: Number(url.port) || (secure ? 443 : 80),
      forwardedHost: null,
      streamId: '',
    },
  };
}
