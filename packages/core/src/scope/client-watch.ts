import type { Exchange } from '../connector/exchange';
import { ClientAbortException } from '../errors/exceptions';

/** Tells the application when nobody waits for the rest of a response. */
export class ClientWatch {
  abandoned = false;
  private controller: AbortController | null = null;

  constructor(
    private readonly owner: { readonly exchange: Exchange },
    private readonly onGone: () => void,
  ) {}

  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      if (this.abandoned || this.owner.exchange.aborted) this.abandon();
      else this.owner.exchange.onAbort(() => this.abandon());
    }
    return this.controller.signal;
  }

  /** The client has gone, or has all that it will ever get. */
  abandon(): void {
    this.abandoned = true;
    this.controller?.abort(new ClientAbortException());
    this.onGone();
  }
}
