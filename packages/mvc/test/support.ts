import type { BootstrapOptions, Class } from 'servletry';
import { Args, RequestMapping, RestController, type Binding } from 'servletry/mvc';
import { failedStart, serve, type Answer, type Sent } from '../../core/test/support/serve';

/** Serves these classes. `json` parses an answer, and `browser` keeps one client's session cookie. */
export async function start(components: Class[], options: BootstrapOptions = {}) {
  const served = await serve({ components, ...options });
  const text = async (path: string, sent?: Sent) => (await served.request(path, sent)).text;
  const json = async (path: string, sent?: Sent) => JSON.parse(await text(path, sent));
  const status = async (path: string, sent?: Sent) => (await served.request(path, sent)).status;
  const browser = () => {
    let cookie = '';
    return async (path: string, sent: Sent = {}) => {
      const answer = await served.request(path, { ...sent, headers: { cookie, ...sent.headers } });
      cookie = answer.headers['set-cookie']?.[0]?.split(';')[0] ?? cookie;
      return answer;
    };
  };
  return { ...served, text, json, status, browser };
}

/** The problems of a start that must fail, each as `CODE: message remedy`. */
export async function problemsOf(...components: Class[]) {
  const { problems } = await failedStart({ components });
  return problems.map(({ code, message, remedy }) => `${code}: ${message} ${remedy}`);
}

export function typed(type: string, body: string | Uint8Array, method = 'POST'): Sent {
  return { method, body, headers: { 'content-type': type, 'content-length': Buffer.byteLength(body) } };
}

export const asJson = (value: unknown, method?: string) => typed('application/json', JSON.stringify(value), method);
export const asForm = (body: string, method?: string) => typed('application/x-www-form-urlencoded', body, method);
export const accepting = (accept: string): Sent => ({ headers: { accept } });

export async function asUpload(...fields: [name: string, value: string | Blob][]) {
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value);
  const encoded = new Response(form);
  return typed(encoded.headers.get('content-type')!, new Uint8Array(await encoded.arrayBuffer()));
}

/** The body of an answer that must be a problem with this status. */
export function problem({ status, headers, text }: Answer, expected: number) {
  expect([status, headers['content-type'], text]).toEqual([expected, 'application/problem+json', text]);
  return JSON.parse(text);
}

/** The two ways to bind parameters. */
export const FORMS = ['parameter decorators', '@Args'] as const;

/** A controller with one handler, which by default answers with its arguments. */
export function echoing(
  form: (typeof FORMS)[number],
  bindings: Binding[],
  path: string | string[] = '/',
  handle: (...args: any[]) => unknown = (...args) => args,
) {
  @RestController
  class Echo {
    @RequestMapping(path)
    handle(...args: unknown[]) {
      return handle(...args);
    }
  }
  if (form === '@Args')
    Args(...bindings)(Echo.prototype, 'handle', Object.getOwnPropertyDescriptor(Echo.prototype, 'handle')!);
  else bindings.forEach((binding, index) => binding(Echo.prototype, 'handle', index));
  return Echo;
}
