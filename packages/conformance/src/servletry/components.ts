import {
  HttpServlet,
  HttpSessionBindingEvent,
  MultipartConfig,
  ServletRequestAttributeEvent,
  WebFilter,
  WebListener,
  WebServlet,
  type Class,
  type Filter,
  type FilterChain,
  type FilterConfig,
  type HttpServletRequest,
  type HttpServletResponse,
  type HttpSessionEvent,
  type ServletContextAttributeEvent,
  type ServletContextEvent,
} from 'servletry';
import {
  SERVLET_METHODS,
  type EventKind,
  type FilterSpec,
  type ListenerSpec,
  type Program,
  type ServletSpec,
} from '../parity/case';
import type { Kit } from './kit';
import { show, sorted } from './show';

const AsyncFunction = (async (): Promise<void> => {}).constructor;
const SCOPE = ['config', 'ctx', 'req', 'resp', 'chain'];

type Result = void | Promise<void>;
type AttributeEvent = ServletContextAttributeEvent | ServletRequestAttributeEvent | HttpSessionBindingEvent;

/** A program without `await` runs as a plain function, so it proves that the calls in it are synchronous. */
function compile(kit: Kit, program: Program = ''): (...scope: unknown[]) => Result {
  const Kind = /\bawait\b/.test(program) ? AsyncFunction : Function;
  const compiled = Kind(...Object.keys(kit), ...SCOPE, program) as (...values: unknown[]) => Result;
  return compiled.bind(null, ...Object.values(kit));
}

export function servletClass(kit: Kit, spec: ServletSpec): Class {
  class CaseServlet extends HttpServlet {}
  for (const method of [...SERVLET_METHODS, 'init', 'destroy'] as const) {
    if (spec[method] === undefined) continue;
    const program = compile(kit, spec[method]);
    Object.assign(CaseServlet.prototype, {
      [method](this: HttpServlet, req: unknown, resp: unknown): Result {
        return program(this.getServletConfig(), this.getServletContext(), req, resp);
      },
    });
  }
  const { name, urlPatterns, initParams, loadOnStartup, asyncSupported, lastModified, multipart } = spec;
  if (lastModified) Object.assign(CaseServlet.prototype, { getLastModified: () => lastModified });
  if (multipart) MultipartConfig(multipart)(CaseServlet);
  WebServlet({ name, urlPatterns, initParams, loadOnStartup, asyncSupported })(CaseServlet);
  return CaseServlet;
}

export function filterClass(kit: Kit, spec: FilterSpec): Class {
  const init = compile(kit, spec.init);
  const doFilter = compile(kit, spec.doFilter);

  class CaseFilter implements Filter {
    private config?: FilterConfig;
    destroy = compile(kit, spec.destroy);

    init(config: FilterConfig): Result {
      this.config = config;
      return init(config, config.getServletContext());
    }

    doFilter(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Result {
      return doFilter(this.config, this.config?.getServletContext(), req, resp, chain);
    }
  }
  const { name: filterName, urlPatterns, servletNames, dispatcherTypes, initParams, asyncSupported } = spec;
  WebFilter({ filterName, urlPatterns, servletNames, dispatcherTypes, initParams, asyncSupported })(CaseFilter);
  return CaseFilter;
}

export function listenerClass(kit: Kit, spec: ListenerSpec): Class {
  const started = compile(kit, spec.contextInitialized);

  function note(kind: EventKind, what: string): void {
    if (spec.logs.includes(kind)) kit.log(spec.name, what);
  }

  function noteChange(what: string, event: AttributeEvent): void {
    // Names with a dot belong to the container.
    if (event.getName().includes('.')) return;
    note('attributes', `${scopeOf(event)} ${what} ${event.getName()}=${show(event.getValue())}`);
  }

  class CaseListener {
    contextInitialized(event: ServletContextEvent): Result {
      note('context', 'contextInitialized');
      return started(null, event.getServletContext());
    }
    contextDestroyed(): void {
      note('context', 'contextDestroyed');
    }
    requestInitialized(): void {
      note('request', 'requestInitialized');
    }
    requestDestroyed(): void {
      note('request', 'requestDestroyed');
    }
    sessionCreated(): void {
      note('session', 'sessionCreated');
    }
    sessionDestroyed(event: HttpSessionEvent): void {
      note('session', `sessionDestroyed ${show(sorted(event.getSession().getAttributeNames()))}`);
    }
    sessionIdChanged(): void {
      note('session', 'sessionIdChanged');
    }
    attributeAdded(event: AttributeEvent): void {
      noteChange('added', event);
    }
    attributeReplaced(event: AttributeEvent): void {
      noteChange('replaced', event);
    }
    attributeRemoved(event: AttributeEvent): void {
      noteChange('removed', event);
    }
  }
  WebListener({ attributes: ['context', 'request', 'session'] })(CaseListener);
  return CaseListener;
}

function scopeOf(event: AttributeEvent): string {
  if (event instanceof HttpSessionBindingEvent) return 'session';
  return event instanceof ServletRequestAttributeEvent ? 'request' : 'context';
}
