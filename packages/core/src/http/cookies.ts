import { Cookie, isToken } from '../api/cookie';
import { IllegalArgumentException } from '../api/exceptions';
import { formatHttpDate } from './dates';

/** RFC 6265, section 4.1.1. */
const COOKIE_VALUE = /^("?)[!#-+\--:<-[\]-~]*\1$/;
const ATTRIBUTE_VALUE = /^[ -:<-~]*$/;
const LATEST_DATE = Date.UTC(9999, 11, 31);

/** Reads Cookie headers. Values stay as they came; a pair with no valid name is passed over. */
export function parseCookies(headers: readonly string[]): Cookie[] {
  const cookies: Cookie[] = [];
  for (const header of headers) {
    for (const pair of header.split(';')) {
      const equals = pair.indexOf('=');
      const name = (equals < 0 ? pair : pair.slice(0, equals)).trim();
      if (isToken(name)) cookies.push(new Cookie(name, equals < 0 ? '' : pair.slice(equals + 1).trim()));
    }
  }
  return cookies;
}

/** The value of a Set-Cookie header. */
export function formatCookie(cookie: Cookie): string {
  const name = cookie.getName();
  if (!COOKIE_VALUE.test(cookie.getValue())) {
    throw new IllegalArgumentException(
      `The value of the cookie ${name} holds a character that cookies cannot carry: escape it with encodeURIComponent`,
    );
  }
  let header = `${name}=${cookie.getValue()}`;
  for (const [attribute, value] of cookie.getAttributes()) {
    if (!ATTRIBUTE_VALUE.test(value)) {
      throw new IllegalArgumentException(`The ${attribute} of the cookie ${name} cannot be ${JSON.stringify(value)}`);
    }
    if (/^max-age$/i.test(attribute) && Number(value) < 0) continue;
    header += value === '' ? `; ${attribute}` : `; ${attribute}=${value}`;
  }
  const maxAge = cookie.getMaxAge();
  if (maxAge < 0 || cookie.getAttribute('Expires') !== null) return header;
  return `${header}; Expires=${formatHttpDate(maxAge === 0 ? 0 : Math.min(Date.now() + maxAge * 1000, LATEST_DATE))}`;
}
