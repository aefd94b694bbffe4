import { HttpServlet } from '../api/http-servlet';
import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import type { HttpSession } from '../api/session';
import type { Deployment } from '../deployment/deployment';
import { ServletException } from '../errors/exceptions';
import { isRead } from '../http/methods';
import { dispatchPath, encodePath } from '../http/paths';
import type { MaybePromise } from '../support/promises';
import { ownCopy } from '../support/strings';
import type { Credentials } from './basic';
import { isCrossOrigin, isSubresource } from './fetch-metadata';
import { PageRequest } from './page-request';
import { ReplayedRequest } from './replayed-request';
import { readContent, savedRequestOf, setSavedRequest, type SavedRequest } from './saved-request';
import { SavedRequestBudget } from './saved-request-budget';
import type { LoginConfig } from './settings';
import type { User } from './user';

interface Page {
  /** As configured, perhaps with a query. */
  readonly location: string;
  readonly path: string;
}

/** FORM login, as in section 13.6.3 of the specification. */
export class FormLogin {
  private readonly loginPage: Page;
  private readonly errorPage: Page;
  private readonly errorPageMethod: string;
  /** `null` with an outside store, which has its own bound. */
  private readonly budget: SavedRequestBudget | null;

  constructor(
    private readonly deployment: Deployment,
    { loginPage = '/', errorPage = loginPage }: LoginConfig,
  ) {
    this.loginPage = pageAt(loginPage);
    this.errorPage = pageAt(errorPage);
    this.errorPageMethod = hasDoPost(deployment, this.errorPage.path) ? 'POST' : 'GET';
    this.budget = deployment.session.store ? null : new SavedRequestBudget(deployment.security.savedBodyBytes);
  }

  isSubmission(path: string): boolean {
    return path.endsWith('/j_security_check');
  }

  /** Remembers the request, and answers it with the login page. */
  async challenge(request: HttpServletRequest, response: HttpServletResponse, path: string): Promise<void> {
    const method = request.getMethod();
    const isOwnPage = path === this.loginPage.path || path === this.errorPage.path;
    if (!isOwnPage && !isSubresource(request, path)) {
      const query = request.getQueryString();
      const saved: SavedRequest = { path: ownCopy(path), query: query && ownCopy(query) };
      // Do not save another site's POST: the replay would run it with the session that SameSite kept from it.
      if (!isRead(method) && method !== 'OPTIONS' && !isCrossOrigin(request)) {
        const content = await readContent(request, this.deployment.security.savedBodyBytes);
        if ('obstacle' in content) {
          return response.sendError(403, `Log in, and then send this request again: ${content.obstacle}`);
        }
        saved.content = content;
      }
      // Change the id first. An attacker who planted the old one could otherwise replace the saved request.
      if (request.getSession(false)) request.changeSessionId();
      this.save(request.getSession(), saved);
    }
    await show(this.loginPage, isRead(method) ? method : 'GET', request, response);
  }

  /** Answers a request for `j_security_check`. */
  async submit(
    request: HttpServletRequest,
    response: HttpServletResponse,
    logIn: (credentials: Credentials) => MaybePromise<User | null>,
  ): Promise<void> {
    if (request.getMethod() !== 'POST') {
      response.setHeader('Allow', 'POST');
      return response.sendError(405, 'The login form must be sent with POST');
    }
    const saved = savedRequestOf(request.getSession(false));
    // Otherwise any site could log its visitors in here under a name of its choice.
    if (!saved && isCrossOrigin(request)) return response.sendError(403, 'The login form came from another site');
    const [name, password] = [request.getParameter('j_username'), request.getParameter('j_password')];
    if (name === null || password === null || !(await logIn({ name, password }))) {
      return show(this.errorPage, this.errorPageMethod, request, response);
    }
    if (saved && !saved.content) this.save(request.getSession(), null);
    if (saved?.dropped) {
      return response.sendError(409, 'You are logged in, but your earlier request could not be kept. Send it again');
    }
    const target = saved ? this.uriOf(saved.path) + (saved.query === null ? '' : `?${saved.query}`) : null;
    const location = request.getContextPath() + (target ?? this.deployment.security.landingPage);
    response.sendRedirect(location, request.getProtocol() === 'HTTP/1.0' ? 302 : 303);
  }

  /** The saved request, once, if this is the GET that follows the redirect. Only for a user who has logged in. */
  replay(request: HttpServletRequest, response: HttpServletResponse, path: string): HttpServletRequest | null {
    if (request.getMethod() !== 'GET') return null;
    const session = request.getSession(false);
    const saved = savedRequestOf(session);
    if (!session || !saved?.content || saved.path !== path) return null;
    this.save(session, null);
    return sameQuery(saved.query, request.getQueryString())
      ? new ReplayedRequest(request, response, saved.content)
      : null;
  }

  private uriOf(path: string): string {
    return this.deployment.allowEncodedSlashes ? path.split('%2F').map(encodePath).join('%2F') : encodePath(path);
  }

  private save(session: HttpSession, saved: SavedRequest | null): void {
    setSavedRequest(session, saved);
    this.budget?.account(session, saved);
  }
}

function pageAt(location: string): Page {
  return { location, path: dispatchPath(location.split('?')[0] ?? '') ?? location };
}

/** Tomcat shows the error page with POST, so a ported servlet expects that. Any other page expects GET. */
function hasDoPost({ servlets }: Deployment, path: string): boolean {
  const doPostOf = (type: { prototype: unknown }): unknown => (type.prototype as { doPost?: unknown }).doPost;
  const servlet = servlets.find(({ urlPatterns }) => urlPatterns.includes(path));
  return servlet !== undefined && doPostOf(servlet.type) !== doPostOf(HttpServlet);
}

function show(page: Page, method: string, request: HttpServletRequest, response: HttpServletResponse): Promise<void> {
  const dispatcher = request.getServletContext().getRequestDispatcher(page.location);
  if (!dispatcher) throw new ServletException(`The page ${page.location} of FORM login cannot be reached`);
  // Forbid caching: the login page is shown at the protected URL, and must not come back after the login.
  response.beforeCommit(() => response.setHeader('Cache-Control', 'no-store'));
  return dispatcher.forward(new PageRequest(request, method), response);
}

/** A redirect and a browser may each escape a query further. */
function sameQuery(one: string | null, other: string | null): boolean {
  return String(new URLSearchParams(one ?? '')) === String(new URLSearchParams(other ?? ''));
}
