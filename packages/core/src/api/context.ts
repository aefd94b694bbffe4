import type { Readable } from 'node:stream';
import type { Limits } from '../errors/limits';
import type { RequestDispatcher } from './dispatcher';
import type { Filter } from './filter';
import type { WebListenerOptions } from './listeners';
import type { Logger } from './logger';
import type { FilterRegistration, ServletRegistration } from './registration';
import type { Servlet } from './servlet';
import type { SessionCookieConfig, SessionTrackingMode } from './session';
import type { Class } from './types';

/**
 * One running application. The methods that register or configure work in initializers and in
 * `contextInitialized`; later they throw `IllegalStateException`.
 */
export interface ServletContext {
  getContextPath(): string;
  /** This context for a path within it, and otherwise `null`: applications share nothing. */
  getContext(uriPath: string): ServletContext | null;
  /** Always `Servletry/localhost`: there are no virtual hosts. */
  getVirtualServerName(): string;
  /** The `display-name` of web.xml. */
  getServletContextName(): string | null;
  getServerInfo(): string;
  getMajorVersion(): number;
  getMinorVersion(): number;
  getEffectiveMajorVersion(): number;
  getEffectiveMinorVersion(): number;
  getLimits(): Readonly<Limits>;

  getInitParameter(name: string): string | null;
  getInitParameterNames(): string[];
  /** False, and no change, if the parameter is already set. */
  setInitParameter(name: string, value: string): boolean;

  getAttribute<T = unknown>(name: string): T | null;
  getAttributeNames(): string[];
  /** `null` or `undefined` removes the attribute. */
  setAttribute(name: string, value: unknown): void;
  removeAttribute(name: string): void;

  /** The media type for a file name's extension. */
  getMimeType(file: string): string | null;
  /** Where a path lies under `webRoot`, whether or not it exists. */
  getRealPath(path: string): string | null;
  /** The `file:` URL of a file or folder under `webRoot`. */
  getResource(path: string): URL | null;
  getResourceAsStream(path: string): Readable | null;
  /** The entries of a folder under `webRoot`; those of folders end in a slash. */
  getResourcePaths(path: string): string[] | null;

  /** The path must start with a slash. `null` if it leaves the application. */
  getRequestDispatcher(path: string): RequestDispatcher | null;
  getNamedDispatcher(servletName: string): RequestDispatcher | null;

  /** Logs at level info, or at level error when given one. */
  log(message: string, error?: unknown): void;
  /** The application's logger, for structured fields and other levels. */
  getLogger(): Logger;

  /** `null` if the name is taken. */
  addServlet(name: string, servlet: Servlet | Class<Servlet>): ServletRegistration | null;
  createServlet<T extends Servlet>(type: Class<T>): T;
  getServletRegistration(name: string): ServletRegistration | null;
  getServletRegistrations(): Map<string, ServletRegistration>;
  /** `null` if the name is taken. */
  addFilter(name: string, filter: Filter | Class<Filter>): FilterRegistration | null;
  createFilter<T extends Filter>(type: Class<T>): T;
  getFilterRegistration(name: string): FilterRegistration | null;
  getFilterRegistrations(): Map<string, FilterRegistration>;
  /** Takes a listener or its class. Only an initializer can add a `ServletContextListener`. */
  addListener(listener: object, options?: WebListenerOptions): void;
  createListener<T extends object>(type: Class<T>): T;
  declareRoles(...roles: string[]): void;

  getSessionCookieConfig(): SessionCookieConfig;
  /** Minutes, as in Java. */
  getSessionTimeout(): number;
  setSessionTimeout(minutes: number): void;
  getDefaultSessionTrackingModes(): SessionTrackingMode[];
  getEffectiveSessionTrackingModes(): SessionTrackingMode[];
  /** Throws for anything but `COOKIE`. */
  setSessionTrackingModes(modes: Iterable<SessionTrackingMode>): void;

  getRequestCharacterEncoding(): string;
  setRequestCharacterEncoding(charset: string): void;
  getResponseCharacterEncoding(): string;
  setResponseCharacterEncoding(charset: string): void;
}

/** `TEMPDIR` names the attribute that holds the path of a private folder, removed when the application stops. */
export const ServletContext = { TEMPDIR: 'jakarta.servlet.context.tempdir' } as const;

/** Registers components from code, before any listener runs. */
export interface ServletContainerInitializer {
  /** @param classes The application's components; under `@HandlesTypes`, those that extend one of its types. */
  onStartup(classes: Class[], context: ServletContext): void | Promise<void>;
}
