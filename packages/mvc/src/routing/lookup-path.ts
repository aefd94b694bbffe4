import { RequestDispatcher, type HttpServletRequest } from 'servletry';
import { canonicalPath } from 'servletry/internal';

/**
 * The path that routes are matched on. It comes from the container's canonical path, as filters and security
 * constraints do, so no other spelling of a path reaches a handler.
 */
export function lookupPath(request: HttpServletRequest): string {
  if (request.getDispatcherType() === 'INCLUDE') {
    const included = request.getAttribute<string>(RequestDispatcher.INCLUDE_SERVLET_PATH);
    if (included !== null) {
      const uri = request.getAttribute<string>(RequestDispatcher.INCLUDE_REQUEST_URI) ?? included;
      return request.getAttribute<string>(RequestDispatcher.INCLUDE_PATH_INFO) ?? withoutWelcomeFile(included, uri);
    }
  }
  return request.getPathInfo() ?? withoutWelcomeFile(request.getServletPath(), request.getRequestURI());
}

/** The container maps a folder to its welcome file, but a handler for the folder itself comes first. */
function withoutWelcomeFile(servletPath: string, uri: string): string {
  if (servletPath === '') return '/';
  if (!uri.endsWith('/') && !uri.includes(';')) return servletPath;
  return canonicalPath(uri).endsWith('/') ? servletPath.slice(0, servletPath.lastIndexOf('/') + 1) : servletPath;
}
