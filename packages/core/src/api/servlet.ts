import { Configured, storedConfig, type ComponentConfig } from './configured';
import type { HttpServletRequest, ServletRequest } from './request';
import type { HttpServletResponse, ServletResponse } from './response';

/** A servlet's name, init parameters and context. */
export interface ServletConfig extends ComponentConfig {
  getServletName(): string;
}

/** Answers requests. One instance serves them all. */
export interface Servlet {
  init?(config: ServletConfig): void | Promise<void>;
  service(request: HttpServletRequest, response: HttpServletResponse): void | Promise<void>;
  destroy?(): void | Promise<void>;
}

/** A servlet that knows its configuration. */
export abstract class GenericServlet extends Configured<ServletConfig> implements Servlet, ServletConfig {
  abstract service(request: ServletRequest, response: ServletResponse): void | Promise<void>;

  getServletConfig(): ServletConfig {
    return storedConfig(this);
  }

  getServletName(): string {
    return this.getServletConfig().getServletName();
  }

  getServletInfo(): string {
    return '';
  }

  /** Writes to the application's log, after the servlet's name. */
  log(message: string, error?: unknown): void {
    this.getServletContext().log(`${this.getServletName()}: ${message}`, error);
  }
}
