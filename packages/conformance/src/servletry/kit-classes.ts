import {
  HttpServlet,
  HttpServletRequestWrapper,
  HttpServletResponseWrapper,
  PrintWriter,
  ServletOutputStream,
  type AsyncListener,
  type Class,
  type Filter,
  type FilterChain,
  type HttpServletRequest,
  type HttpServletResponse,
  type HttpSessionBindingEvent,
  type HttpSessionBindingListener,
} from 'servletry';

export type Log = (...values: unknown[]) => void;

/** Keeps the body to itself. */
export class Captured extends HttpServletResponseWrapper {
  readonly #chunks: Buffer[] = [];
  readonly #stream = new ServletOutputStream({
    write: (chunk: Buffer, _encoding, done): void => {
      this.#chunks.push(chunk);
      done();
    },
  });
  readonly #writer = new PrintWriter(this.#stream);

  override getOutputStream(): ServletOutputStream {
    return this.#stream;
  }

  override getWriter(): PrintWriter {
    return this.#writer;
  }

  bytes(): Buffer {
    this.#writer.flush();
    return Buffer.concat(this.#chunks);
  }

  text(): string {
    return this.bytes().toString();
  }
}

/** Replaces the parameter and the header of one name, or the method. */
export class Overridden extends HttpServletRequestWrapper {
  readonly #name: string;
  readonly #value: string;

  constructor(req: HttpServletRequest, name: string, value: string) {
    super(req);
    this.#name = name;
    this.#value = value;
  }

  override getParameter(name: string): string | null {
    return name === this.#name ? this.#value : super.getParameter(name);
  }

  override getHeader(name: string): string | null {
    return name === this.#name ? this.#value : super.getHeader(name);
  }

  override getMethod(): string {
    return this.#name === 'method' ? this.#value : super.getMethod();
  }
}

export class Echo extends HttpServlet {
  override doGet(_req: HttpServletRequest, resp: HttpServletResponse): void {
    resp.getWriter().print(`${this.getServletName()} ${this.getInitParameter('greeting')}`);
  }
}

/** The classes that write to one host's trace. */
export function loggingClasses(log: Log): Record<'Bound' | 'Watcher' | 'Mark', Class> {
  class Bound implements HttpSessionBindingListener {
    constructor(readonly name: string) {}

    valueBound(event: HttpSessionBindingEvent): void {
      log('valueBound', this.name, event.getName());
    }

    valueUnbound(event: HttpSessionBindingEvent): void {
      log('valueUnbound', this.name, event.getName());
    }

    toString(): string {
      return this.name;
    }
  }

  class Watcher implements AsyncListener {
    onComplete = (): void => log('onComplete');
    onTimeout = (): void => log('onTimeout');
    onError = (): void => log('onError');
    onStartAsync = (): void => log('onStartAsync');
  }

  class Mark implements Filter {
    constructor(private readonly name: string) {}

    doFilter(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Promise<void> {
      log(this.name);
      return chain.doFilter(req, resp);
    }
  }

  return { Bound, Watcher, Mark };
}
