import { IllegalStateException, type ServletOutputStream } from 'servletry';
import { andThen, describeValue, type MaybePromise } from 'servletry/internal';
import {
  attempt,
  BodyWriter,
  canRecover,
  clearBody,
  discard,
  inTurn,
  type Exchange,
  type Services,
} from 'servletry/mvc/internal';
import { basePathOf } from './contexts';
import { responseFor } from './errors';
import {
  ContainerRequestContext,
  ContainerResponseContext,
  type ContainerRequestFilter,
  type ContainerResponseFilter,
} from './filters';
import type { Providers } from './providers';
import { Response, type StreamingOutput } from './response';

/** Runs request filters until one aborts. */
export function runRequestFilters(
  filters: readonly ContainerRequestFilter[],
  context: ContainerRequestContext,
): MaybePromise<unknown> {
  return inTurn(filters, (filter) => andThen(filter.filter(context), () => context.aborted === null));
}

export function contextFor(exchange: Exchange, phase: ContainerRequestContext['phase']): ContainerRequestContext {
  return Object.assign(new ContainerRequestContext(exchange.request, exchange.getPathVariables()), { phase });
}

/** Sends responses through one list of response filters. */
export class Responder {
  /** For responses that no `@Produces` describes. */
  private readonly generalWriter: BodyWriter;

  constructor(
    private readonly filters: readonly ContainerResponseFilter[],
    private readonly providers: Providers,
    private readonly services: Services,
  ) {
    this.generalWriter = new BodyWriter([], services.converters, true);
  }

  get hasFilters(): boolean {
    return this.filters.length > 0;
  }

  send(exchange: Exchange, response: Response, writer = this.generalWriter): MaybePromise {
    const outgoing = new ContainerResponseContext(response);
    const incoming = this.hasFilters ? contextFor(exchange, 'response') : null;
    const filtered = attempt(
      () => inTurn(this.filters, (filter) => andThen(filter.filter(incoming!, outgoing), () => {})),
      (error) => {
        discard(outgoing.getEntity(), exchange);
        throw error;
      },
    );
    return andThen(filtered, () => {
      const headers = outgoing.getHeaders();
      const location = headers.getFirst('location');
      if (location !== null && !/^([a-z][a-z\d+.-]*:|[/?#])/i.test(location)) {
        headers.set('Location', `${basePathOf(exchange.request)}/${location}`);
      }
      for (const cookie of response.getCookies()) exchange.response.addCookie(cookie);
      return writer.write(exchange, { status: outgoing.getStatus(), headers, body: bodyOf(outgoing.getEntity()) });
    });
  }

  /** Maps an error once. What the mapper, or its response, then throws goes to the container. */
  recover(exchange: Exchange, error: unknown): MaybePromise {
    if (!canRecover(exchange)) throw error;
    return andThen(responseFor(error, this.providers.mappers), (response) => {
      if (!(response instanceof Response)) {
        throw new IllegalStateException(
          `An ExceptionMapper must return a Response, not ${describeValue(response)}`,
          error,
        );
      }
      if (response.getStatus() >= 500)
        this.services.logger.error({ err: error }, `${exchange.request.getMethod()} ${exchange.path} failed`);
      clearBody(exchange.response);
      return this.send(exchange, response);
    });
  }
}

/** The engine takes a `StreamingOutput` as a plain function. */
export function bodyOf(entity: unknown): unknown {
  const output = entity as StreamingOutput | null;
  const isOutput =
    typeof output?.write === 'function' && !ArrayBuffer.isView(output) && !(Symbol.asyncIterator in output);
  return isOutput ? (out: ServletOutputStream): unknown => output.write(out) : entity;
}
