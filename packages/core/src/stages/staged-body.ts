import { setImmediate as nextTurn } from 'node:timers/promises';
import type { PrintWriter } from '../api/print-writer';
import type { HttpServletResponse } from '../api/response';
import { requireScope, type ResponseScope } from '../api/response-scope';
import { ClientAbortException } from '../errors/exceptions';
import { allowsBody } from '../http/statuses';
import { bodyNotes, isHeadOnTheWire, type BodyNotes } from '../response/body-notes';
import { isBlank } from '../response/probes';
import { ResponseStream, type Body } from '../response/response-stream';
import { BLOCK_BYTES, Spool } from '../response/spool';
import { outputOf, PassingSink, type Sink } from './sink';

/** What becomes of a body: it is held to its end, passed on as it is, or streamed through a sink. */
export type Course = 'hold' | 'pass' | Sink;

/** One step of a response's pipeline, such as compressing or tagging. Stages run in the order of their filters. */
export interface BodyStage {
  /** A held body of more bytes than this goes to a temporary file. */
  readonly spillThreshold?: number | undefined;
  /** Asked when the container would commit. `size` is the whole body's, or -1 if more may come. */
  chooseCourse(body: StagedBody, size: number): Course;
  /** Runs before a held body is sent. */
  edit?(body: StagedBody): void | Promise<void>;
}

/** Output that is held or dropped meets no backpressure, so its writer is asked to pause this often. */
const BYTES_PER_TURN = 1024 * 1024;

/** A body in one stage. Like the container's, it is buffered at first, while the headers may still change. */
export class StagedBody implements Body {
  readonly notes: BodyNotes;
  readonly spool: Spool;
  /** The Content-Length that the servlet declared, or -1. If the real size differs, the real size is sent. */
  declaredLength = -1;
  /** The servlet closed its output, or a forward did. */
  closed = false;
  /** What the servlet writes from now on is dropped. */
  discarded = false;
  /** The servlet has flushed. */
  flushed = false;
  /** What the servlet chose to write with. A writer fixes the charset. */
  output: { stream: ResponseStream; writer?: PrintWriter; charset?: string } | null = null;
  private readonly scope: ResponseScope;
  private stream: ResponseStream | null = null;
  private course: 'hold' | Sink | null = null;
  /** The output failed, and the servlet has written nothing in its place. */
  private failed = false;
  private ending: void | Promise<void> = undefined;
  private bytesThisTurn = 0;
  private followsClient = false;

  /** @param target The response beneath this stage. */
  constructor(
    public target: HttpServletResponse,
    private readonly stage: BodyStage,
  ) {
    this.scope = requireScope(target);
    this.notes = bodyNotes(this.scope.request);
    this.spool = new Spool(this.scope.request.getServletContext(), stage.spillThreshold);
    target.afterCompletion(() => this.discard());
  }

  get isPassing(): boolean {
    return this.course instanceof PassingSink;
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
    const isAsGet = this.notes.headShownAsGet && !this.notes.headHasHandler;
    return (this.flushed || this.stream === null) && !isAsGet;
  }

  get isHead(): boolean {
    return isHeadOnTheWire(this.scope.request);
  }

  private get sink(): Sink | null {
    return this.course === 'hold' ? null : this.course;
  }

  open(wrapper: HttpServletResponse): ResponseStream {
    if (this.stream) return this.stream;
    const stream: ResponseStream = new ResponseStream(wrapper, this, (error) => this.streamFailed(stream, error));
    return (this.stream = stream);
  }

  declareLength(length: number): void {
    this.declaredLength = length;
    if (this.isHead) this.notes.unsentSize = length;
    if (this.isPassing) this.target.setContentLengthLong(length);
  }

  /** Drops the length of a body that HEAD left out. The response is then flushed, which sends it without one. */
  forgetLength(): void {
    this.declaredLength = -1;
    this.flushed = true;
    this.notes.headShownAsGet = false;
  }

  take(bytes: Buffer): boolean {
    try {
      return this.write(bytes);
    } catch (error) {
      this.stream?.destroy(error as Error);
      return false;
    }
  }

  private write(bytes: Buffer): boolean {
    if (!this.discarded && !this.closed) {
      this.failed = false;
      if (!this.course && this.spool.size + bytes.length > this.target.getBufferSize()) this.decide(-1);
      if (this.sink) return this.sink.write(bytes);
      this.spool.append(bytes);
    }
    return (this.bytesThisTurn += bytes.length) < BYTES_PER_TURN;
  }

  whenReady(callback: (error: Error | null) => void): void {
    this.bytesThisTurn = 0;
    this.followClient();
    (this.sink?.drain() ?? nextTurn()).then(
      () => process.nextTick(callback, null),
      (error: Error) => process.nextTick(callback, error),
    );
  }

  flush(): void {
    if (this.discarded || this.closed) return;
    this.flushed = true;
    this.decide(-1);
    this.sink?.flush();
  }

  close(stream: ResponseStream): void {
    if (stream !== this.stream || this.closed) return;
    this.closed = true;
    if (this.discarded) return;
    this.decide(this.spool.size);
    this.ending = this.sink?.end(true);
    // `settle` reports the failure.
    this.ending?.catch(() => {});
  }

  /** Fails the response beneath, which then shows an error page, or cuts the connection if it is too late for one. */
  private streamFailed(stream: ResponseStream, error: Error): void {
    if (stream !== this.stream || this.discarded) return;
    const { target } = this;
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
    const { target } = this;
    if (!target.isCommitted()) target.setStatus(500);
    outputOf(target).destroy(error);
  }

  /** Drops the content, and leaves the course open again. */
  restart(): void {
    if (this.isPassing) this.target.setContentLengthLong(-1);
    if (this.closed || this.stream?.writableEnded) this.stream = null;
    this.spool.clear();
    this.course = null;
    this.closed = this.flushed = this.failed = false;
  }

  discard(): void {
    this.discarded = true;
    this.sink?.abandon();
    this.course = null;
    this.spool.clear();
  }

  /** Passes on what is held, and all that follows. */
  release(): void {
    if (!this.sink && !this.discarded) this.follow('pass', -1);
  }

  /** Ends the servlet's part. True if the body is held, and waits for `send`. */
  async settle(): Promise<boolean> {
    if (this.stream?.writableEnded) this.close(this.stream);
    if (this.discarded || this.failed) return false;
    this.decide(this.spool.size);
    if (!this.sink) return true;
    await (this.closed ? this.ending : this.sink.end(false));
    return false;
  }

  /** Whether the response would still be uncommitted, had the servlet written straight to it. */
  get wouldBeOpen(): boolean {
    const { closed, flushed, declaredLength, spool } = this;
    return !closed && !flushed && declaredLength < 0 && spool.size <= this.target.getBufferSize();
  }

  /** Sends what is held. With `leaveOpen` the container's buffer takes it, and later headers still count. */
  send(leaveOpen: boolean): void | Promise<void> {
    const { spool, target } = this;
    if (this.discarded || this.failed || this.sink) return;
    this.course = new PassingSink(target);
    if (!allowsBody(target.getStatus())) {
      if (spool.size > 0) this.notes.unsentSize = spool.size;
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
    if (this.course) return;
    if (size < 0) this.followClient();
    // Declare a length of zero, or the response beneath would think that HEAD left the body out.
    else if (size === 0 && this.isHead && !this.isOmitted) this.declaredLength = 0;
    this.scope.outsideInclude(() => this.follow(this.stage.chooseCourse(this, size), size));
  }

  private follow(course: Course, size: number): void {
    const { target } = this;
    if (course === 'pass' && this.declaredLength >= 0) {
      target.setContentLengthLong(size < 0 || this.isOmitted || !isBlank(target) ? this.declaredLength : size);
    }
    this.course = course === 'pass' ? new PassingSink(target) : course;
    const { sink } = this;
    if (!sink) return;
    for (const block of this.spool.blocks()) sink.write(block);
    this.spool.clear();
  }

  /** A servlet learns from its stream that the client has gone, even when none of its bytes travel. */
  private followClient(): void {
    if (this.followsClient) return;
    this.followsClient = true;
    const { signal } = this.scope.request;
    const stop = (): void => void this.stream?.destroy(new ClientAbortException());
    if (signal.aborted) queueMicrotask(stop);
    else signal.addEventListener('abort', stop, { once: true });
  }
}

/** Trailers can only follow a chunked body. */
export function needsChunks(response: HttpServletResponse): boolean {
  return response.getTrailerFields() !== null;
}
