import { Configured, storedConfig, type ComponentConfig } from './configured';
import type { DispatcherType } from './dispatcher';
import type { HttpServletRequest, ServletRequest } from './request';
import type { HttpServletResponse, ServletResponse } from './response';

/** A filter's name, init parameters and context. */
export interface FilterConfig extends ComponentConfig {
  getFilterName(): string;
}

/** The filters that remain, and then the servlet. */
export interface FilterChain {
  /** Await it before any code that should run after the servlet. */
  doFilter(request: ServletRequest, response: ServletResponse): Promise<void>;
}

/** Runs round servlets and static files. */
export interface Filter {
  /** The dispatches to run in, where a mapping names none. Without it: `REQUEST`. */
  readonly defaultDispatcherTypes?: readonly DispatcherType[];
  init?(config: FilterConfig): void | Promise<void>;
  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): void | Promise<void>;
  /** In place of `doFilter`, when the container answers before the filters. It may add headers and callbacks. */
  onBypass?(request: HttpServletRequest, response: HttpServletResponse): void;
  destroy?(): void | Promise<void>;
}

/** A filter that knows its configuration. */
export abstract class GenericFilter extends Configured<FilterConfig> implements Filter, FilterConfig {
  abstract doFilter(request: ServletRequest, response: ServletResponse, chain: FilterChain): void | Promise<void>;

  getFilterConfig(): FilterConfig {
    return storedConfig(this);
  }

  getFilterName(): string {
    return this.getFilterConfig().getFilterName();
  }
}

/** A filter for HTTP requests. Until overridden, it passes each one on. */
export abstract class HttpFilter extends GenericFilter {
  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): void | Promise<void> {
    return chain.doFilter(request, response);
  }
}
