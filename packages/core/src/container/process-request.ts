import { ServletRequestEvent } from '../api/events';
import type { ServletRequestListener } from '../api/listeners';
import type { HttpServletRequest } from '../api/request';
import { notify } from '../listeners/notify';
import { END_OF_REQUEST } from '../response/response-body';
import type { Queued } from '../support/linked-queue';
import { andThen, isThenable, type MaybePromise } from '../support/promises';
import type { Failure, OutermostCall } from './calls';
import { runChain, tellBypassedFilters } from './chain';
import { showError } from './error-handling';
import type { RequestScope } from './request-scope';

/** Carries one request from its arrival to its clean-up. It makes no promise unless something has to wait. */
export class RequestProcess implements OutermostCall, Queued<RequestProcess> {
  older: RequestProcess | null = null;
  newer: RequestProcess | null = null;
  /** How many request listeners have been told that the request began. */
  private announced = 0;

  constructor(
    readonly scope: RequestScope,
    private readonly onOver: (process: RequestProcess) => void,
  ) {}

  run(): void {
    this.scope.calls.runOutermost(this);
  }

  begin(): MaybePromise {
    const { scope } = this;
    const { sessions } = scope.runtime;
    if (sessions.external) scope.exchange = scope.session.guard(scope.exchange);
    // Section 7.6: a request keeps its session alive, whether or not it asks for it.
    else if (!sessions.hasSessions || scope.request.getHeader('Cookie') === null) return this.readForm();
    return andThen(scope.session.load(), () => this.readForm());
  }

  private readForm(): MaybePromise {
    const { request, exchange } = this.scope;
    if (exchange.method !== 'POST' && request.getQueryString() === null) return this.admit();
    let reading: MaybePromise;
    try {
      reading = request.content.prepare();
    } catch (error) {
      this.refuse(error);
    }
    return reading
      ? reading.then(
          () => this.admit(),
          (error: unknown) => this.refuse(error),
        )
      : this.admit();
  }

  /** Tells the request listeners before it throws, so that they also run for a request that is refused early. */
  private refuse(error: unknown): never {
    this.announce();
    throw error;
  }

  private admit(): MaybePromise {
    const { scope } = this;
    this.announce();
    if (scope.resolution.isHidden) return scope.response.sendError(404);
    if (!scope.runtime.security.enabled) return this.serve(scope.request);
    return andThen(scope.identity.admit(scope.resolution), (request) => {
      if (request) return this.serve(request);
      // The request was redirected. For an error, showError tells the filters instead.
      if (!scope.response.sentError && !scope.calls.reachedComponent) tellBypassedFilters(scope);
    });
  }

  private serve(request: HttpServletRequest): MaybePromise {
    const { scope } = this;
    return runChain(scope, scope.resolution.filters, scope.servlet, request, scope.response);
  }

  /** A listener that throws fails the request, as in Tomcat. */
  private announce(): void {
    const { listeners, context } = this.scope.runtime;
    for (const listener of listeners.request) {
      const result: unknown = listener.requestInitialized?.(new ServletRequestEvent(context, this.scope.request));
      if (isThenable(result))
        result.then(undefined, (error) => this.scope.log.error(error, 'requestInitialized failed'));
      this.announced++;
    }
  }

  conclude(failure: Failure | null): void {
    const { scope } = this;
    const { response } = scope;
    if (!failure && !scope.async && !response.sentError && !response.body.failure) return this.finish();
    const concluding = scope.async ? scope.async.conclude(failure) : showError(scope, failure);
    concluding.then(
      () => this.finish(),
      (error: unknown) => this.finish({ error }),
    );
  }

  private finish(failure?: Failure): void {
    const { scope } = this;
    const { response, runtime } = scope;
    try {
      if (failure) throw failure.error;
      response.body.end(END_OF_REQUEST);
    } catch (error) {
      scope.log.error(error, 'Sending the response failed');
      response.body.abort();
    }
    response.finished = true;
    scope.heap?.release();
    for (let index = this.announced - 1; index >= 0; index--) {
      const listener: ServletRequestListener = runtime.listeners.request[index]!;
      void notify(
        runtime.logger,
        listener,
        'requestDestroyed',
        new ServletRequestEvent(runtime.context, scope.request),
      );
    }
    const saving = scope.openSession?.release();
    const cleaning = scope.request.release();
    if (saving || cleaning || response.completionCallbacks) void this.cleanUp(saving, cleaning);
    else this.onOver(this);
  }

  private async cleanUp(saving: MaybePromise, cleaning: MaybePromise): Promise<void> {
    const { scope } = this;
    const { response } = scope;
    if (saving) await saving;
    const { outcome } = response;
    const work = (response.completionCallbacks ?? []).reverse().map(async (callback) => callback(outcome));
    for (const result of await Promise.allSettled([cleaning, ...work])) {
      if (result.status === 'rejected') scope.log.error(result.reason, 'An afterCompletion callback failed');
    }
    if (work.length > 0) await scope.openSession?.saveLateChanges();
    this.onOver(this);
  }
}
