import {
  HttpServlet,
  RequestDispatcher,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import { showView } from './views';

@WebServlet('/error')
export class ErrorServlet extends HttpServlet {
  override async service(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    const status = req.getAttribute<number>(RequestDispatcher.ERROR_STATUS_CODE);
    if (status === null) return resp.sendError(404);
    // The message of a server error is for the log, not for customers.
    const message = status < 500 ? req.getAttribute<string>(RequestDispatcher.ERROR_MESSAGE) : null;
    await showView(req, resp, 'error', { status, title: titleOf(status), message });
  }
}

function titleOf(status: number): string {
  if (status === 404) return 'Not on our shelves';
  if (status === 413) return 'That is too large';
  return status < 500 ? 'We cannot do that' : 'Something went wrong on our side';
}
