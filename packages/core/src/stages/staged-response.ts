import { HttpServletResponseWrapper } from '../api/http-response-wrapper';
import type { ServletOutputStream } from '../api/output-stream';
import { PrintWriter } from '../api/print-writer';
import type { HttpServletResponse } from '../api/response';
import { IllegalArgumentException, IllegalStateException } from '../errors/exceptions';
import type { StagedBody } from './staged-body';

const isLength = (name: string): boolean => /^content-length$/i.test(name);
const isType = (name: string): boolean => /^content-type$/i.test(name);

/** Sends the body and its declared length to a stage, while it behaves as the container's response does. */
export class StagedResponse extends HttpServletResponseWrapper {
  readonly #body: StagedBody;

  constructor(body: StagedBody) {
    super(body.target);
    this.#body = body;
  }

  override setResponse(response: HttpServletResponse): void {
    super.setResponse(response);
    this.#body.target = response;
  }

  override getOutputStream(): ServletOutputStream {
    const stream = this.#body.open(this);
    if (this.#body.output?.stream !== stream) this.#body.output = { stream };
    if (this.#body.output.writer)
      throw new IllegalStateException('getWriter() has already been called for this response');
    return stream;
  }

  override getWriter(): PrintWriter {
    const stream = this.#body.open(this);
    if (this.#body.output?.stream !== stream) {
      const charset = this.getCharacterEncoding();
      this.#body.output = { stream, writer: new PrintWriter(stream, charset), charset };
      this.outsideInclude(() => this.#keepCharset());
    }
    if (this.#body.output.writer) return this.#body.output.writer;
    throw new IllegalStateException('getOutputStream() has already been called for this response');
  }

  override setCharacterEncoding(charset: string | null): void {
    if (!this.#body.output?.writer) super.setCharacterEncoding(charset);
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
    this.#body.declareLength(Math.max(length, -1));
  }

  override setHeader(name: string, value: string | null): void {
    if (isLength(name)) return this.setContentLengthLong(Number(value ?? -1));
    if (isType(name)) return this.setContentType(value);
    super.setHeader(name, value);
  }

  override addHeader(name: string, value: string | null): void {
    if (value != null && (isLength(name) || isType(name))) this.setHeader(name, value);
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
    return this.#body.declaredLength < 0 || names.some(isLength) ? names : [...names, 'Content-Length'];
  }

  override setBufferSize(size: number): void {
    if (this.isIncluding()) return;
    if (this.#body.hasContent)
      throw new IllegalStateException('setBufferSize() cannot be called after the body has begun');
    super.setBufferSize(size);
  }

  override flushBuffer(): void {
    this.#body.flush();
  }

  override resetBuffer(): void {
    this.#requireUncommitted('resetBuffer');
    super.resetBuffer();
    this.#body.restart();
  }

  override reset(): void {
    this.#requireUncommitted('reset');
    if (this.isIncluding()) return;
    super.reset();
    this.#body.restart();
    this.#body.declaredLength = -1;
    this.#body.output = null;
  }

  override sendError(status: number, message?: string | null): void {
    if (this.isIncluding()) return;
    this.#requireUncommitted('sendError');
    super.sendError(status, message);
    this.#body.discard();
  }

  override sendRedirect(location: string, status?: number | boolean, clearBuffer = true): void {
    if (this.isIncluding()) return;
    this.#requireUncommitted('sendRedirect');
    const keepsBody = !clearBuffer || status === false;
    if (keepsBody) this.#passIntoBuffer();
    super.sendRedirect(location, typeof status === 'number' ? status : undefined, !keepsBody);
    this.#body.discard();
  }

  #passIntoBuffer(): void {
    const { size } = this.#body.spool;
    if (size > super.getBufferSize()) super.setBufferSize(size);
    this.#body.declaredLength = -1;
    this.#body.release();
  }

  #withheld(name: string): string | null {
    const { declaredLength } = this.#body;
    return declaredLength >= 0 && isLength(name) ? String(declaredLength) : null;
  }

  #keepCharset(): void {
    const charset = this.#body.output?.charset;
    if (charset !== undefined && !super.isCommitted()) super.setCharacterEncoding(charset);
  }

  /** Throws only for this stage's own commit. The response beneath throws a better message for its own. */
  #requireUncommitted(method: string): void {
    if (this.isCommitted() && !super.isCommitted()) {
      throw new IllegalStateException(`${method}() cannot be called: the response is committed`);
    }
  }
}
