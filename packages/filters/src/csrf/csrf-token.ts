import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import type { HttpServletRequest, HttpSession } from 'servletry';

/** The request attribute `_csrf`, which views see as `it._csrf`. As a string, it is the token. */
export interface CsrfToken {
  /** Reading it creates the session, so read it before the response is committed. */
  readonly token: string;
  /** The form field that carries the token. */
  readonly parameterName: string;
  /** The header that carries the token. */
  readonly headerName: string;
}

const SECRET_ATTRIBUTE = 'servletry.filters.csrf.secret';
/** Set by the container on a request that it replays after a form login: the id that its session had then. */
const SAVED_SESSION_ID = 'servletry.security.savedSessionId';
const SALT_BYTES = 16;

/** A token is a salt and its signature. The salt makes each page's token different, so compression reveals nothing. */
function sign(salt: Buffer, session: HttpSession, id = session.getId()): string {
  // Signing the id retires the tokens from before a login, which changes it.
  const signature = createHmac('sha256', session.getAttribute<string>(SECRET_ATTRIBUTE)!)
    .update(salt)
    .update(id)
    .digest();
  return Buffer.concat([salt, signature]).toString('base64url');
}

export function hasIssuedTokens(session: HttpSession | null): session is HttpSession {
  return typeof session?.getAttribute(SECRET_ATTRIBUTE) === 'string';
}

export function isValidToken(token: string, session: HttpSession, req: HttpServletRequest): boolean {
  const id = req.getAttribute<string>(SAVED_SESSION_ID) ?? undefined;
  const given = Buffer.from(token);
  const expected = Buffer.from(sign(Buffer.from(token, 'base64url').subarray(0, SALT_BYTES), session, id));
  return given.length === expected.length && timingSafeEqual(given, expected);
}

/** Makes the token when it is read, so that a page without a form needs no session. */
export class LazyCsrfToken implements CsrfToken {
  readonly #request: HttpServletRequest;
  #salt: Buffer | undefined;

  constructor(
    request: HttpServletRequest,
    readonly parameterName: string,
    readonly headerName: string,
  ) {
    this.#request = request;
  }

  get token(): string {
    const session = this.#request.getSession();
    if (session.getAttribute(SECRET_ATTRIBUTE) === null) {
      // Derived from the id, which is secret, so that two processes that both issue a first token agree.
      session.setAttribute(SECRET_ATTRIBUTE, createHmac('sha256', session.getId()).update('csrf').digest('base64url'));
    }
    return sign((this.#salt ??= randomBytes(SALT_BYTES)), session);
  }

  toString(): string {
    return this.token;
  }

  toJSON(): CsrfToken {
    return { token: this.token, parameterName: this.parameterName, headerName: this.headerName };
  }
}
