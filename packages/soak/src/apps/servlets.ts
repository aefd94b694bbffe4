import { HttpServlet, WebServlet, type Class, type HttpServletRequest, type HttpServletResponse } from 'servletry';

export type Handler = (req: HttpServletRequest, resp: HttpServletResponse) => unknown;

/** A servlet that takes every method. */
export function servlet(pattern: string | string[], handle: Handler): Class<HttpServlet> {
  @WebServlet({ name: `servlet ${String(pattern)}`, urlPatterns: pattern, asyncSupported: true })
  class HandlerServlet extends HttpServlet {
    override service(req: HttpServletRequest, resp: HttpServletResponse): void | Promise<void> {
      const result = handle(req, resp);
      return result instanceof Promise ? result : undefined;
    }
  }
  return HandlerServlet;
}

export function print(resp: HttpServletResponse, text: unknown): void {
  resp.setContentType('text/plain');
  resp.getWriter().print(String(text));
}
