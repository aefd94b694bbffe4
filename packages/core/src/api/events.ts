import type { ServletContext } from './context';
import type { HttpServletRequest } from './request';
import type { HttpSession } from './session';

/** The application starts or stops. */
export class ServletContextEvent {
  constructor(private readonly context: ServletContext) {}

  getServletContext(): ServletContext {
    return this.context;
  }

  getSource(): ServletContext {
    return this.context;
  }
}

/** A context attribute changed. For a replacement, the value is the old one. */
export class ServletContextAttributeEvent extends ServletContextEvent {
  constructor(
    context: ServletContext,
    private readonly name: string,
    private readonly value: unknown,
  ) {
    super(context);
  }

  getName(): string {
    return this.name;
  }

  getValue<T = unknown>(): T {
    return this.value as T;
  }
}

/** A request enters or leaves the application. */
export class ServletRequestEvent {
  constructor(
    private readonly context: ServletContext,
    private readonly request: HttpServletRequest,
  ) {}

  getServletContext(): ServletContext {
    return this.context;
  }

  getServletRequest(): HttpServletRequest {
    return this.request;
  }

  getSource(): ServletContext {
    return this.context;
  }
}

/** A request attribute changed. For a replacement, the value is the old one. */
export class ServletRequestAttributeEvent extends ServletRequestEvent {
  constructor(
    context: ServletContext,
    request: HttpServletRequest,
    private readonly name: string,
    private readonly value: unknown,
  ) {
    super(context, request);
  }

  getName(): string {
    return this.name;
  }

  getValue<T = unknown>(): T {
    return this.value as T;
  }
}

/** Something happened to a session. */
export class HttpSessionEvent {
  constructor(private readonly session: HttpSession) {}

  getSession(): HttpSession {
    return this.session;
  }

  getSource(): HttpSession {
    return this.session;
  }
}

/** A session attribute changed. For a replacement, the value is the old one. */
export class HttpSessionBindingEvent extends HttpSessionEvent {
  constructor(
    session: HttpSession,
    private readonly name: string,
    private readonly value: unknown = null,
  ) {
    super(session);
  }

  getName(): string {
    return this.name;
  }

  getValue<T = unknown>(): T {
    return this.value as T;
  }
}
