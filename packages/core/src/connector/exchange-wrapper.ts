import type { Duplex, Readable } from 'node:stream';
import type { Connection, Exchange } from './exchange';

/** The request's half of an exchange that stands in front of another, to hold its response back. */
export abstract class ExchangeWrapper {
  constructor(protected readonly inner: Exchange) {}

  get method(): string {
    return this.inner.method;
  }

  get target(): string {
    return this.inner.target;
  }

  get protocol(): string {
    return this.inner.protocol;
  }

  get rawHeaders(): readonly string[] {
    return this.inner.rawHeaders;
  }

  get awaitsContinue(): boolean | undefined {
    return this.inner.awaitsContinue;
  }

  get arrivedBody(): Buffer | undefined {
    return this.inner.arrivedBody;
  }

  connection(): Connection {
    return this.inner.connection();
  }

  body(): Readable {
    return this.inner.body();
  }

  upgrade(headers: readonly string[]): Duplex | null {
    return this.inner.upgrade(headers);
  }

  rawTrailers(): readonly string[] | null {
    return this.inner.rawTrailers();
  }
}
