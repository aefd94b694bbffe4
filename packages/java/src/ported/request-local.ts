import { currentRequest, followRequests } from 'servletry/internal';

/** `ThreadLocal`. In Java a request has its thread, so here it has its own value. Other code shares one. */
export class RequestLocal<T> {
  readonly #values = new WeakMap<object, T>();

  constructor(private readonly initial: () => T = () => null!) {
    followRequests();
  }

  get(): T {
    if (!this.#values.has(this.#user())) this.set(this.initial());
    return this.#values.get(this.#user())!;
  }

  set(value: T): void {
    this.#values.set(this.#user(), value);
  }

  remove(): void {
    this.#values.delete(this.#user());
  }

  #user(): object {
    return currentRequest() ?? this;
  }
}
