import { HttpServletRequestWrapper } from '../api/http-request-wrapper';
import type { HttpServletRequest } from '../api/request';

const CONDITIONS = /^(?:range|if-(?:match|none-match|modified-since|unmodified-since|range))$/i;

/** A request under another method, without the conditions and ranges that were meant for another answer. */
export class PageRequest extends HttpServletRequestWrapper {
  readonly #method: string;

  constructor(request: HttpServletRequest, method: string) {
    super(request);
    this.#method = method;
  }

  override getMethod(): string {
    return this.#method;
  }

  override getHeader(name: string): string | null {
    return this.getHeaders(name)[0] ?? null;
  }

  override getHeaders(name: string): string[] {
    return CONDITIONS.test(name) ? [] : super.getHeaders(name);
  }

  override getHeaderNames(): string[] {
    return super.getHeaderNames().filter((name) => !CONDITIONS.test(name));
  }

  override getDateHeader(name: string): number {
    return CONDITIONS.test(name) ? -1 : super.getDateHeader(name);
  }
}
