import { answerDirectly } from '../../connector/direct-answer';
import type { Exchange } from '../../connector/exchange';
import { ExchangeWrapper } from '../../connector/exchange-wrapper';
import { isHead } from '../../http/methods';

const NOT_SAVED = { status: 503, message: 'The session could not be saved', headers: ['Cache-Control', 'no-store'] };

/** What the guard needs of the request's session. */
export interface GuardedSession {
  hasSession(): boolean;
  /** `undefined` when there is nothing to save. */
  save(): Promise<void> | undefined;
}

/** Keeps a response from looking like success before its session is saved. */
export class GuardedExchange extends ExchangeWrapper implements Exchange {
  /** `holding`: nothing has left. `saving`: output waits for the first save. `failed`: the client has had its 503. */
  private state: 'holding' | 'saving' | 'open' | 'failed' = 'holding';
  private head: [status: number, headers: string[]] | null = null;
  private firstSave: Promise<void> | undefined;
  /** Output and drain callbacks that wait for the first save, in order. */
  private readonly waiting: (() => void)[] = [];
  /** The call that completes the response. It waits for the final save. */
  private ending: (() => void) | null = null;
  private finished = false;
  private readonly abortCallbacks: (() => void)[] = [];

  constructor(
    inner: Exchange,
    private readonly session: GuardedSession,
  ) {
    super(inner);
  }

  get aborted(): boolean {
    return this.inner.aborted || this.state === 'failed';
  }

  writeHead(status: number, headers: string[]): void {
    this.head = [status, headers];
  }

  write(chunk: string | Uint8Array): boolean {
    if (this.headIsWholeResponse()) return true;
    this.begin();
    if (this.state === 'open') return this.inner.write(chunk);
    this.whenOpen(() => this.inner.write(chunk));
    return this.state === 'failed';
  }

  flush(): void {
    if (!this.headIsWholeResponse()) this.whenOpen(() => this.inner.flush());
  }

  end(chunk?: string | Uint8Array, trailers?: [string, string][]): void {
    this.endWith(() => this.inner.end(chunk, trailers));
  }

  abort(): void {
    if (this.headIsWholeResponse()) this.endWith(() => this.inner.abort());
    else this.whenOpen(() => this.inner.abort());
  }

  onDrain(callback: () => void): void {
    // During a save, call back when it ends. The connection is not congested, so it would never signal a drain.
    if (this.state === 'saving') this.waiting.push(() => queueMicrotask(callback));
    else if (this.state !== 'failed') this.inner.onDrain(callback);
  }

  onAbort(callback: () => void): void {
    let called = false;
    const once = (): void => {
      if (called) return;
      called = true;
      callback();
    };
    this.abortCallbacks.push(once);
    this.inner.onAbort(once);
  }

  /** Completes the response once the final save has succeeded. */
  finish(finalSave: Promise<void> | undefined): void | Promise<void> {
    const complete = (): void => {
      this.finished = true;
      if (this.ending) this.whenOpen(this.ending);
    };
    if (!finalSave && this.state !== 'saving') return complete();
    return Promise.all([this.firstSave, finalSave])
      .then(complete)
      .catch(() => this.fail());
  }

  private endWith(ending: () => void): void {
    if (this.finished || !this.session.hasSession()) this.whenOpen(ending);
    else this.ending ??= ending;
  }

  private whenOpen(output: () => void): void {
    this.begin();
    if (this.state === 'open') output();
    else if (this.state === 'saving') this.waiting.push(output);
  }

  private begin(): void {
    if (this.state !== 'holding') return;
    const saving = this.finished ? undefined : this.session.save();
    if (!saving) return this.open();
    this.state = 'saving';
    this.firstSave = saving.then(() => this.open()).catch(() => this.fail());
  }

  private open(): void {
    if (this.state === 'failed') return;
    this.state = 'open';
    if (this.head) this.inner.writeHead(...this.head);
    for (const output of this.waiting.splice(0)) output();
  }

  /** Whether the response has no body. Its head then completes it, and must wait for the final save. */
  private headIsWholeResponse(): boolean {
    if (this.state !== 'holding' || !this.head || !this.session.hasSession()) return false;
    const [status, headers] = this.head;
    if (status === 204 || status === 304 || isHead(this.method)) return true;
    return headers.some((name, i) => i % 2 === 0 && name.toLowerCase() === 'content-length' && headers[i + 1] === '0');
  }

  private fail(): void {
    const { state } = this;
    if (state === 'failed') return;
    this.state = 'failed';
    this.waiting.length = 0;
    if (state === 'open') this.inner.abort();
    else if (!this.inner.aborted) answerDirectly(this.inner, NOT_SAVED);
    // A servlet that is still writing learns that nobody is listening.
    if (!this.ending) for (const callback of this.abortCallbacks) callback();
  }
}
