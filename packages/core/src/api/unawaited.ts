import { ClientAbortException } from '../errors/exceptions';
import { WatchedPromise } from '../support/promises';
import type { ServletRequest } from './request';
import { scopeOf } from './response-scope';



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
