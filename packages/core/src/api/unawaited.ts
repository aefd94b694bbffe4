import { ClientAbortException } from './exceptions';
import type { ServletRequest } from './request';
import { scopeOf } from './response-scope';

/** A promise that knows whether anybody has waited for it. */
export class WatchedPromise<T> extends Promise<T> {
  awaited = false;

  static {
    // `await` and `then` both read `constructor`. Answering Promise keeps `await` on its fast path.
    void Object.defineProperty(this.prototype, 'constructor', {
      get(this: WatchedPromise<unknown>): PromiseConstructor {
        this.awaited = true;
        return Promise;
      },
    });
  }

  /** Keeps its rejection from counting as unhandled, without that counting as waiting for it. */
  muteRejection(): void {
    const { awaited } = this;
    void Promise.prototype.then.call(this, undefined, () => {});
    this.awaited = awaited;
  }
}

/** Keeps a promise that its caller drops from ending the process as an unhandled rejection. */
export function guarded<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/** As `guarded`, but a failure that nobody has waited for by the end of the request is logged. */
export function watched<T>(request: ServletRequest, call: string, work: Promise<T>): Promise<T> {
  const promise: WatchedPromise<T> = new WatchedPromise<T>((resolve, reject) => {
    work.then(resolve, (err: unknown) => {
      promise.muteRejection();
      reject(err);
      if (err instanceof ClientAbortException) return;
      scopeOf(request)?.response.afterCompletion(() => {
        if (promise.awaited) return;
        const fields = { requestId: request.getRequestId(), err };
        request.getServletContext().getLogger().warn(fields, `req.${call}() failed, and nobody awaited it`);
      });
    });
  });
  return promise;
}
