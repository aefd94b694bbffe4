import {
  bootstrap,
  HttpServlet,
  MultipartConfig,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

@WebServlet('/upload')
@MultipartConfig({ location: process.env.FOLDER })
export class UploadServlet extends HttpServlet {
  override async doPost(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    const part = await req.getPart('file');
    await part?.write('upload');
    resp.getWriter().print(part?.getSize());
  }
}

void bootstrap();
