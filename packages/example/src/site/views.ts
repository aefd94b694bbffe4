import { ServletException, type HttpServletRequest, type HttpServletResponse } from 'servletry';

/** Forwards to a template in WEB-INF/views, with the model as request attributes. */
export function showView(
  req: HttpServletRequest,
  resp: HttpServletResponse,
  name: string,
  model: object,
): Promise<void> {
  const dispatcher = req.getRequestDispatcher(`/WEB-INF/views/${name}.eta`);
  if (!dispatcher) throw new ServletException(`The view ${name} is outside the application`);
  for (const [key, value] of Object.entries(model)) req.setAttribute(key, value);
  return dispatcher.forward(req, resp);
}
