import type { Readable } from 'node:stream';
import {
  HttpServlet,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

// #region head
export const backups = new Map<string, { size: number; open(): Readable }>();

@WebServlet('/backups/*')
export class BackupServlet extends HttpServlet {
  override async doGet(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    const backup = backups.get(req.getPathInfo() ?? '');
    if (!backup) return resp.sendError(404);
    resp.setContentType('application/zip');
    resp.setContentLengthLong(backup.size);
    if (req.getMethod() !== 'HEAD') await resp.getOutputStream().transferFrom(backup.open());
  }
}
// #endregion
