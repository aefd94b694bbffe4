import type { Readable } from 'node:stream';
import { ServletContext } from '../api/context';
import type { RequestDispatcher } from '../api/dispatcher';
import { ServletContextAttributeEvent } from '../api/events';
import type { Logger } from '../api/logger';
import type { Deployment } from '../deployment/deployment';
import { IllegalArgumentException } from '../errors/exceptions';
import type { Limits } from '../errors/limits';
import { encodePath } from '../http/paths';
import { AttributeMap, attributeName } from '../listeners/attribute-map';
import type { ListenerSet } from '../listeners/listener-set';
import { notify } from '../listeners/notify';
import type { WebRoot } from '../static/web-root';
import { lazy } from '../support/memoize';
import type { TempFolder } from '../support/temp-folder';
import { ConfigurableContext } from './configurable-context';

const dispatching = lazy(() => require('./dispatch') as typeof import('./dispatch'));
const mime = lazy(() => require('../http/mime') as typeof import('../http/mime'));

const SERVLET_VERSION = { major: 6, minor: 1 };

export interface ContextParts {
  readonly logger: Logger;
  readonly listeners: ListenerSet;
  readonly webRoot: WebRoot;
  readonly tempFolder: TempFolder;
}

export class ApplicationContext extends ConfigurableContext implements ServletContext {
  private readonly attributes = new AttributeMap((change, name, value) => {
    for (const listener of this.parts.listeners.contextAttributes) {
      void notify(this.parts.logger, listener, change, new ServletContextAttributeEvent(this, name, value));
    }
  });

  constructor(
    deployment: Deployment,
    private readonly parts: ContextParts,
  ) {
    super(deployment);
  }

  getContextPath(): string {
    return encodePath(this.deployment.contextPath);
  }

  getContext(uriPath: string): ServletContext | null {
    const isWithin = (prefix: string): boolean => `${uriPath}/`.startsWith(`${prefix}/`);
    return [this.deployment.contextPath, this.getContextPath()].some(isWithin) ? this : null;
  }

  getVirtualServerName(): string {
    return 'Servletry/localhost';
  }

  getServletContextName(): string | null {
    return this.deployment.displayName;
  }

  getServerInfo(): string {
    return `Servletry/${(require('../../../../package.json') as { version: string }).version}`;
  }

  getMajorVersion(): number {
    return SERVLET_VERSION.major;
  }

  getMinorVersion(): number {
    return SERVLET_VERSION.minor;
  }

  getEffectiveMajorVersion(): number {
    return (this.deployment.descriptorVersion ?? SERVLET_VERSION).major;
  }

  getEffectiveMinorVersion(): number {
    return (this.deployment.descriptorVersion ?? SERVLET_VERSION).minor;
  }

  getLimits(): Readonly<Limits> {
    return this.deployment.limits;
  }

  getAttribute<T = unknown>(name: string): T | null {
    return attributeName(name) === ServletContext.TEMPDIR
      ? (this.parts.tempFolder.path as T)
      : this.attributes.get<T>(name);
  }

  getAttributeNames(): string[] {
    return this.attributes.names();
  }

  setAttribute(name: string, value: unknown): void {
    this.attributes.set(name, value);
  }

  removeAttribute(name: string): void {
    this.attributes.set(name, null);
  }

  getMimeType(file: string): string | null {
    return mime().mimeTypeOf(file, this.deployment.mimeTypes);
  }

  getRealPath(path: string): string | null {
    return this.parts.webRoot.realPath(path);
  }

  getResource(path: string): URL | null {
    return this.parts.webRoot.url(path);
  }

  getResourceAsStream(path: string): Readable | null {
    return this.parts.webRoot.open(path);
  }

  getResourcePaths(path: string): string[] | null {
    return this.parts.webRoot.list(path);
  }

  getRequestDispatcher(path: string): RequestDispatcher | null {
    if (path == null) return null;
    if (!path.startsWith('/'))
      throw new IllegalArgumentException(`The path ${JSON.stringify(path)} must start with a slash`);
    const target = dispatching().targetOf(path);
    return target && new (dispatching().Dispatcher)(target);
  }

  getNamedDispatcher(servletName: string): RequestDispatcher | null {
    return this.deployment.servlets.some(({ name }) => name === servletName)
      ? new (dispatching().Dispatcher)({ servletName })
      : null;
  }

  log(message: string, error?: unknown): void {
    if (error === undefined) this.parts.logger.info({}, message);
    else this.parts.logger.error({ err: error }, message);
  }

  getLogger(): Logger {
    return this.parts.logger;
  }
}
