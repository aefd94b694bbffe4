import type { ServletContext } from 'servletry';
import { CookieJar } from './cookie-jar';
import type { MemoryConnector } from './memory-connector';
import { outgoingRequest, redirected, type OutgoingRequest, type TestRequestInit } from './outgoing-request';
import { testResponse, type TestResponse } from './test-response';

const REDIRECTS = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 20;

/** Calls an application as `fetch` would, and keeps its cookies. Nothing goes over a network. */
export class TestClient {
  readonly cookies: CookieJar;
  readonly servletContext: ServletContext;
  readonly #connector: MemoryConnector;
  readonly #origin: URL;
  readonly #remoteAddress: string;
  readonly #followsRedirects: boolean;

  /** @internal */
  constructor(connector: MemoryConnector, origin: URL, remoteAddress: string, followsRedirects: boolean) {
    this.#followsRedirects = followsRedirects;
    this.#connector = connector;
    this.#origin = origin;
    this.#remoteAddress = remoteAddress;
    this.cookies = new CookieJar(origin.hostname);
    this.servletContext = connector.servletContext;
  }

  /**
   * Like the global `fetch`, and it can stand in for it. A path includes the context path.
   * Redirects are followed, unless they lead to another host or `redirect` says otherwise.
   */
  readonly fetch = async (input: string | URL | Request, init: TestRequestInit = {}): Promise<TestResponse> => {
    let request = await outgoingRequest(
      input,
      this.#followsRedirects ? init : { redirect: 'manual', ...init },
      this.#origin,
    );
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const response = await this.#send(request, hops > 0);
      const location = REDIRECTS.includes(response.status) ? response.headers.get('Location') : null;
      if (location === null || request.redirect === 'manual') return response;
      const target = new URL(location, request.url);
      if (request.redirect === 'follow' && target.hostname !== request.url.hostname) return response;
      // Cancelling the body would look to the application like a client that went away.
      response.body?.pipeTo(new WritableStream()).catch(() => {});
      if (request.redirect === 'error') throw new TypeError(`${request.url.href} redirects to ${location}`);
      request = redirected(request, response.status, target);
    }
    throw new TypeError(`More than ${MAX_REDIRECTS} redirects, the last to ${request.url.href}`);
  };

  get(path: string, init?: TestRequestInit): Promise<TestResponse> {
    return this.fetch(path, { ...init, method: 'GET' });
  }

  head(path: string, init?: TestRequestInit): Promise<TestResponse> {
    return this.fetch(path, { ...init, method: 'HEAD' });
  }

  post(path: string, init?: TestRequestInit): Promise<TestResponse> {
    return this.fetch(path, { ...init, method: 'POST' });
  }

  put(path: string, init?: TestRequestInit): Promise<TestResponse> {
    return this.fetch(path, { ...init, method: 'PUT' });
  }

  patch(path: string, init?: TestRequestInit): Promise<TestResponse> {
    return this.fetch(path, { ...init, method: 'PATCH' });
  }

  delete(path: string, init?: TestRequestInit): Promise<TestResponse> {
    return this.fetch(path, { ...init, method: 'DELETE' });
  }

  /** Another visitor of the same application, with no cookies yet. */
  newClient(): TestClient {
    return new TestClient(this.#connector, this.#origin, this.#remoteAddress, this.#followsRedirects);
  }

  /** Aborts the requests that are still open, and stops the application for all its clients. */
  stop(): Promise<void> {
    return this.#connector.stop();
  }

  async #send(request: OutgoingRequest, wasRedirected: boolean): Promise<TestResponse> {
    const { url, usesCookies } = request;
    const headers = new Headers(request.headers);
    const cookies = usesCookies && !headers.has('Cookie') ? this.cookies.headerFor(url) : null;
    if (cookies !== null) headers.set('Cookie', cookies);
    const { answer, recording } = await this.#connector.send({ ...request, headers }, this.#remoteAddress);
    if (usesCookies) for (const line of answer.headers.getSetCookie()) this.cookies.store(line, url);
    return testResponse(answer, recording, url, wasRedirected);
  }
}
