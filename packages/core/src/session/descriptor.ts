import { isToken } from '../http/syntax';
import type { Element } from '../webxml/element';
import type { Merge } from '../webxml/merging';
import type { CookieSettings } from './session-cookie';
import type { SessionOptions } from './settings';

export function mergeSessionConfig({
  webApp,
  deployment: { session },
  options,
}: Merge<{ session?: SessionOptions }>): void {
  const config = webApp.optional('session-config');
  if (!config) return;
  const minutes = config.optional('session-timeout')?.integer();
  if (minutes !== undefined && options.session?.timeoutSeconds === undefined) session.timeoutSeconds = minutes * 60;
  for (const mode of config.all('tracking-mode')) checkTrackingMode(mode);

  const cookie = config.optional('cookie-config');
  if (!cookie) return;
  const explicit: Record<string, unknown> = { ...options.session?.cookie };
  const { attributes, ...fields } = readCookie(cookie);
  for (const [field, value] of Object.entries(fields)) {
    if (value !== undefined && explicit[field] === undefined) Object.assign(session.cookie, { [field]: value });
  }
  const taken = new Set([...session.cookie.attributes.keys()].map((name) => name.toLowerCase()));
  for (const [name, value] of attributes) {
    if (!taken.has(name.toLowerCase())) session.cookie.attributes.set(name, value);
  }
}

function checkTrackingMode(element: Element): void {
  const mode = element.choice(['COOKIE', 'URL', 'SSL']);
  if (mode === 'URL') element.warn('is URL, which is not supported: a session id is only ever sent in a cookie');
  if (mode !== 'SSL') return;
  const message = `${element.label} is SSL, which is not supported: sessions would not be bound to the connection.`;
  element.problems.add('UNSUPPORTED_SECURITY', message, 'Use COOKIE, with <secure>true</secure> in <cookie-config>.');
}

function readCookie(config: Element): Partial<CookieSettings> & Pick<CookieSettings, 'attributes'> {
  const attributes = config.byKey('attribute', 'attribute-name', (name) => name.toLowerCase());
  /** A setting has an element of its own, and may be given as an attribute too. */
  const setting = (element: string | null, attribute: string): Element | undefined => {
    const own = element === null ? undefined : config.optional(element);
    const general = attributes.get(attribute)?.required('attribute-value');
    attributes.delete(attribute);
    if (own) general?.reject(`repeats the setting on line ${own.line}`, 'Remove one of them.');
    return own ?? general;
  };
  const flag = (element?: Element): boolean | undefined => element && (element.text() === '' || element.boolean());
  const secure = flag(setting('secure', 'secure'));
  const sameSite = setting(null, 'samesite')?.choice(['STRICT', 'LAX', 'NONE']);
  return {
    name: token(config.optional('name')),
    domain: attributeValue(setting('domain', 'domain')) || undefined,
    path: attributeValue(setting('path', 'path')) || undefined,
    maxAge: setting('max-age', 'max-age')?.integer(),
    httpOnly: flag(setting('http-only', 'httponly')),
    // As in Tomcat, "false" still leaves the cookie secure on a secure request.
    secure: secure === false ? null : secure,
    sameSite: sameSite && ({ STRICT: 'Strict', LAX: 'Lax', NONE: 'None' } as const)[sameSite],
    attributes: new Map(
      [...attributes.values()].map((attribute) => [
        token(attribute.required('attribute-name')) ?? '',
        attributeValue(attribute.required('attribute-value')) ?? '',
      ]),
    ),
  };
}

function token(element: Element | undefined): string | undefined {
  const text = element?.word();
  if (text === undefined || isToken(text)) return text;
  return element!.reject(`is ${JSON.stringify(text)}`, 'Use letters, digits, "-" and "_".');
}

function attributeValue(element: Element | undefined): string | undefined {
  const text = element?.text();
  if (text === undefined || /^[ -:<-~]*$/.test(text)) return text;
  return element!.reject(`is ${JSON.stringify(text)}`, 'A cookie attribute takes printable ASCII, without ";".');
}
