const MIN_GAP_MS = 250;

/** Runs a search for expired sessions when one is due, and now and then in case another process has made one. */
export class ExpiryPoller {
  private timer: NodeJS.Timeout | undefined;
  private dueAt = Infinity;
  private stopped = false;

  /** @param search Gives the time until the next session is due, if known. It never rejects. */
  constructor(
    private readonly maxGapMs: number,
    private readonly search: () => Promise<number | null>,
  ) {}

  /** Schedules a search for expired sessions, at the latest after this delay. */
  within(delayMs: number): void {
    const delay = Math.min(delayMs, this.maxGapMs);
    const dueAt = performance.now() + delay;
    if (this.stopped || dueAt >= this.dueAt) return;
    this.dueAt = dueAt;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.run(), delay).unref();
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }

  private async run(): Promise<void> {
    this.dueAt = Infinity;
    const next = (await this.search()) ?? Infinity;
    // Search again at once if sessions are overdue. Otherwise wait a little, to handle several in one search.
    this.within(next <= 0 ? 0 : Math.max(next, MIN_GAP_MS));
  }
}
