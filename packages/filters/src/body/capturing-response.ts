import {
  HttpServletResponseWrapper,
  IllegalArgumentException,
  IllegalStateException,
  PrintWriter,
  type HttpServletResponse,
  type ServletOutputStream,
} from 'servletry';
import { isNamed } from '../http/headers';
import { CapturedBody, type Route } from './captured-body';
import type { SpillOptions } from './spool';

const isLength = (name: string): boolean => isNamed(name, 'content-length');

/** Takes the body and its declared length from the servlet, and shows it the manners of the container's response. */
export abstract class CapturingResponse extends HttpServletResponseWrapper {
  /** @internal */
  protected readonly capturedBody: CapturedBody;
  /** What the servlet chose to write with. A writer fixes the charset. */
  #output: { stream: ServletOutputStream; writer?: PrintWriter; charset?: string } | null = null;

  constructor(response: HttpServletResponse, options: SpillOptions) {
    super(response);
    this.capturedBody = new CapturedBody(
      {
        request: this.getOriginalRequest(),
        target: () => this.getResponse(),
        chooseRoute: (size) => this.chooseRoute(size),
        outsideInclude: (action) => this.outsideInclude(action),
      },
      options,
    );
  }

  /** @internal */
  protected chooseRoute(_size: number): Route {
    return 'hold';
  }

  override getOutputStream(): ServletOutputStream {
    const stream = this.capturedBody.open(this);
    if (this.#output?.stream !== stream) this.#output = { stream };
    if (this.#output.writer) throw new IllegalStateException('getWriter() has already been called for this response');
    return stream;
  }

  override getWriter(): PrintWriter {
    const stream = this.capturedBody.open(this);
    if (this.#output?.stream !== stream) {
      const charset = this.getCharacterEncoding();
      this.#output = { stream, writer: new PrintWriter(stream, charset), charset };
      this.outsideInclude(() => this.#keepCharset());
    }
    if (this.#output.writer) return this.#output.writer;
    throw new IllegalStateException('getOutputStream() has already been called for this response');
  }

  override setCharacterEncoding(charset: string | null): void {
    if (!this.#output?.writer) super.setCharacterEncoding(charset);
  }

  override setContentType(type: string | null): void {
    super.setContentType(type);
    this.#keepCharset();
  }

  override setContentLength(length: number): void {
    this.setContentLengthLong(length);
  }

  override setContentLengthLong(length: number): void {
    if (this.isIncluding() || this.isCommitted()) return;
    if (!Number.isSafeInteger(length)) {
      throw new IllegalArgumentException(`A Content-Length must be a whole number, not ${length}`);
    }
    this.capturedBody.declareLength(Math.max(length, -1));
  }

  override setHeader(name: string, value: string | null): void {
    if (isLength(name)) return this.setContentLengthLong(Number(value ?? -1));
    if (isNamed(name, 'content-type')) return this.setContentType(value);
    super.setHeader(name, value);
  }

  override addHeader(name: string, value: string | null): void {
    if (value != null && (isLength(name) || isNamed(name, 'content-type'))) this.setHeader(name, value);
    else super.addHeader(name, value);
  }

  override setIntHeader(name: string, value: number): void {
    if (isLength(name)) this.setContentLengthLong(value);
    else super.setIntHeader(name, value);
  }

  override addIntHeader(name: string, value: number): void {
    if (isLength(name)) this.setContentLengthLong(value);
    else super.addIntHeader(name, value);
  }

  override containsHeader(name: string): boolean {
    return this.#withheld(name) !== null || super.containsHeader(name);
  }

  override getHeader(name: string): string | null {
    return this.#withheld(name) ?? super.getHeader(name);
  }

  override getHeaders(name: string): string[] {
    const length = this.#withheld(name);
    return length === null ? super.getHeaders(name) : [length];
  }

  override getHeaderNames(): string[] {
    const names = super.getHeaderNames();
    return this.capturedBody.declaredLength < 0 || names.some(isLength) ? names : [...names, 'Content-Length'];
  }

  override setBufferSize(size: number): void {
    if (this.isIncluding()) return;
    if (this.capturedBody.hasContent)
      throw new IllegalStateException('setBufferSize() cannot be called after the body has begun');
    super.setBufferSize(size);
  }

  override flushBuffer(): void {
    this.capturedBody.flush();
  }

  override resetBuffer(): void {
    this.#requireUncommitted('resetBuffer');
    super.resetBuffer();
    this.capturedBody.restart();
  }

  override reset(): void {
    this.#requireUncommitted('reset');
    if (this.isIncluding()) return;
    super.reset();
    this.capturedBody.restart();
    this.capturedBody.declaredLength = -1;
    this.forgetOutput();
  }

  override sendError(status: number, message?: string | null): void {
    if (this.isIncluding()) return;
    this.#requireUncommitted('sendError');
    super.sendError(status, message);
    this.capturedBody.discard();
  }

  override sendRedirect(location: string, status?: number | boolean, clearBuffer = true): void {
    if (this.isIncluding()) return;
    this.#requireUncommitted('sendRedirect');
    const keepsBody = !clearBuffer || status === false;
    if (keepsBody) this.#passIntoBuffer();
    super.sendRedirect(location, typeof status === 'number' ? status : undefined, !keepsBody);
    this.capturedBody.discard();
  }

  /** @internal Lets the next caller choose between writer and stream anew. */
  protected forgetOutput(): void {
    this.#output = null;
  }

  #passIntoBuffer(): void {
    const { size } = this.capturedBody.spool;
    if (size > super.getBufferSize()) super.setBufferSize(size);
    this.capturedBody.declaredLength = -1;
    this.capturedBody.release();
  }

  #withheld(name: string): string | null {
    const { declaredLength } = this.capturedBody;
    return declaredLength >= 0 && isLength(name) ? String(declaredLength) : null;
  }

  #keepCharset(): void {
    const charset = this.#output?.charset;
    if (charset !== undefined && !super.isCommitted()) super.setCharacterEncoding(charset);
  }

  /** The response beneath explains its own commit better. */
  #requireUncommitted(method: string): void {
    if (this.isCommitted() && !super.isCommitted()) {
      throw new IllegalStateException(`${method}() cannot be called: the response is committed`);
    }
  }
}
