/** Runs one session's calls to the store one at a time, so that their answers cannot overtake each other. */
export class Turns {
  private last: Promise<unknown> | null = null;
  private readonly queued = new Map<unknown, Promise<unknown>>();

  get idle(): boolean {
    return this.last === null;
  }

  /** Callers whose turn has not begun share it with others of the same `kind`, so the queue stays short. */
  take<T>(kind: unknown, action: () => Promise<T>): Promise<T> {
    const queued = this.queued.get(kind);
    if (queued) return queued as Promise<T>;
    const turn = (this.last ?? Promise.resolve()).then(() => {
      this.queued.delete(kind);
      return action();
    });
    const done = (): void => {
      if (this.last === last) this.last = null;
    };
    const last: Promise<void> = turn.then(done, done);
    this.last = last;
    this.queued.set(kind, turn);
    return turn;
  }
}
