export interface Entry {
  name: string;
  message: string;
}

/** The latest entries, newest first. */
export class GuestBook {
  /** The context attribute that holds the application's book. */
  static readonly ATTRIBUTE = 'guestBook';

  entries: readonly Entry[] = [];

  constructor(readonly capacity: number) {}

  sign(entry: Entry): void {
    this.entries = [entry, ...this.entries].slice(0, this.capacity);
  }
}
