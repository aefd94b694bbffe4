import type { ServletContext } from '../api/context';
import type { Logger } from '../api/logger';
import { answerDirectly } from '../connector/direct-answer';
import type { Exchange, ExchangeHandler } from '../connector/exchange';
import type { Deployment } from '../deployment/deployment';
import { registeredExtensions } from '../extension/extension';
import { hostOf } from '../extension/host';
import { Resolution } from '../routing/resolver';
import { requestLists, runAsCurrent } from '../scope/current-request';
import { LinkedQueue } from '../support/linked-queue';
import { lazy } from '../support/memoize';
import type { Lifecycle } from './lifecycle';
import { RequestProcess } from './process-request';
import { RequestScope } from './request-scope';
import type { Runtime } from './runtime';
import { StartUp } from './start-up';

const asyncCycles = lazy(() => require('./async-cycle') as typeof import('./async-cycle'));

/** How long requests that were cut off get to clean up, before their components are destroyed. */
const UNWIND_MS = 500;
/** How long an event stream may go on at a stop. Most never finish, and their clients reconnect by themselves. */
const EVENT_STREAM_MS = 3000;
const STOPPED = { status: 503, message: 'The application has stopped' };

/** A running deployment. It knows nothing of sockets. */
export class Container {
  private readonly running = new LinkedQueue<RequestProcess>();
  private whenIdle: (() => void) | null = null;
  private accepting = true;
  private streamEnder: NodeJS.Timeout | undefined;
  private stopping: Promise<void> | null = null;

  private constructor(
    private readonly runtime: Runtime,
    private readonly lifecycle: Lifecycle,
  ) {
    const list = (): RequestScope[] => this.running.toArray().map(({ scope }) => scope);
    requestLists.add(list);
    lifecycle.onStop(() => requestLists.delete(list));
  }

  /** A failed start undoes what had started. */
  static async start(deployment: Deployment, logger: Logger, warnings: readonly string[]): Promise<Container> {
    const startUp = new StartUp(deployment, logger, warnings);
    try {
      return new Container(await startUp.run(), startUp.lifecycle);
    } catch (error) {
      await startUp.lifecycle.stop();
      throw error;
    }
  }

  get servletContext(): ServletContext {
    return this.runtime.context;
  }

  readonly handle: ExchangeHandler = (exchange: Exchange): void => {
    try {
      const resolved = this.accepting ? this.runtime.resolver.resolve(exchange) : STOPPED;
      if (!(resolved instanceof Resolution)) return answerDirectly(exchange, resolved);
      const process = new RequestProcess(new RequestScope(this.runtime, exchange, resolved, asyncCycles), this.forget);
      this.running.add(process);
      runAsCurrent(process);
    } catch (err) {
      this.runtime.logger.error({ err }, 'The container failed to handle a request');
      exchange.abort();
    }
  };

  /**
   * Lets running requests finish, cuts off those that outlast `graceMs`, and destroys everything in reverse order.
   * Requests that arrive while it waits are still served: it is for the connector to stop taking them.
   */
  stop(graceMs: number): Promise<void> {
    return (this.stopping ??= this.shutDown(graceMs));
  }

  /** Ends event streams soon, for a stop. Only those of a GET, since a client would not repeat a POST. */
  endEventStreams(): void {
    this.streamEnder ??= setInterval(() => {
      for (const { scope } of this.running.toArray()) {
        const { head, body } = scope.response;
        if (scope.exchange.method !== 'GET' || !head.isEventStream || !body.frozen || body.closed) continue;
        body.end('the stop of the application');
        scope.client.abandon();
      }
    }, EVENT_STREAM_MS).unref();
  }

  private async shutDown(graceMs: number): Promise<void> {
    const deadline = performance.now() + graceMs;
    await this.idle(graceMs);
    clearInterval(this.streamEnder);
    this.accepting = false;
    const late = this.running.toArray();
    if (late.length > 0) {
      this.runtime.logger.warn({ requests: late.length }, 'Cutting off the requests that outlasted shutdownGraceMs');
      for (const { scope } of late) {
        if (!scope.response.body.closed) scope.response.body.abort();
        scope.client.abandon();
      }
      await this.idle(UNWIND_MS);
    }
    await this.drainExtensions(Math.max(0, deadline - performance.now()));
    await this.lifecycle.stop();
  }

  private async drainExtensions(withinMs: number): Promise<void> {
    const expiry = new AbortController();
    const timer = setTimeout(() => expiry.abort(), withinMs);
    for (const extension of registeredExtensions()) await extension.drain?.(hostOf(this.servletContext), expiry.signal);
    clearTimeout(timer);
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
