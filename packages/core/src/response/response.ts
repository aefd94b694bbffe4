import type { ServletOutputStream } from '../api/output-stream';
import { PrintWriter } from '../api/print-writer';
import type { HttpServletResponse, ResponseOutcome } from '../api/response';
import { SCOPE, type ResponseScope } from '../api/response-scope';
import { IllegalArgumentException, IllegalStateException } from '../errors/exceptions';
import { escapeUrl } from '../http/paths';
import type { ResponseBody } from './response-body';
import { ResponseHeaders } from './response-headers';
import { ResponseStream } from './response-stream';

/** Headers that describe a body, and so are wrong for whatever replaces it. */
const BODY_HEADERS = ['Content-Length', 'Content-Encoding', 'Content-Disposition', 'ETag', 'Last-Modified'];

/** The container's response. */
export class ContainerResponse extends ResponseHeaders implements HttpServletResponse {
  /** Set by `sendError`. */
  sentError: { message: string | null } | null = null;
  /** The request is over. Later calls, as from a timer, are ignored, because nothing could catch an exception. */
  finished = false;
  completionCallbacks: ((outcome: ResponseOutcome) => unknown)[] | null = null;
  private writer: PrintWriter | null = null;
  private stream: ResponseStream | null = null;
  private isDirect = false;

  get [SCOPE](): ResponseScope {
    return this.host;
  }

  get outcome(): ResponseOutcome {
    const { sent, wasCutOff } = this.body;
    return { status: this.head.status, bytesSent: sent, aborted: wasCutOff || this.host.exchange.aborted };
  }

  getWriter(): PrintWriter {
    if (this.writer) return this.writer;
    if ((this.stream || this.isDirect) && !this.finished)
      throw new IllegalStateException('getOutputStream() has already been called for this response');
    const charset = this.getCharacterEncoding();
    this.writer = new PrintWriter(this.body, charset);
    if (!this.body.frozen) this.head.charset = charset;
    this.head.charsetIsFixed = this.body.opened = true;
    return this.writer;
  }

  getOutputStream(): ServletOutputStream {
    if (this.stream) return this.stream;
    if (this.writer && !this.finished)
      throw new IllegalStateException('getWriter() has already been called for this response');
    const stream: ResponseStream = new ResponseStream(this, this.body, (error) => this.streamFailed(stream, error));
    this.host.exchange.onAbort(() => stream.destroy(this.body.failureToWrite()));
    this.body.opened = true;
    return (this.stream = stream);
  }

  /** As `getOutputStream`, without the cost of a Node stream and of its copy of the bytes. */
  directOutput(): ResponseBody | null {
    if (this.writer || this.stream) return null;
    this.isDirect = this.body.opened = true;
    return this.body;
  }

  getBufferSize(): number {
    return this.body.bufferSize;
  }

  setBufferSize(size: number): void {
    if (this.body.includeDepth > 0 || !this.requireUncommitted('setBufferSize')) return;
    if (this.body.written > 0)
      throw new IllegalStateException('setBufferSize() cannot be called after the body has begun');
    if (!(size >= 0)) throw new IllegalArgumentException(`A buffer size must be zero or more, not ${size}`);
    // As in Tomcat, the buffer only grows: a filter may rely on the size that it asked for.
    this.body.bufferSize = Math.max(this.body.bufferSize, size);
  }

  flushBuffer(): void {
    this.body.flush();
  }

  resetBuffer(): void {
    if (this.requireUncommitted('resetBuffer')) this.body.restart();
  }

  reset(): void {
    if (!this.requireUncommitted('reset') || this.body.includeDepth > 0) return;
    this.head.reset();
    this.body.restart();
    this.releaseOutput();
  }

  sendError(status: number, message: string | null = null): void {
    if (this.body.includeDepth > 0 || !this.requireUncommitted('sendError')) return;
    this.head.setStatus(status);
    this.sentError = { message: message === null ? null : String(message) };
    this.body.restart();
    this.body.suspend('sendError()');
    this.host.errorSent();
  }

  sendRedirect(location: string, status: number | boolean = 302, clearBuffer = true): void {
    if (this.body.includeDepth > 0 || !this.requireUncommitted('sendRedirect')) return;
    if (location == null) throw new IllegalArgumentException(`sendRedirect() needs a location, not ${location}`);
    this.head.setStatus(typeof status === 'boolean' ? 302 : status);
    this.head.put('Location', escapeUrl(String(location)), true);
    if (clearBuffer && status !== false) {
      this.head.contentLength = -1;
      this.body.restart();
      this.releaseOutput();
    }
    this.body.suspend('sendRedirect()');
  }

  afterCompletion(callback: (outcome: ResponseOutcome) => unknown): void {
    if (!this.finished) return void (this.completionCallbacks ??= []).push(callback);
    new Promise((resolve) => resolve(callback(this.outcome))).catch((error: unknown) =>
      this.host.log.error(error, 'An afterCompletion callback failed'),
    );
  }

  /** Makes room for an error page. */
  discardBody(): void {
    for (const name of BODY_HEADERS) this.head.put(name, null, true);
    if (this.head.status !== 416) this.head.put('Content-Range', null, true);
    this.head.trailers = this.sentError = null;
    this.body.includeDepth = 0;
    this.body.restart();
    this.releaseOutput();
  }

  private releaseOutput(): void {
    this.writer = this.stream = null;
    this.head.charsetIsFixed = this.isDirect = false;
  }

  private streamFailed(stream: ResponseStream, error: Error): void {
    if (stream !== this.stream || this.body.failed || this.body.suspended || this.body.closed) return;
    if (this.body.frozen) this.body.cutOff();
    else {
      this.head.contentLength = -1;
      this.body.restart();
      this.releaseOutput();
    }
    this.body.failure = error;
  }

  private requireUncommitted(method: string): boolean {
    if (this.finished) return this.mayChange(`an answer with ${method}()`);
    if (!this.body.committed) return true;
    throw new IllegalStateException(
      `${method}() cannot be called: the response was committed by ${this.body.committedBy}`,
    );
  }
}
