import { isHead } from 'servletry/internal/http';

/** A field of a form. A `File` or `Blob` is an upload. */
export type FormValue = string | number | boolean | Blob;

/** The options of `fetch`, and two short ways to give a body. */
export interface TestRequestInit extends RequestInit {
  /** Sent as `application/json`. */
  json?: unknown;
  /** Sent URL-encoded, or as `multipart/form-data` if it holds a file. An array repeats its field. */
  form?: Readonly<Record<string, FormValue | readonly FormValue[] | undefined>>;
}

export interface OutgoingRequest {
  readonly url: URL;
  readonly method: string;
  readonly headers: Headers;
  /** A stream has no Content-Length, and can be sent only once. */
  readonly body: Blob | ReadableStream<Uint8Array> | null;
  readonly signal: AbortSignal | null;
  readonly redirect: Request['redirect'];
  readonly usesCookies: boolean;
}

const BODY_HEADERS = ['Content-Type', 'Content-Length', 'Content-Encoding', 'Content-Language', 'Content-Location'];

export async function outgoingRequest(
  input: string | URL | Request,
  { json, form, ...init }: TestRequestInit,
  origin: URL,
): Promise<OutgoingRequest> {
  if ([json, form, init.body ?? undefined].filter((given) => given !== undefined).length > 1) {
    throw new TypeError('A request takes only one of "body", "json" and "form"');
  }
  if (json !== undefined) init.body = new Blob([JSON.stringify(json)], { type: 'application/json' });
  if (form !== undefined) init.body = formBody(form);
  const isRequest = typeof input === 'object' && 'method' in input;
  const request = new Request(isRequest ? input : new URL(input, origin), { duplex: 'half', ...init });
  const url = new URL(request.url);
  if (!/^https?:$/.test(url.protocol)) throw new TypeError(`${url.href} is not an http or https URL`);
  url.hash = '';
  const isStream = typeof init.body === 'object' && init.body !== null && Symbol.asyncIterator in init.body;
  return {
    url,
    method: request.method,
    headers: request.headers,
    body: request.body && !isStream ? await request.blob() : request.body,
    // The copy in `request` stops following the caller's signal once `request` is collected.
    signal: init.signal ?? (isRequest ? input.signal : null),
    redirect: request.redirect,
    usesCookies: request.credentials !== 'omit',
  };
}

/** The request that follows a redirect, by the Fetch standard. */
export function redirected(request: OutgoingRequest, status: number, target: URL): OutgoingRequest {
  const { method, body } = request;
  const url = new URL(target);
  url.hash = '';
  const headers = new Headers(request.headers);
  if (url.origin !== request.url.origin) headers.delete('Authorization');
  if (status === 303 ? !isHead(method) : status < 303 && method === 'POST') {
    for (const name of BODY_HEADERS) headers.delete(name);
    return { ...request, url, headers, method: 'GET', body: null };
  }
  if (body && !('size' in body)) throw new TypeError(`A streamed body cannot be sent again, to ${url.href}`);
  return { ...request, url, headers };
}

function formBody(form: NonNullable<TestRequestInit['form']>): FormData | URLSearchParams {
  const fields = Object.entries(form).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => [name, value] as const),
  );
  if (!fields.some(([, value]) => typeof value === 'object')) {
    return new URLSearchParams(fields.map(([name, value]): [string, string] => [name, String(value)]));
  }
  const data = new FormData();
  for (const [name, value] of fields) {
    if (typeof value === 'object' && !(value instanceof Blob)) {
      throw new TypeError(`The form field "${name}" must be text, a number, a boolean, a File or a Blob`);
    }
    data.append(name, value);
  }
  return data;
}
