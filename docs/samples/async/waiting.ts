import { EventEmitter, on } from 'node:events';
import {
  HttpServlet,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

// #region events
export const news = new EventEmitter().setMaxListeners(0);

@WebServlet('/news/stream')
export class NewsStreamServlet extends HttpServlet {
  override async doGet(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    resp.setContentType('text/event-stream');
    const out = resp.getWriter();
    out.flush();
    for await (const [story] of on(news, 'story', { signal: req.signal })) {
      out.print(`data: ${JSON.stringify(story)}\n\n`);
      out.flush();
      await out.drain();
    }
  }
}
// #endregion

// #region poll
@WebServlet({ urlPatterns: '/news/next', asyncSupported: true })
export class NextStoryServlet extends HttpServlet {
  override doGet(req: HttpServletRequest, resp: HttpServletResponse): void {
    const context = req.startAsync();
    const send = (story: string): void => {
      resp.setContentType('text/plain');
      resp.getWriter().print(story);
      context.complete();
    };
    news.once('story', send);
    context.setTimeout(25_000);
    context.addListener({
      onTimeout: () => {
        resp.setStatus(204);
        context.complete();
      },
      onComplete: () => void news.off('story', send),
    });
  }
}
// #endregion
