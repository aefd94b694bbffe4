import type { HttpServletRequest } from '../../api/request';
import type { HttpServletResponse } from '../../api/response';
import type { HttpSession } from '../../api/session';
import { errorStatus } from '../../static/target';

type Implicit = (req: HttpServletRequest, resp: HttpServletResponse) => unknown;

interface AttributeHolder {
  getAttribute(name: string): unknown;
  getAttributeNames(): string[];
}

const NO_ATTRIBUTES: AttributeHolder = { getAttribute: () => null, getAttributeNames: () => [] };

/** The implicit objects of JSP and its expression language. */
const IMPLICIT = new Map<string, Implicit>(
  Object.entries<Implicit>({
    request: (req) => req,
    response: (_req, resp) => resp,
    session: sessionOf,
    application: (req) => req.getServletContext(),
    contextPath: (req) => req.getContextPath(),
    requestScope: attributesOf,
    sessionScope: (req) => attributesOf(sessionOf(req)),
    applicationScope: (req) => attributesOf(req.getServletContext()),
    param: (req) => record(req, req.getParameter, req.getParameterNames),
    paramValues: (req) => record(req, req.getParameterValues, req.getParameterNames),
    header: (req) => record(req, req.getHeader, req.getHeaderNames),
    headerValues: (req) => record(req, req.getHeaders, req.getHeaderNames),
    cookie: (req) => record(req, req.getCookie, () => [...new Set(req.getCookies()?.map((each) => each.getName()))]),
    initParam: (req) => {
      const context = req.getServletContext();
      return record(context, context.getInitParameter, context.getInitParameterNames);
    },
  }),
);

/**
 * A template's `it`. Only `locals` are its own properties, so Eta's copy of it for a partial or layout is cheap, and
 * an attribute is read only if the template asks for it.
 */
export function scopeFor(req: HttpServletRequest, resp: HttpServletResponse, locals: object): object {
  const lookUp = (name: string): unknown =>
    req.getAttribute(name) ??
    IMPLICIT.get(name)?.(req, resp) ??
    sessionOf(req)?.getAttribute(name) ??
    req.getServletContext().getAttribute(name);
  const isLocal = (name: string | symbol): boolean => typeof name === 'symbol' || Object.hasOwn(locals, name);
  return new Proxy(locals, {
    get: (_, name) => (isLocal(name) ? Reflect.get(locals, name) : lookUp(name as string)),
    has: (_, name) => (isLocal(name) ? name in locals : lookUp(name as string) !== null),
  });
}

function sessionOf(req: HttpServletRequest): HttpSession | null {
  try {
    return req.getSession(false);
  } catch (error) {
    // The page that reports a session store's failure must not fail of it too.
    if (errorStatus(req) === null) throw error;
    return null;
  }
}

function attributesOf(holder: AttributeHolder | null): object {
  holder ??= NO_ATTRIBUTES;
  return record(holder, holder.getAttribute, holder.getAttributeNames);
}

/** A live view that reads like a plain object, and in which names such as `constructor` mean nothing special. */
function record(owner: object, getValue: (name: string) => unknown, getNames: () => string[]): object {
  const get = getValue.bind(owner);
  const has = (_: object, name: string | symbol): boolean => typeof name === 'string' && get(name) !== null;
  return new Proxy(Object.create(null) as object, {
    get: (_, name) => (typeof name === 'string' ? get(name) : undefined),
    has,
    ownKeys: () => getNames.call(owner),
    getOwnPropertyDescriptor: (target, name) =>
      has(target, name) ? { value: get(name as string), enumerable: true, configurable: true } : undefined,
  });
}
