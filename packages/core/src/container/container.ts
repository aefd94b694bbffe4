import type { Exchange, ExchangeHandler } from '../adapter/exchange';
import type { ServletContext } from '../api/context';
import type { Logger } from '../api/logger';
import type { Deployment } from '../deployment/deployment';
import { LinkedQueue } from '../support/linked-queue';
import { answerWithError, receive } from './intake';
import type { Lifecycle } from './lifecycle';
import { RequestProcess } from './process-request';
import { RequestScope } from './request-scope';
import type { Runtime } from './runtime';
import { StartUp } from './start-up';

/** How long requests that were cut off get to clean up, before their components are destroyed. */
const UNWIND_MS = 500;
/** How long an event stream may go on at a stop. Most never finish, and their clients reconnect by themselves. */
const EVENT_STREAM_MS = 3000;

/** A running deployment. It has no global state, and knows nothing of sockets. */
export class Container {
  private readonly running = new LinkedQueue<RequestProcess>();
  private whenIdle: (() => void) | null = null;
  private accepting = true;
  private streamEnder: NodeJS.Timeout | undefined;
  private stopping: Promise<void> | null = null;

  private constructor(
    private readonly runtime: Runtime,
    private readonly lifecycle: Lifecycle,
    private readonly graceMs: number,
  ) {}

  /** A failed start undoes what had started. */
  static async start(
    deployment: Deployment,
    settings: { logger: Logger; warnings: readonly string[]; graceMs: number },
  ): Promise<Container> {
    const startUp = new StartUp(deployment, settings.logger, settings.warnings);
    try {
      return new Container(await startUp.run(), startUp.lifecycle, settings.graceMs);
    } catch (error) {
      await startUp.lifecycle.stop();
      throw error;
    }
  }

  get deployment(): Deployment {
    return this.runtime.deployment;
  }

  get servletContext(): ServletContext {
    return this.runtime.context;
  }

  readonly handle: ExchangeHandler = (exchange: Exchange): void => {
    try {
      const arrival = this.accepting
        ? receive(exchange, this.runtime)
        : answerWithError(exchange, 503, 'The application has stopped');
      if (!arrival) return;
      const scope = new RequestScope(this.runtime, exchange, arrival.target, arrival.match);
      const process = new RequestProcess(scope, arrival.path, this.forget);
      this.running.add(process);
      process.run();
    } catch (err) {
      this.runtime.logger.error({ err }, 'The container failed to handle a request');
      exchange.abort();
    }
  };

  /**
   * Lets running requests finish, cuts off those that outlast `graceMs`, and destroys everything in reverse order.
   * Requests that arrive while it waits are still served: it is for the adapter to stop taking them.
   */
  stop(graceMs = this.graceMs): Promise<void> {
    return (this.stopping ??= this.shutDown(graceMs));
  }

  /** For a stop. A stream that answers a POST is left alone, since no client sends that again. */
  endEventStreams(): void {
    this.streamEnder ??= setInterval(() => {
      for (const { scope } of this.running.toArray()) {
        const { head, body } = scope.response;
        if (scope.exchange.method !== 'GET' || !head.isEventStream || !body.frozen || body.closed) continue;
        body.end('the stop of the application');
        scope.abandon();
      }
    }, EVENT_STREAM_MS).unref();
  }

  private async shutDown(graceMs: number): Promise<void> {
    await this.idle(graceMs);
    clearInterval(this.streamEnder);
    this.accepting = false;
    const late = this.running.toArray();
    if (late.length > 0) {
      this.runtime.logger.warn({ requests: late.length }, 'Cutting off the requests that outlasted shutdownGraceMs');
      for (const { scope } of late) {
        if (!scope.response.body.closed) scope.response.body.abort();
        scope.abandon();
      }
      await this.idle(UNWIND_MS);
    }
    await this.lifecycle.stop();
  }

  private async idle(withinMs: number): Promise<void> {
    if (!this.running.oldest) return;
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.whenIdle = resolve;
      timer = setTimeout(resolve, withinMs);
    });
    clearTimeout(timer);
  }

  private readonly forget = (process: RequestProcess): void => {
    this.running.remove(process);
    if (!this.running.oldest) this.whenIdle?.();
  };
}
