import type { HttpServletRequest } from 'servletry';

/** What follows a servlet's prefix: `kettle` in `/products/kettle`. */
export function pathId(req: HttpServletRequest): string {
  return req.getPathInfo()?.slice(1) ?? '';
}
