import { IllegalArgumentException, IllegalStateException, IOException } from 'servletry';
import { toJson } from '../json/write';

/** One server-sent event, from `SseEmitter.event()`. */
export class SseEventBuilder {
  private text = '';

  id(id: string | number): this {
    return this.line('id', String(id));
  }

  /** The event's type. */
  name(name: string): this {
    return this.line('event', name);
  }

  reconnectTime(milliseconds: number): this {
    return this.line('retry', String(Math.round(milliseconds)));
  }

  comment(comment: string): this {
    return this.lines('', comment);
  }

  /** A string is sent as it is, and anything else as JSON. */
  data(data: unknown): this {
    return this.lines('data', typeof data === 'string' ? data : toJson(data));
  }

  /** The event as it is sent. */
  toString(): string {
    return `${this.text}\n`;
  }

  private lines(field: string, value: string): this {
    for (const line of value.split(/\r\n|\r|\n/)) this.text += `${field}: ${line}\n`;
    return this;
  }

  private line(field: string, value: string): this {
    if (/[\r\n\0]/.test(value)) throw new IllegalArgumentException(`An event's "${field}" must be a single line`);
    return this.lines(field, value);
  }
}

export function toEvent(item: unknown): SseEventBuilder {
  return item instanceof SseEventBuilder ? item : new SseEventBuilder().data(item);
}

/** How much text may wait for one client. `send` cannot block as Java's does, so memory needs another guard. */
const MAX_BACKLOG = 16 * 2 ** 20;

/** A response of server-sent events that stays open until `complete`, its timeout, or the client's leaving. */
export class SseEmitter {
  private readonly queue: SseEventBuilder[] = [];
  private readonly completionCallbacks: (() => unknown)[] = [];
  private readonly timeoutCallbacks: (() => unknown)[] = [];
  private ending: { error?: unknown } | null = null;
  private backlog = 0;
  private timedOut = false;
  private timer: NodeJS.Timeout | undefined;
  private wake = (): void => {};

  /** @param timeoutMs The response ends after this long. Zero or less, the default, means never. */
  constructor(private readonly timeoutMs = 0) {}

  /** Starts an event with a name, an id or a comment. */
  static event(): SseEventBuilder {
    return new SseEventBuilder();
  }

  /** Sends an event, or a value as an event's data. False, and nothing is sent, once the response has ended. */
  send(event: unknown): boolean {
    if (this.ending) return false;
    if (this.backlog > MAX_BACKLOG) {
      this.queue.length = 0;
      this.completeWithError(new IOException('The client of an event stream is more than 16 MiB behind'));
      return false;
    }
    const built = toEvent(event);
    this.queue.push(built);
    this.backlog += String(built).length;
    this.wake();
    return true;
  }

  /** Ends the response, after the events already given. */
  complete(): void {
    this.end({});
  }

  /** Cuts the response off, and logs the error. */
  completeWithError(error: unknown): void {
    this.end({ error: error ?? new IllegalStateException('The event stream failed') });
  }

  /** Runs when the response is over, for whatever reason: the place to unsubscribe. */
  onCompletion(callback: () => unknown): void {
    this.completionCallbacks.push(callback);
  }

  onTimeout(callback: () => unknown): void {
    this.timeoutCallbacks.push(callback);
  }

  /** @internal The events, for the one response that sends them. */
  async *events(): AsyncGenerator<SseEventBuilder> {
    if (this.timeoutMs > 0) {
      const expire = (): void => {
        this.timedOut = this.ending === null;
        this.complete();
      };
      this.timer = setTimeout(expire, Math.min(this.timeoutMs, 2 ** 31 - 1));
    }
    while (this.queue.length > 0 || !this.ending) {
      if (this.queue.length === 0) await new Promise<void>((resolve) => (this.wake = resolve));
      for (const event of this.queue.splice(0)) {
        this.backlog -= String(event).length;
        yield event;
      }
    }
    if (this.ending.error) throw this.ending.error;
  }

  /** @internal The response is over. Gives the callbacks that are now due. */
  release(): (() => unknown)[] {
    clearTimeout(this.timer);
    this.queue.length = 0;
    this.complete();
    return [...(this.timedOut ? this.timeoutCallbacks.splice(0) : []), ...this.completionCallbacks.splice(0)];
  }

  private end(ending: { error?: unknown }): void {
    this.ending ??= ending;
    this.wake();
  }
}
