import { Readable } from 'node:stream';
import type { FilterChain, HttpServletRequest, HttpServletResponse } from 'servletry';
import { decodeBody, encodeText } from 'servletry/internal/http';
import { finishOnComplete, runCaptured, StagedBody, StagedResponse, type Capture } from 'servletry/internal/stages';
import type { SpillOptions } from './base/spill-options';
import { isEventStream } from './http/headers';

/**
 * Holds a response's bytes, flushes and declared length, so that a filter can read or replace the body and set headers
 * after the chain. Only an event stream is passed on as it is written.
 */
export class ContentCachingResponseWrapper extends StagedResponse {
  readonly #body: StagedBody;

  constructor(response: HttpServletResponse, options: SpillOptions = {}) {
    const { spillThreshold } = options;
    const body = new StagedBody(response, {
      spillThreshold,
      chooseCourse: () => (isEventStream(this) ? 'pass' : 'hold'),
    });
    super(body);
    this.#body = body;
  }

  /**
   * Runs the chain with this wrapper, calls `edit` when the body is whole, and sends it. For an asynchronous request
   * that is when the request completes. `edit` is skipped after an exception, `sendError` or `sendRedirect`, and for
   * an event stream.
   */
  runChain(request: HttpServletRequest, chain: FilterChain, edit?: () => void | Promise<void>): Promise<void> {
    return runCaptured(request, chain, this.#capture(edit));
  }

  /** Sends what is held, with its true length. If the request is still asynchronous, the rest follows by itself. */
  copyBodyToResponse(): Promise<void> {
    const request = this.getOriginalRequest();
    if (!request.isAsyncStarted() || this.isIncluding()) return Promise.resolve(this.#send());
    finishOnComplete(request, this.#capture());
    return Promise.resolve();
  }

  /** The number of bytes held. */
  getContentSize(): number {
    return this.#body.spool.size;
  }

  /** A copy of the bytes held, in memory. For a body of any size, use `getContentInputStream`. */
  getContentAsByteArray(): Uint8Array {
    return this.#body.spool.read();
  }

  /** The bytes held, decoded in the response's charset. */
  getContentAsString(): string {
    return decodeBody(this.#body.spool.read(), this.getCharacterEncoding());
  }

  /** The bytes held. Each call starts from the beginning. */
  getContentInputStream(): Readable {
    return Readable.from(this.#body.spool.stream(), { objectMode: false }).on('error', () => {});
  }

  /** Replaces the body. A string is encoded in the response's charset. */
  setContent(content: Uint8Array | string): void {
    const bytes = typeof content === 'string' ? encodeText(content, this.getCharacterEncoding()) : content;
    // For HEAD of a static file there are no bytes to edit, so the new length is unknown.
    if (this.#body.isOmitted && this.#body.declaredLength > 0) return this.#body.forgetLength();
    this.resetBuffer();
    this.#body.spool.append(bytes);
  }

  /** Drops the body. It can then be written anew with the writer or the stream, even if it had been closed. */
  override resetBuffer(): void {
    super.resetBuffer();
    if (!this.isIncluding()) this.#body.output = null;
  }

  /** A body in memory stays uncommitted, so that an exception on its way out still gives the error page. */
  #send(): void | Promise<void> {
    return this.#body.send(!this.#body.spool.hasSpilled);
  }

  #capture(edit?: () => void | Promise<void>): Capture {
    const body = this.#body;
    const finish = async (): Promise<void> => {
      if (!(await body.settle())) return;
      await edit?.();
      await this.#send();
    };
    return { response: this, body, finish };
  }
}
