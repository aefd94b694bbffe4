import { RequestDispatcher } from '../api/dispatcher';
import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import { IOException } from '../errors/exceptions';
import { isUtf8 } from '../http/charsets';

const ASYNC_REQUEST_URI = 'jakarta.servlet.async.request_uri';

/** The path under `webRoot` that the current dispatch names. */
export function targetPath(req: HttpServletRequest): string {
  if (req.getDispatcherType() === 'INCLUDE') {
    const servletPath = req.getAttribute<string>(RequestDispatcher.INCLUDE_SERVLET_PATH);
    if (servletPath !== null)
      return servletPath + (req.getAttribute<string>(RequestDispatcher.INCLUDE_PATH_INFO) ?? '');
  }
  return req.getServletPath() + (req.getPathInfo() ?? '');
}

/** Whether the client chose the path. It still did after a dispatch by name, or an async one to the same path. */
export function isClientsPath(req: HttpServletRequest): boolean {
  const dispatch = req.getDispatcherType();
  if (dispatch === 'REQUEST') return true;
  if (dispatch === 'INCLUDE' && req.getAttribute(RequestDispatcher.INCLUDE_SERVLET_PATH) !== null) return false;
  if (errorStatus(req) !== null) return false;
  if (dispatch !== 'ASYNC' && req.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) !== null) return false;
  const beforeAsync = req.getAttribute<string>(ASYNC_REQUEST_URI);
  return beforeAsync === null || beforeAsync === req.getRequestURI();
}

/** The status that an error page is being shown for, even if the page has dispatched again. */
export function errorStatus(req: HttpServletRequest): number | null {
  return req.getDispatcherType() === 'REQUEST' ? null : req.getAttribute<number>(RequestDispatcher.ERROR_STATUS_CODE);
}

/** Neither the type nor the charset that the failed servlet had set is the error page's. */
export function setErrorPageType(resp: HttpServletResponse, type: string): void {
  if (!isUtf8(resp.getCharacterEncoding())) resp.setCharacterEncoding(null);
  resp.setContentType(type);
}

/** An include cannot set a status, so it throws (section 9.3). A missing error page leaves the error as it was. */
export function answerMissing(req: HttpServletRequest, resp: HttpServletResponse, path: string): void {
  if (req.getDispatcherType() === 'INCLUDE') {
    throw new IOException(`Cannot include ${JSON.stringify(path)}: webRoot has no such file`);
  }
  const status = errorStatus(req);
  if (status !== null) req.getServletContext().getLogger().warn({ path }, 'The error page is not in webRoot');
  resp.sendError(status ?? 404);
}
