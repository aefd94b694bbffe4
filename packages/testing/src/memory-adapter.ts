import { IllegalStateException, type BootstrapOptions, type ServletContext } from 'servletry';
import { startContainer } from 'servletry/internal';
import { MemoryExchange, type Answer, type RawRequest } from './memory-exchange';
import type { OutgoingRequest } from './outgoing-request';
import { Recorder, type Recording } from './recorder';

type Container = Awaited<ReturnType<typeof startContainer>>;

/** Hands requests to a running container without a network. */
export class MemoryAdapter {
  readonly servletContext: ServletContext;
  private readonly open = new Set<MemoryExchange>();
  private connections = 0;
  private stopped: Promise<void> | undefined;

  private constructor(
    private readonly container: Container,
    private readonly recorder: Recorder,
  ) {
    this.servletContext = container.servletContext;
  }

  static async start(options: BootstrapOptions): Promise<MemoryAdapter> {
    const recorder = new Recorder();
    const { filters = [] } = options;
    // Last in the list, so that messages about `filters[n]` count as the application does. Its order puts it first.
    const recorded = Array.isArray(filters) ? { ...options, filters: [...filters, recorder.entry()] } : options;
    return new MemoryAdapter(await startContainer(recorded), recorder);
  }

  async send(request: OutgoingRequest, remoteAddress: string): Promise<{ answer: Answer; recording: Recording }> {
    const raw = rawRequest(request, String(++this.connections), remoteAddress);
    const [answer, recording] = await this.recorder.record(raw.connection.id, () => this.exchange(raw, request.signal));
    return { answer, recording };
  }

  exchange(request: RawRequest, signal: AbortSignal | null = null): Promise<Answer> {
    if (this.stopped) throw new IllegalStateException('The application of this test client has been stopped');
    signal?.throwIfAborted();
    const onAbort = (): void => exchange.disconnect(signal?.reason);
    const exchange = new MemoryExchange(request, () => {
      this.open.delete(exchange);
      signal?.removeEventListener('abort', onAbort);
    });
    this.open.add(exchange);
    signal?.addEventListener('abort', onAbort);
    const { headerBytes } = this.container.deployment.limits;
    if (request.target.length + request.rawHeaders.join('').length < headerBytes) this.container.handle(exchange);
    else {
      exchange.writeHead(431, ['Content-Type', 'text/plain;charset=UTF-8']);
      exchange.end(`The request line and headers are larger than limits.headerBytes (${headerBytes} bytes)`);
    }
    return exchange.answer;
  }

  stop(): Promise<void> {
    for (const exchange of this.open) exchange.disconnect(new TypeError('The test client was stopped'));
    return (this.stopped ??= this.container.stop());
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
