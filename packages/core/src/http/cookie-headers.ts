import { isUtf8 } from 'node:buffer';
import { IllegalArgumentException } from '../errors/exceptions';
import { ownCopy } from '../support/strings';
import { Cookie } from './cookie';
import { formatHttpDate } from './dates';
import { isToken, trimBlanks } from './syntax';

/** RFC 6265, section 4.1.1, and the bytes of UTF-8 that browsers and Tomcat allow too. */
const COOKIE_VALUE = /^("?)[!#-+\--:<-[\]-~\x80-\xff]*\1$/;
const NOT_ASCII = /[^\t -~]/;
const ATTRIBUTE_VALUE = /^[ -:<-~]*$/;
const LATEST_DATE = Date.UTC(9999, 11, 31);

/** Reads Cookie headers. Escapes and quotes stay as they came; a pair with no valid name is passed over. */
export function parseCookies(headers: readonly string[]): Cookie[] {
  const cookies: Cookie[] = [];
  for (const header of headers) {
    const pairs = header.split(';');
    for (const pair of NOT_ASCII.test(header) ? pairs.map(fromBytes) : pairs) {
      const equals = pair.indexOf('=');
      const name = trimBlanks(equals < 0 ? pair : pair.slice(0, equals));
      if (isToken(name)) cookies.push(new Cookie(name, equals < 0 ? '' : ownCopy(trimBlanks(pair.slice(equals + 1)))));
    }
  }
  return cookies;
}

/** The value of a Set-Cookie header. */
export function formatCookie(cookie: Cookie): string {
  const name = cookie.getName();
  const maxAge = cookie.getMaxAge();
  const value = toBytes(cookie.getValue());
  const isSendable = COOKIE_VALUE.test(value);
  // Deleting must work for any cookie, even one whose value could not be sent.
  if (!isSendable && maxAge !== 0) {
    throw new IllegalArgumentException(
      `The value of the cookie ${name} holds a character that cookies cannot carry: escape it with encodeURIComponent`,
    );
  }
  let header = `${name}=${isSendable ? value : ''}`;
  for (const [attribute, value] of cookie.getAttributes()) {
    if (!ATTRIBUTE_VALUE.test(value)) {
      throw new IllegalArgumentException(`The ${attribute} of the cookie ${name} cannot be ${JSON.stringify(value)}`);
    }
    if (/^max-age$/i.test(attribute) && Number(value) < 0) continue;
    header += value === '' ? `; ${attribute}` : `; ${attribute}=${value}`;
  }
  if (maxAge < 0 || cookie.getAttribute('Expires') !== null) return header;
  return `${header}; Expires=${formatHttpDate(maxAge === 0 ? 0 : Math.min(Date.now() + maxAge * 1000, LATEST_DATE))}`;
}

/** A header has one character for each byte, and browsers keep cookies as UTF-8. */
function fromBytes(text: string): string {
  const bytes = Buffer.from(text, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : text;
}

function toBytes(text: string): string {
  return NOT_ASCII.test(text) ? Buffer.from(text).toString('latin1') : text;
}
