import type { ServletContext } from '../api/context';
import type { Filter } from '../api/filter';
import type { WebListenerOptions } from '../api/listeners';
import type { FilterRegistration, ServletRegistration } from '../api/registration';
import type { Servlet } from '../api/servlet';
import type { SessionCookieConfig, SessionTrackingMode } from '../api/session';
import type { Class } from '../api/types';
import { LISTENER_CHECKS } from '../deployment/component-options';
import {
  componentInfo,
  filterInfo,
  JSP_SERVLET,
  servletInfo,
  type Deployment,
  type ServletInfo,
} from '../deployment/deployment';
import { IMPORT_CYCLE_REMEDY, servletAnnotations } from '../deployment/from-components';
import { mayBeListener } from '../deployment/validate';
import { IllegalArgumentException, IllegalStateException, UnsupportedOperationException } from '../errors/exceptions';
import { createComponent } from '../extension/host';
import { requireCharset } from '../http/charsets';
import { isListener, listensTo } from '../listeners/listener-set';
import { webListeners } from '../registry/decorators';
import { describeValue } from '../support/describe';
import { lazy } from '../support/memoize';
import { checkOptions, toList } from '../support/option-checks';
import { Problems } from '../support/problems';
import type { OpenDeployment } from './registrations';

const registrations = lazy(() => require('./registrations') as typeof import('./registrations'));
const cookieConfig = lazy(() => require('../session/cookie-config') as typeof import('../session/cookie-config'));

function notAListener(type: Class): Error {
  return new IllegalArgumentException(`${describeValue(type)} has no listener method, such as contextInitialized`);
}

/** The methods of `ServletContext` that read and change the deployment. */
export class ConfigurableContext implements OpenDeployment {
  phase: 'initializers' | 'listeners' | 'started' = 'initializers';
  readonly problems = new Problems();
  /** Set while a listener runs that code has added, and that therefore may not configure anything (section 4.4). */
  undeclaredListener: Class | null = null;

  constructor(readonly deployment: Deployment) {}

  requireStarting(): void {
    this.requireDeclaredCaller();
    if (this.phase !== 'started') return;
    throw new IllegalStateException(
      'The application has started: configure it in contextInitialized or an initializer',
    );
  }

  getInitParameter(name: string): string | null {
    return this.deployment.initParams.get(name) ?? null;
  }

  getInitParameterNames(): string[] {
    return [...this.deployment.initParams.keys()];
  }

  setInitParameter(name: string, value: string): boolean {
    this.requireStarting();
    return registrations().setIfAbsent(this.deployment.initParams, name, value);
  }

  addServlet(name: string, servlet: Servlet | Class<Servlet>): ServletRegistration | null {
    this.requireComponent('addServlet', name, servlet);
    const isJspEngine = (info: ServletInfo): boolean => info.name === JSP_SERVLET && info.source === 'container';
    if (name === JSP_SERVLET) this.deployment.servlets = this.deployment.servlets.filter((info) => !isJspEngine(info));
    if (this.getServletRegistration(name)) return null;
    const info = servletInfo(name, servlet, 'code');
    this.deployment.servlets.push({ ...info, ...servletAnnotations(this.deployment, info.type, this.problems) });
    return this.getServletRegistration(name);
  }

  getServletRegistration(name: string): ServletRegistration | null {
    this.requireDeclaredCaller();
    const info = this.deployment.servlets.find((servlet) => servlet.name === name);
    return info ? new (registrations().DeployedServlet)(info, this) : null;
  }

  getServletRegistrations(): Map<string, ServletRegistration> {
    this.requireDeclaredCaller();
    return new Map(
      this.deployment.servlets.map((info) => [info.name, new (registrations().DeployedServlet)(info, this)]),
    );
  }

  addFilter(name: string, filter: Filter | Class<Filter>): FilterRegistration | null {
    this.requireComponent('addFilter', name, filter);
    if (this.getFilterRegistration(name)) return null;
    this.deployment.filters.push(filterInfo(name, filter, 'code'));
    return this.getFilterRegistration(name);
  }

  getFilterRegistration(name: string): FilterRegistration | null {
    return this.getFilterRegistrations().get(name) ?? null;
  }

  getFilterRegistrations(): Map<string, FilterRegistration> {
    this.requireDeclaredCaller();
    return new Map(
      this.deployment.filters.map((info) => [info.name, new (registrations().DeployedFilter)(info, this)]),
    );
  }

  addListener(listener: object, options?: WebListenerOptions): void {
    this.requireComponent('addListener', 'listener', listener);
    const info = componentInfo(listener, 'code');
    if (!mayBeListener(info)) throw notAListener(info.type);
    if (this.phase === 'listeners' && listensTo(info.instance ?? (info.type.prototype as object), 'context')) {
      throw new IllegalArgumentException('Only a ServletContainerInitializer can add a ServletContextListener');
    }
    const given = options ?? webListeners.inherited(info.type);
    const { attributes } = checkOptions<WebListenerOptions>('addListener', given, LISTENER_CHECKS, this.problems);
    this.deployment.listeners.push({ ...info, attributes: toList(attributes) });
  }

  createServlet<T extends Servlet>(type: Class<T>): T {
    return this.create(type);
  }

  createFilter<T extends Filter>(type: Class<T>): T {
    return this.create(type);
  }

  createListener<T extends object>(type: Class<T>): T {
    const instance = this.create(type);
    if (!isListener(instance)) throw notAListener(type);
    return instance;
  }

  declareRoles(...roles: string[]): void {
    this.requireStarting();
    this.deployment.security.declaredRoles.push(...roles);
  }

  getSessionCookieConfig(): SessionCookieConfig {
    this.requireDeclaredCaller();
    return new (cookieConfig().CookieConfig)(this.deployment.session.cookie, () => this.requireStarting());
  }

  getSessionTimeout(): number {
    return Math.ceil(this.deployment.session.timeoutSeconds / 60);
  }

  setSessionTimeout(minutes: number): void {
    this.requireStarting();
    if (!Number.isFinite(minutes))
      throw new IllegalArgumentException(`A session timeout must be a number, not ${minutes}`);
    this.deployment.session.timeoutSeconds = Math.ceil(minutes * 60);
  }

  getDefaultSessionTrackingModes(): SessionTrackingMode[] {
    return ['COOKIE'];
  }

  getEffectiveSessionTrackingModes(): SessionTrackingMode[] {
    return ['COOKIE'];
  }

  setSessionTrackingModes(modes: Iterable<SessionTrackingMode>): void {
    this.requireStarting();
    if ([...new Set(modes)].join() !== 'COOKIE')
      throw new IllegalArgumentException('Sessions are tracked by COOKIE alone');
  }

  getRequestCharacterEncoding(): string {
    return this.deployment.requestCharset;
  }

  setRequestCharacterEncoding(charset: string): void {
    this.requireStarting();
    requireCharset(charset);
    this.deployment.requestCharset = charset;
  }

  getResponseCharacterEncoding(): string {
    return this.deployment.responseCharset;
  }

  setResponseCharacterEncoding(charset: string): void {
    this.requireStarting();
    requireCharset(charset);
    Object.assign(this.deployment, { responseCharset: charset, hasResponseCharset: true });
  }

  private create<T extends object>(type: Class<T>): T {
    this.requireDeclaredCaller();
    return createComponent(this as unknown as ServletContext, type);
  }

  private requireDeclaredCaller(): void {
    if (!this.undeclaredListener) return;
    throw new UnsupportedOperationException(
      `The listener ${describeValue(this.undeclaredListener)} was added from code, so it cannot configure the application. ` +
        'Do that in the initializer, or declare the listener with @WebListener or in web.xml',
    );
  }

  private requireComponent(method: string, name: string, component: unknown): void {
    this.requireStarting();
    if (typeof name !== 'string' || name === '') throw new IllegalArgumentException(`${method}() needs a name`);
    if (Object(component) === component) return;
    const hint = component === undefined ? ` ${IMPORT_CYCLE_REMEDY}` : '';
    throw new IllegalArgumentException(
      `${method}() needs a class or an instance, not ${JSON.stringify(component)}.${hint}`,
    );
  }
}
