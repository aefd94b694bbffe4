import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import { lazy } from '../support/memoize';

const sending = lazy(() => require('./file-response') as typeof import('./file-response'));

/**
 * Answers with the file at an absolute path, or gives false, with the response untouched, if there is none.
 * A Content-Type, ETag or Last-Modified that is already set stays. Conditions and ranges apply at status 200.
 */
export function sendFile(req: HttpServletRequest, resp: HttpServletResponse, file: string): Promise<boolean> {
  return sending().sendFile(req, resp, file);
}
