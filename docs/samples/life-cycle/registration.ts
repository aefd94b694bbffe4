import {
  HandlesTypes,
  HttpServlet,
  WebListener,
  type Class,
  type HttpServletRequest,
  type HttpServletResponse,
  type ServletContainerInitializer,
  type ServletContext,
  type ServletContextEvent,
  type ServletContextListener,
} from 'servletry';
import { CompressionFilter } from 'servletry/filters';

class StatusServlet extends HttpServlet {
  override doGet(_req: HttpServletRequest, resp: HttpServletResponse): void {
    resp.setStatus(204);
  }
}

// #region listener
@WebListener()
export class Setup implements ServletContextListener {
  contextInitialized(event: ServletContextEvent): void {
    const context = event.getServletContext();
    context.addServlet('status', StatusServlet)?.addMapping('/status');

    const compression = context.addFilter('compression', new CompressionFilter());
    compression?.setAsyncSupported(true);
    compression?.addMappingForUrlPatterns(null, false, '/*');
  }
}
// #endregion

// #region initializer
export abstract class Report extends HttpServlet {}

@HandlesTypes(Report)
export class ReportIndex implements ServletContainerInitializer {
  onStartup(classes: Class[], context: ServletContext): void {
    const names = classes.map((type) => type.name);
    context.setAttribute('reports', names);
  }
}
// #endregion
