import {
  HttpServlet,
  WebFilter,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import { EtagFilter } from 'servletry/filters';

// #region filter
@WebFilter({ urlPatterns: '/charts/*', asyncSupported: true })
export class ChartEtagFilter extends EtagFilter {}
// #endregion

// #region version
export const avatars = new Map<string, { version: number; load(): Promise<Uint8Array> }>();

@WebServlet('/avatars/*')
export class AvatarServlet extends HttpServlet {
  override async doGet(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    const avatar = avatars.get(req.getPathInfo() ?? '');
    if (!avatar) return resp.sendError(404);
    const etag = `"v${avatar.version}"`;
    resp.setHeader('ETag', etag);
    resp.setHeader('Cache-Control', 'no-cache');
    const known = req.getHeaders('If-None-Match').flatMap((header) => header.split(/\s*,\s*/));
    if (known.some((tag) => [etag, `W/${etag}`, '*'].includes(tag))) return resp.setStatus(304);

    const image = await avatar.load();
    resp.setContentType('image/png');
    resp.setContentLength(image.length);
    resp.getOutputStream().write(image);
  }
}
// #endregion
