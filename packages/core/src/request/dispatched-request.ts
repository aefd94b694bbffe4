import type { DispatcherType, HttpServletMapping, RequestDispatcher } from '../api/dispatcher';
import { HttpServletRequestWrapper } from '../api/http-request-wrapper';
import type { HttpServletRequest, ServletRequest } from '../api/request';
import { ServletRequestWrapper } from '../api/request-wrapper';
import { requireScope } from '../api/response-scope';
import { isRead } from '../http/methods';
import { addEncoded, addParameter, copyParameters, lockParameters, type Parameters } from '../http/parameters';
import { requestUrl } from '../http/target';
import { attributeName } from '../listeners/attribute-map';
import type { ServletMatch } from '../routing/servlet-mapper';
import { dispatcherFrom } from './request';

const INCLUDE_PREFIX = 'jakarta.servlet.include.';

/** Where a dispatch by path goes. */
export interface Destination {
  /** With the context path, and not decoded. */
  readonly uri: string;
  readonly query: string | null;
  readonly match: ServletMatch;
}

/** The outermost request that has HTTP's methods. A plain `ServletRequestWrapper` has none of them. */
export function httpRequestOf(request: ServletRequest): HttpServletRequest {
  while (request instanceof ServletRequestWrapper && !('getRequestURI' in request)) request = request.getRequest();
  return request as HttpServletRequest;
}

/** The request as the target of a dispatch sees it. As in Tomcat, it goes beneath the application's own wrappers. */
export class DispatchedRequest extends HttpServletRequestWrapper {
  readonly #type: DispatcherType;
  /** `null` for a dispatch by name. */
  readonly #destination: Destination | null;
  /** The destination, unless the request keeps its paths. */
  readonly #moved: Destination | null;
  readonly #attributes = new Map<string, unknown>();
  #parameters: Parameters | undefined;

  private constructor(
    inner: HttpServletRequest,
    outer: HttpServletRequest,
    type: DispatcherType,
    destination: Destination | null,
  ) {
    super(inner);
    this.#type = type;
    this.#destination = destination;
    this.#moved = type === 'INCLUDE' ? null : destination;
    if (!destination) return;
    if (type === 'INCLUDE') {
      const { uri, match, query } = destination;
      this.#record('include', [uri, outer.getContextPath(), match.servletPath, match.pathInfo, query, match]);
      return;
    }
    // Sections 9.4.2 and 9.7.2: the attributes describe the client's own request, however often it moves.
    const kind = type === 'ASYNC' ? 'async' : 'forward';
    if (outer.getAttribute(`jakarta.servlet.${kind}.request_uri`) !== null) return;
    const origin = type === 'ASYNC' ? requireScope(inner).request : outer;
    this.#record(kind, [
      origin.getRequestURI(),
      origin.getContextPath(),
      origin.getServletPath(),
      origin.getPathInfo(),
      origin.getQueryString(),
      origin.getHttpServletMapping(),
    ]);
  }

  /** Returns the request to hand to the target, and a function that takes the change back. */
  static insert(
    outer: HttpServletRequest,
    type: DispatcherType,
    destination: Destination | null,
  ): [HttpServletRequest, () => void] {
    let above: ServletRequestWrapper | null = null;
    let inner: ServletRequest = outer;
    while (inner instanceof ServletRequestWrapper && !(inner instanceof DispatchedRequest)) {
      above = inner;
      inner = inner.getRequest();
    }
    const dispatched = new DispatchedRequest(inner as HttpServletRequest, httpRequestOf(outer), type, destination);
    if (!above) return [dispatched, () => {}];
    above.setRequest(dispatched);
    const remove = (): void => {
      // Search the wrappers: overlapping dispatches may have inserted others in between.
      for (let next: ServletRequest = above; next instanceof ServletRequestWrapper; next = next.getRequest()) {
        if (next.getRequest() === dispatched) return next.setRequest(dispatched.getRequest());
      }
    };
    return [outer, remove];
  }

  override getDispatcherType(): DispatcherType {
    return this.#type;
  }

  /** Section 10.9.2: an error page is asked for with GET, whatever the method that failed. */
  override getMethod(): string {
    const method = super.getMethod();
    return this.#type === 'ERROR' && !isRead(method) ? 'GET' : method;
  }

  override getRequestURI(): string {
    return this.#moved?.uri ?? super.getRequestURI();
  }

  override getRequestURL(): string {
    return requestUrl(this.getScheme(), this.getServerName(), this.getServerPort(), this.getRequestURI());
  }

  override getQueryString(): string | null {
    return this.#moved?.query ?? super.getQueryString();
  }

  override getServletPath(): string {
    return this.#moved?.match.servletPath ?? super.getServletPath();
  }

  override getPathInfo(): string | null {
    return this.#moved ? this.#moved.match.pathInfo : super.getPathInfo();
  }

  override getPathTranslated(): string | null {
    const pathInfo = this.getPathInfo();
    return pathInfo === null ? null : this.getServletContext().getRealPath(pathInfo);
  }

  override getHttpServletMapping(): HttpServletMapping {
    return this.#moved?.match ?? super.getHttpServletMapping();
  }

  override getRequestDispatcher(path: string): RequestDispatcher | null {
    if (!this.#destination) return super.getRequestDispatcher(path);
    return dispatcherFrom(this.getServletContext(), this.#destination.match.path, path);
  }

  override getAttribute<T = unknown>(name: string): T | null {
    name = attributeName(name);
    return this.#owns(name) ? ((this.#attributes.get(name) ?? null) as T | null) : super.getAttribute<T>(name);
  }

  override getAttributeNames(): string[] {
    const own = [...this.#attributes].filter(([, value]) => value != null).map(([name]) => name);
    return [...own, ...super.getAttributeNames().filter((name) => !this.#owns(name))];
  }

  override setAttribute(name: string, value: unknown): void {
    name = attributeName(name);
    if (this.#owns(name)) this.#attributes.set(name, value);
    else super.setAttribute(name, value);
  }

  override removeAttribute(name: string): void {
    this.setAttribute(name, null);
  }

  override getParameter(name: string): string | null {
    return this.#added?.get(name)?.[0] ?? super.getParameter(name);
  }

  override getParameterValues(name: string): string[] | null {
    const [added, inherited] = [this.#added?.get(name), super.getParameterValues(name)];
    return added ? added.concat(inherited ?? []) : inherited;
  }

  override getParameterNames(): string[] {
    return [...this.getParameterMap().keys()];
  }

  override getParameterMap(): Map<string, string[]> {
    if (!this.#added) return super.getParameterMap();
    const merged = copyParameters(this.#added);
    for (const [name, values] of super.getParameterMap()) for (const value of values) addParameter(merged, name, value);
    return lockParameters(merged);
  }

  /** The parameters of the destination's query, which come before the request's own. */
  get #added(): Parameters | undefined {
    const query = this.#destination?.query;
    if (query && !this.#parameters) {
      addEncoded((this.#parameters = new Map()), Buffer.from(query).toString('latin1'), 'UTF-8');
    }
    return this.#parameters;
  }

  /** The attributes of an outer include say nothing about this dispatch, so they are hidden. */
  #owns(name: string): boolean {
    return this.#attributes.has(name) || name.startsWith(INCLUDE_PREFIX);
  }

  #record(kind: string, values: readonly unknown[]): void {
    ['request_uri', 'context_path', 'servlet_path', 'path_info', 'query_string', 'mapping'].forEach((name, index) =>
      this.#attributes.set(`jakarta.servlet.${kind}.${name}`, values[index]),
    );
  }
}
