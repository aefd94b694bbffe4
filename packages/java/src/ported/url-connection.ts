import { Readable } from 'node:stream';
import { IOException, type ServletOutputStream } from 'servletry';
import { messageOf } from 'servletry/internal/support';
import { ByteArrayInputStream, ByteArrayOutputStream, FileNotFoundException } from './streams';

/** `HttpURLConnection`, on `fetch`. The request is sent when its answer is first asked for. */
export class UrlConnection {
  readonly #headers = new Headers();
  #method: string | undefined;
  #timeoutMs = 0;
  #body: ByteArrayOutputStream | undefined;
  #answer: Promise<Response> | undefined;

  constructor(private readonly url: URL) {}

  setRequestMethod(method: string): void {
    this.#method = method;
  }

  setRequestProperty(name: string, value: string): void {
    this.#headers.set(name, value);
  }

  /** `fetch` has one limit for all, so those for connecting and for reading add up. */
  addTimeout(milliseconds: number): void {
    this.#timeoutMs += milliseconds;
  }

  getOutputStream(): ServletOutputStream {
    return (this.#body ??= new ByteArrayOutputStream());
  }

  async getResponseCode(): Promise<number> {
    return (await this.#send()).status;
  }

  async getHeaderField(name: string): Promise<string> {
    return (await this.#send()).headers.get(name)!;
  }

  async getInputStream(): Promise<Readable> {
    const { status } = await this.#send();
    if (status === 404 || status === 410) throw new FileNotFoundException(this.url.href);
    if (status >= 400) throw new IOException(`Server returned HTTP response code: ${status} for URL: ${this.url.href}`);
    return this.getErrorStream();
  }

  /** The body, whatever the status. */
  async getErrorStream(): Promise<Readable> {
    const { body } = await this.#send();
    return body ? Readable.fromWeb(body) : new ByteArrayInputStream([]);
  }

  #send(): Promise<Response> {
    const body = this.#body && Uint8Array.from(this.#body.toByteArray());
    const method = body && (this.#method ?? 'GET') === 'GET' ? 'POST' : this.#method;
    if (body && !this.#headers.has('Content-Type'))
      this.#headers.set('Content-Type', 'application/x-www-form-urlencoded');
    const signal = this.#timeoutMs > 0 ? AbortSignal.timeout(this.#timeoutMs) : null;
    return (this.#answer ??= fetch(this.url, { method, body, signal, headers: this.#headers }).catch((error: Error) => {
      throw new IOException(messageOf(error.cause ?? error), error);
    }));
  }
}
