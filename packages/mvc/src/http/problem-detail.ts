import { reasonPhrase } from 'servletry/internal/http';
import { requireStatus } from './http-status';

/** An error as RFC 9457 describes it. Returned from a handler, it sets the status and is sent as `application/problem+json`. */
export class ProblemDetail {
  type = 'about:blank';
  title: string;
  detail: string | null = null;
  /** Default: the request's path. */
  instance: string | null = null;
  private readonly properties = new Map<string, unknown>();

  private constructor(readonly status: number) {
    this.title = reasonPhrase(requireStatus(status));
  }

  static forStatus(status: number): ProblemDetail {
    return new ProblemDetail(status);
  }

  static forStatusAndDetail(status: number, detail: string | null): ProblemDetail {
    return new ProblemDetail(status).setDetail(detail);
  }

  setType(type: string | URL): this {
    this.type = String(type);
    return this;
  }

  setTitle(title: string): this {
    this.title = title;
    return this;
  }

  setDetail(detail: string | null): this {
    this.detail = detail;
    return this;
  }

  setInstance(instance: string | URL): this {
    this.instance = String(instance);
    return this;
  }

  /** Adds a member at the top level. */
  setProperty(name: string, value: unknown): this {
    this.properties.set(name, value);
    return this;
  }

  toJSON(): Record<string, unknown> {
    const { type, title, status } = this;
    const standard = { type, title, status, detail: this.detail ?? undefined, instance: this.instance ?? undefined };
    return { ...standard, ...Object.fromEntries(this.properties), status };
  }
}
