import { HttpServletRequestWrapper, type HttpServletRequest } from 'servletry';

/** A request whose headers differ from those that the client sent. All the header getters agree. */
export abstract class EditedRequest extends HttpServletRequestWrapper {
  /** @internal The values to show for a header, or `null` to leave it alone. `name` is in lower case. */
  protected abstract editHeader(name: string, request: HttpServletRequest): string[] | null;

  override getHeader(name: string): string | null {
    const values = this.#edited(name);
    return values ? (values[0] ?? null) : super.getHeader(name);
  }

  override getHeaders(name: string): string[] {
    return this.#edited(name) ?? super.getHeaders(name);
  }

  override getHeaderNames(): string[] {
    return super.getHeaderNames().filter((name) => this.#edited(name)?.length !== 0);
  }

  override getIntHeader(name: string): number {
    const values = this.#edited(name);
    return values ? Number(values[0] ?? -1) : super.getIntHeader(name);
  }

  override getDateHeader(name: string): number {
    return this.#edited(name)?.length === 0 ? -1 : super.getDateHeader(name);
  }

  #edited(name: string): string[] | null {
    return this.editHeader(name.toLowerCase(), this.getRequest());
  }
}
