import { setImmediate as nextTurn } from 'node:timers/promises';
import { ClientAbortException, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import { allowsBody } from 'servletry/internal/http';
import { CaptureStream } from './capture-stream';
import { isBlank, outputOf, PassingSink, type Sink } from './sink';
import { BLOCK_BYTES, Spool, type SpillOptions } from './spool';

/** What becomes of a body: it is held to its end, passed on as it is, or streamed through a sink. */
export type Route = 'hold' | 'pass' | Sink;

/** What a captured body needs from its wrapper. */
export interface CaptureHost {
  /** The container's request. */
  readonly request: HttpServletRequest;
  /** The response beneath the wrapper. */
  target(): HttpServletResponse;
  /** Asked when the container would commit. `size` is the whole body's, or -1 if more may come. */
  chooseRoute(size: number): Route;
  outsideInclude(action: () => void): void;
}

/** The request attribute that marks a HEAD which the servlet took for a GET from the start. */
export const HANDLED_AS_GET = 'servletry.filters.handledAsGet';

/** The request attribute that marks a HEAD with a handler of its own, which the filters must not show as GET. */
export const ANSWERS_HEAD = 'servletry.filters.answersHead';

/** The request attribute with the size of a body that will not travel, for the filters further out. */
export const UNSENT_SIZE = 'servletry.filters.unsentSize';

/** Output that is held or dropped meets no backpressure, so its writer is asked to pause this often. */
const BYTES_PER_TURN = 1024 * 1024;

/** A body on its way from the servlet. Like the container, it buffers at first, while the headers may still change. */
export class CapturedBody {
  readonly spool: Spool;
  /** The Content-Length that the servlet declared, or -1. The bytes have the last word. */
  declaredLength = -1;
  /** The servlet closed its output, or a forward did. */
  closed = false;
  /** What the servlet writes from now on is dropped. */
  discarded = false;
  /** The servlet has asked for what it wrote to leave. */
  flushed = false;
  private stream: CaptureStream | null = null;
  private route: 'hold' | Sink | null = null;
  /** The output failed, and the servlet has written nothing in its place. */
  private failed = false;
  private ending: void | Promise<void> = undefined;
  private bytesThisTurn = 0;
  private followsClient = false;

  constructor(
    private readonly host: CaptureHost,
    options: SpillOptions,
  ) {
    this.spool = new Spool(host.request.getServletContext(), options);
    host.target().afterCompletion(() => this.discard());
  }

  get isPassing(): boolean {
    return this.route instanceof PassingSink;
  }

  /** A sink has taken bytes that it cannot give back. */
  get isSealed(): boolean {
    return this.sink !== null && !this.isPassing;
  }

  get hasContent(): boolean {
    return this.spool.size > 0 || this.isSealed;
  }

  /** A HEAD whose handler left the body out, so that only the headers can tell its length. */
  get isOmitted(): boolean {
    if (this.spool.size > 0 || !this.isHead) return false;
    if (this.declaredLength >= 0) return this.declaredLength > 0;
    const { request } = this.host;
    const isAsGet = request.getAttribute(HANDLED_AS_GET) !== null && request.getAttribute(ANSWERS_HEAD) === null;
    return (this.flushed || this.stream === null) && !isAsGet;
  }

  get isHead(): boolean {
    return this.host.request.getMethod() === 'HEAD';
  }

  private get sink(): Sink | null {
    return this.route === 'hold' ? null : this.route;
  }

  open(wrapper: HttpServletResponse): CaptureStream {
    return (this.stream ??= new CaptureStream(this, wrapper));
  }

  declareLength(length: number): void {
    this.declaredLength = length;
    if (this.isHead) this.host.request.setAttribute(UNSENT_SIZE, length);
    if (this.isPassing) this.host.target().setContentLengthLong(length);
  }

  /** For an omitted body whose length has changed: a flush is how a response goes without one. */
  forgetLength(): void {
    this.declaredLength = -1;
    this.flushed = true;
    this.host.request.removeAttribute(HANDLED_AS_GET);
  }

  write(bytes: Buffer): boolean {
    if (!this.discarded && !this.closed) {
      this.failed = false;
      if (!this.route && this.spool.size + bytes.length > this.host.target().getBufferSize()) this.decide(-1);
      if (this.sink) return this.sink.write(bytes);
      this.spool.append(bytes);
    }
    return (this.bytesThisTurn += bytes.length) < BYTES_PER_TURN;
  }

  drain(): Promise<void> {
    this.bytesThisTurn = 0;
    this.followClient();
    return this.sink?.drain() ?? nextTurn();
  }

  flush(): void {
    if (this.discarded || this.closed) return;
    this.flushed = true;
    this.decide(-1);
    this.sink?.flush();
  }

  streamEnded(stream: CaptureStream): void {
    if (stream !== this.stream || this.closed) return;
    this.closed = true;
    if (this.discarded) return;
    this.decide(this.spool.size);
    this.ending = this.sink?.end(true);
    // `settle` reports the failure.
    this.ending?.catch(() => {});
  }

  /** The response beneath knows what to make of it: an error page if it can, or else a cut connection. */
  streamFailed(stream: CaptureStream, error: Error): void {
    if (stream !== this.stream || this.discarded) return;
    const target = this.host.target();
    if (this.isSealed || error instanceof ClientAbortException || target.isCommitted()) return this.fail(error);
    this.restart();
    this.stream = null;
    this.declaredLength = -1;
    this.failed = true;
    outputOf(target).destroy(error);
  }

  /** Gives the body up for good, and fails the response beneath. */
  fail(error: Error): void {
    this.discard();
    if (error instanceof ClientAbortException) return;
    const target = this.host.target();
    if (!target.isCommitted()) target.setStatus(500);
    outputOf(target).destroy(error);
  }

  /** Drops the content, and leaves the route open again. */
  restart(): void {
    if (this.isPassing) this.host.target().setContentLengthLong(-1);
    if (this.closed || this.stream?.writableEnded) this.stream = null;
    this.spool.clear();
    this.route = null;
    this.closed = this.flushed = this.failed = false;
  }

  discard(): void {
    this.discarded = true;
    this.sink?.abandon();
    this.route = null;
    this.spool.clear();
  }

  /** Passes on what is held, and all that follows. */
  release(): void {
    if (!this.sink && !this.discarded) this.follow('pass', -1);
  }

  /** Ends the servlet's part. True if the body is held, and waits for `send`. */
  async settle(): Promise<boolean> {
    while (this.stream?.writableCorked) this.stream.uncork();
    if (this.stream?.writableEnded) this.streamEnded(this.stream);
    if (this.discarded || this.failed) return false;
    this.decide(this.spool.size);
    if (!this.sink) return true;
    await (this.closed ? this.ending : this.sink.end(false));
    return false;
  }

  /** Whether the response would still be uncommitted, had the servlet written straight to it. */
  get wouldBeOpen(): boolean {
    const { closed, flushed, declaredLength, spool } = this;
    return !closed && !flushed && declaredLength < 0 && spool.size <= this.host.target().getBufferSize();
  }

  /** Sends what is held. With `leaveOpen` the container's buffer takes it, and later headers still count. */
  send(leaveOpen: boolean): void | Promise<void> {
    const { spool } = this;
    const target = this.host.target();
    if (this.discarded || this.failed || this.sink) return;
    this.route = new PassingSink(target);
    if (!allowsBody(target.getStatus())) {
      if (spool.size > 0) this.host.request.setAttribute(UNSENT_SIZE, spool.size);
      return spool.clear();
    }
    if (this.isOmitted) {
      if (this.declaredLength >= 0) target.setContentLengthLong(this.declaredLength);
      else if (this.flushed) target.flushBuffer();
      return;
    }
    if (isBlank(target) && !needsChunks(target)) {
      if (leaveOpen && (spool.size > 0 || !this.isHead))
        target.setBufferSize(Math.max(target.getBufferSize(), spool.size));
      else target.setContentLengthLong(spool.size);
    }
    if (spool.size > BLOCK_BYTES) return outputOf(target).transferFrom(this.emptied());
    if (spool.size > 0) outputOf(target).write(spool.read());
    spool.clear();
  }

  private async *emptied(): AsyncGenerator<Buffer> {
    try {
      yield* this.spool.stream();
    } finally {
      this.spool.clear();
    }
  }

  private decide(size: number): void {
    if (this.route) return;
    if (size < 0) this.followClient();
    // The response beneath would take an empty body for an omitted one.
    else if (size === 0 && this.isHead && !this.isOmitted) this.declaredLength = 0;
    this.host.outsideInclude(() => this.follow(this.host.chooseRoute(size), size));
  }

  private follow(route: Route, size: number): void {
    const target = this.host.target();
    if (route === 'pass' && this.declaredLength >= 0) {
      target.setContentLengthLong(size < 0 || this.isOmitted || !isBlank(target) ? this.declaredLength : size);
    }
    this.route = route === 'pass' ? new PassingSink(target) : route;
    const { sink } = this;
    if (!sink) return;
    for (const block of this.spool.blocks()) sink.write(block);
    this.spool.clear();
  }

  /** A servlet learns from its stream that the client has gone, even when none of its bytes travel. */
  private followClient(): void {
    if (this.followsClient) return;
    this.followsClient = true;
    const { signal } = this.host.request;
    const stop = (): void => void this.stream?.destroy(new ClientAbortException());
    if (signal.aborted) queueMicrotask(stop);
    else signal.addEventListener('abort', stop, { once: true });
  }
}

/** Trailers can only follow a chunked body. */
export function needsChunks(response: HttpServletResponse): boolean {
  return response.getTrailerFields() !== null;
}
