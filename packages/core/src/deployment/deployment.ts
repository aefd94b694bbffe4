import type { ServletContainerInitializer } from '../api/context';
import type { DispatcherType } from '../api/dispatcher';
import type { Filter } from '../api/filter';
import type { AttributeScope } from '../api/listeners';
import type { MultipartConfigOptions } from '../api/part';
import type { Servlet } from '../api/servlet';
import type { ServletSecurityOptions } from '../api/servlet-security';
import type { AbstractClass, Class } from '../api/types';
import type { Limits } from '../errors/limits';
import type { Provider } from './providers';
import type { SecuritySettings } from './security-settings';
import type { SessionSettings } from './session-settings';
import type { StaticFileSettings } from './static-settings';

/** Where an entry was declared. `container` is for the built-in servlets. */
export type Source = 'options' | 'descriptor' | 'decorator' | 'code' | 'container';

export interface ComponentInfo<T> {
  type: Class<T>;
  /** Set when the application made the object itself. */
  instance: T | null;
  source: Source;
}

export interface NamedComponentInfo<T> extends ComponentInfo<T> {
  name: string;
  initParams: Map<string, string>;
  asyncSupported: boolean;
}

export type MultipartSettings = Required<MultipartConfigOptions>;

export interface ServletInfo extends NamedComponentInfo<Servlet> {
  urlPatterns: string[];
  /** Less than zero: on first use. */
  loadOnStartup: number;
  multipart: MultipartSettings | null;
  security: ServletSecurityOptions | null;
  /** From a role name in the servlet's code to the application's role. */
  roleLinks: Map<string, string>;
}

export type FilterInfo = NamedComponentInfo<Filter>;

export interface FilterMapping {
  filterName: string;
  urlPatterns: string[];
  servletNames: string[];
  excludeUrlPatterns: string[];
  /** `null`: the filter's `defaultDispatcherTypes`, else REQUEST. */
  dispatcherTypes: DispatcherType[] | null;
  source: Source;
}

export interface ListenerInfo extends ComponentInfo<object> {
  attributes: AttributeScope[];
}

export interface InitializerInfo {
  type: Class<ServletContainerInitializer>;
  classes: Class[];
}

/** A method to which an extension maps requests, such as one of a controller. */
export interface HandlerInfo {
  type: Class;
  key: string | symbol;
  /** The HTTP methods that it names. */
  methods: readonly string[];
}

/** Shown for `sendError` with `status`, for an uncaught `exception`, or, with neither, for all other errors. */
export interface ErrorPage {
  status?: number;
  exception?: AbstractClass<unknown>;
  /** A path within the application, starting with a slash. */
  location: string;
}

/** An application as plain data. Options, decorators and web.xml merge into it, and registration from code adds to it. */
export interface Deployment {
  /** Decoded: empty, or starting with a slash and not ending in one. */
  contextPath: string;
  /** A trusted proxy's X-Forwarded-Prefix stands in for the context path. */
  forwardedPrefix: boolean;
  allowEncodedSlashes: boolean;
  displayName: string | null;
  /** The version of the specification that web.xml was written for. */
  descriptorVersion: { major: number; minor: number } | null;
  initParams: Map<string, string>;
  /** An absolute path. */
  webRoot: string | null;
  welcomeFiles: string[];
  staticFiles: StaticFileSettings;
  /** By lower-case extension, ahead of the built-in table. */
  mimeTypes: Map<string, string>;
  requestCharset: string;
  responseCharset: string;
  /** The charset that `setLocale` chooses, by a lower-case tag such as `ja` or `zh-tw`. */
  localeCharsets: Map<string, string>;
  bufferSize: number;
  development: boolean;
  limits: Limits;

  /** Every class in play, whatever its decorators. */
  components: Class[];
  /** The classes that scanned modules export, deployed or not. */
  scanned: Class[];
  handlers: HandlerInfo[];
  initializers: InitializerInfo[];
  /** Each list is in the order of starting. */
  listeners: ListenerInfo[];
  filters: FilterInfo[];
  servlets: ServletInfo[];
  /** In chain order, though mappings by URL all run before those by servlet name. */
  filterMappings: FilterMapping[];
  errorPages: ErrorPage[];

  providers: Provider[];
  session: SessionSettings;
  security: SecuritySettings;
}

export function componentInfo<T extends object>(component: T | Class<T>, source: Source): ComponentInfo<T> {
  if (typeof component === 'function') return { type: component, instance: null, source };
  return { type: (component.constructor ?? Object) as Class<T>, instance: component, source };
}

export function filterInfo(name: string, filter: Filter | Class<Filter>, source: Source): FilterInfo {
  return { ...componentInfo(filter, source), name, initParams: new Map(), asyncSupported: false };
}

export function servletInfo(name: string, servlet: Servlet | Class<Servlet>, source: Source): ServletInfo {
  return {
    ...componentInfo(servlet, source),
    name,
    initParams: new Map(),
    asyncSupported: false,
    urlPatterns: [],
    loadOnStartup: -1,
    multipart: null,
    security: null,
    roleLinks: new Map(),
  };
}

/** A component as messages name it. */
export function labelOf({ name, type }: NamedComponentInfo<unknown>): string {
  return name === type.name ? name : `${type.name || 'an anonymous class'} ("${name}")`;
}
