import type {
  AttributeScope,
  HttpSessionAttributeListener,
  HttpSessionIdListener,
  HttpSessionListener,
  ServletContextAttributeListener,
  ServletContextListener,
  ServletRequestAttributeListener,
  ServletRequestListener,
} from '../api/listeners';

export const LISTENER_METHODS = {
  context: ['contextInitialized', 'contextDestroyed'],
  request: ['requestInitialized', 'requestDestroyed'],
  session: ['sessionCreated', 'sessionDestroyed'],
  sessionId: ['sessionIdChanged'],
  attributes: ['attributeAdded', 'attributeReplaced', 'attributeRemoved'],
} as const;

export function listensTo(listener: object, kind: keyof typeof LISTENER_METHODS): boolean {
  return LISTENER_METHODS[kind].some((method) => typeof (listener as Record<string, unknown>)[method] === 'function');
}

export function isListener(candidate: object): boolean {
  return Object.keys(LISTENER_METHODS).some((kind) => listensTo(candidate, kind as keyof typeof LISTENER_METHODS));
}

/** An application's listeners by kind, each list in declared order. */
export class ListenerSet {
  readonly context: ServletContextListener[] = [];
  readonly request: ServletRequestListener[] = [];
  readonly session: HttpSessionListener[] = [];
  readonly sessionId: HttpSessionIdListener[] = [];
  readonly contextAttributes: ServletContextAttributeListener[] = [];
  readonly requestAttributes: ServletRequestAttributeListener[] = [];
  readonly sessionAttributes: HttpSessionAttributeListener[] = [];

  add(listener: object, scopes: readonly AttributeScope[]): void {
    for (const kind of ['context', 'request', 'session', 'sessionId'] as const) {
      if (listensTo(listener, kind)) (this[kind] as object[]).push(listener);
    }
    for (const scope of new Set(scopes)) (this[`${scope}Attributes`] as object[]).push(listener);
  }
}
