import { IllegalStateException, type ServletOutputStream } from 'servletry';
import { andThen, attempt, describeValue, inTurn, type MaybePromise } from 'servletry/internal/support';
import { BodyWriter, canRecover, clearBody, discard, type Handling, type Services } from 'servletry/mvc/internal';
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

export function contextFor(handling: Handling, phase: ContainerRequestContext['phase']): ContainerRequestContext {
  return Object.assign(new ContainerRequestContext(handling.request, handling.getPathVariables()), { phase });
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

  send(handling: Handling, response: Response, writer = this.generalWriter): MaybePromise {
    const outgoing = new ContainerResponseContext(response);
    const incoming = this.hasFilters ? contextFor(handling, 'response') : null;
    const filtered = attempt(
      () => inTurn(this.filters, (filter) => andThen(filter.filter(incoming!, outgoing), () => {})),
      (error) => {
        discard(outgoing.getEntity(), handling);
        throw error;
      },
    );
    return andThen(filtered, () => {
      const headers = outgoing.getHeaders();
      const location = headers.getFirst('location');
      if (location !== null && !/^([a-z][a-z\d+.-]*:|[/?#])/i.test(location)) {
        headers.set('Location', `${basePathOf(handling.request)}/${location}`);
      }
      for (const cookie of response.getCookies()) handling.response.addCookie(cookie);
      return writer.write(handling, { status: outgoing.getStatus(), headers, body: bodyOf(outgoing.getEntity()) });
    });
  }

  /** Maps an error once. What the mapper, or its response, then throws goes to the container. */
  recover(handling: Handling, error: unknown): MaybePromise {
    if (!canRecover(handling)) throw error;
    return andThen(responseFor(error, this.providers.mappers), (response) => {
      if (!(response instanceof Response)) {
        throw new IllegalStateException(
          `An ExceptionMapper must return a Response, not ${describeValue(response)}`,
          error,
        );
      }
      if (response.getStatus() >= 500)
        this.services.logger.error({ err: error }, `${handling.request.getMethod()} ${handling.path} failed`);
      clearBody(handling.response);
      return this.send(handling, response);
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
