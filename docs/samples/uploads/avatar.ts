import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import {
  HttpServlet,
  LimitExceededException,
  MultipartConfig,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

// #region servlet
@WebServlet('/avatar')
@MultipartConfig({ location: resolve('data/avatars'), maxFileSize: 5 * 1024 * 1024 })
export class AvatarServlet extends HttpServlet {
  override async doPost(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    const picture = await req.getPart('picture');
    if (!picture?.getSubmittedFileName()) return resp.sendError(400, 'Choose a picture');
    await picture.write(randomUUID());
    resp.setContentType('text/plain');
    resp.getWriter().print(`Stored ${picture.getSize()} bytes for ${req.getParameter('user')}`);
  }
}
// #endregion

@WebServlet('/attachments')
@MultipartConfig({ maxFileSize: 1024 * 1024 })
export class AttachmentServlet extends HttpServlet {
  override async doPost(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    // #region limit
    try {
      req.setAttribute('parts', await req.getParts());
    } catch (error) {
      if (!(error instanceof LimitExceededException)) throw error;
      resp.setStatus(error.status);
      req.setAttribute('problem', error.message);
    }
    await req.getRequestDispatcher('/WEB-INF/views/attachments.eta')?.forward(req, resp);
    // #endregion
  }
}
