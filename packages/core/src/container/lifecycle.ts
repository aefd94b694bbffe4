import type { Logger } from '../api/logger';
import type { ComponentInfo } from '../deployment/deployment';
import { DeploymentError } from '../errors/deployment-error';
import type { Injector } from '../injection/injector';
import { messageOf } from '../support/describe';

/** Remembers what has started, so that stopping, or a failed start, can undo it in reverse. */
export class Lifecycle {
  private readonly undo: (() => unknown)[] = [];
  private stopped = false;

  constructor(
    private readonly injector: Injector,
    private readonly logger: Logger,
  ) {}

  /** The component's object, injected and past its `@PostConstruct`. */
  async instantiate<T extends object>(info: ComponentInfo<T>): Promise<T> {
    const instance = info.instance ?? this.injector.create(info.type);
    await this.injector.prepare(instance);
    return instance;
  }

  release(instance: object): Promise<void> {
    return this.injector.release(instance);
  }

  /** Adds a step to the stop. After the stop it runs at once, as for a lazy `init` that finished late. */
  onStop(step: () => unknown): void {
    this.undo.push(step);
    if (this.stopped) void this.stop();
  }

  async stop(): Promise<void> {
    for (let step = this.undo.pop(); step; step = this.undo.pop()) {
      try {
        await step();
      } catch (err) {
        this.logger.error({ err }, 'Stopping a component failed');
      }
    }
    this.stopped = true;
  }
}

/** Runs one step of start-up, and names the component if it fails. */
export async function starting<T>(subject: string, step: () => T | Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (cause) {
    if (cause instanceof DeploymentError) throw cause;
    const message = `${subject} failed to start: ${messageOf(cause)}`;
    throw new DeploymentError([{ code: 'START_FAILED', message, remedy: "See this error's cause for the stack." }], {
      cause,
    });
  }
}
