import type {
  HttpSessionBindingEvent,
  HttpSessionEvent,
  ServletContextAttributeEvent,
  ServletContextEvent,
  ServletRequestAttributeEvent,
  ServletRequestEvent,
} from './events';

/** Runs before any filter or servlet starts, and after all have stopped. The container waits for both methods. */
export interface ServletContextListener {
  contextInitialized?(event: ServletContextEvent): void | Promise<void>;
  contextDestroyed?(event: ServletContextEvent): void | Promise<void>;
}

/** Needs `@WebListener({ attributes: 'context' })`. */
export interface ServletContextAttributeListener {
  attributeAdded?(event: ServletContextAttributeEvent): void;
  attributeReplaced?(event: ServletContextAttributeEvent): void;
  attributeRemoved?(event: ServletContextAttributeEvent): void;
}

/** Runs once round each request: before its filters, and after its error page. */
export interface ServletRequestListener {
  requestInitialized?(event: ServletRequestEvent): void;
  requestDestroyed?(event: ServletRequestEvent): void;
}

/** Needs `@WebListener({ attributes: 'request' })`. */
export interface ServletRequestAttributeListener {
  attributeAdded?(event: ServletRequestAttributeEvent): void;
  attributeReplaced?(event: ServletRequestAttributeEvent): void;
  attributeRemoved?(event: ServletRequestAttributeEvent): void;
}

/** Follows sessions. In `sessionDestroyed` the attributes can still be read. */
export interface HttpSessionListener {
  sessionCreated?(event: HttpSessionEvent): void;
  sessionDestroyed?(event: HttpSessionEvent): void;
}

/** Follows `changeSessionId` and logins. */
export interface HttpSessionIdListener {
  sessionIdChanged(event: HttpSessionEvent, oldSessionId: string): void;
}

/** Needs `@WebListener({ attributes: 'session' })`. */
export interface HttpSessionAttributeListener {
  attributeAdded?(event: HttpSessionBindingEvent): void;
  attributeReplaced?(event: HttpSessionBindingEvent): void;
  attributeRemoved?(event: HttpSessionBindingEvent): void;
}

/** For a session attribute's value: it is told when it enters and leaves the session. */
export interface HttpSessionBindingListener {
  valueBound?(event: HttpSessionBindingEvent): void;
  valueUnbound?(event: HttpSessionBindingEvent): void;
}

/** For a session attribute's value: it is told when it is stored outside the process, and read back. */
export interface HttpSessionActivationListener {
  sessionWillPassivate?(event: HttpSessionEvent): void;
  sessionDidActivate?(event: HttpSessionEvent): void;
}

/** Whose attributes a listener follows. */
export type AttributeScope = 'context' | 'request' | 'session';

/** Options of `@WebListener` and `addListener`. */
export interface WebListenerOptions {
  /** The three attribute listeners share their method names, so a class that has them must say which it is. */
  attributes?: AttributeScope | readonly AttributeScope[];
}
