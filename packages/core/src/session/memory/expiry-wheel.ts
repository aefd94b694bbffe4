const SLOT_MS = 100;

/** Something that the wheel can hold. */
export interface Scheduled {
  /** The wheel's own bookkeeping: zero when not scheduled. */
  slot: number;
}

/** Groups items by when they are due, so that scheduling is O(1) and a sweep meets only what is due. */
export class ExpiryWheel<T extends Scheduled> {
  private readonly slots = new Map<number, Set<T>>();
  /** No slot before this one holds anything. */
  private next = Math.floor(Date.now() / SLOT_MS);

  schedule(item: T, dueAt: number): void {
    this.cancel(item);
    item.slot = Math.ceil(dueAt / SLOT_MS);
    this.next = Math.min(this.next, item.slot);
    const items = this.slots.get(item.slot);
    if (items) items.add(item);
    else this.slots.set(item.slot, new Set<T>().add(item));
  }

  cancel(item: T): void {
    const items = this.slots.get(item.slot);
    if (items?.delete(item) && items.size === 0) this.slots.delete(item.slot);
    item.slot = 0;
  }

  /** Removes and gives the items that are due. */
  takeDue(now: number): T[] {
    const last = Math.floor(now / SLOT_MS);
    const due: T[] = [];
    const take = (slot: number): void => {
      for (const item of this.slots.get(slot) ?? []) {
        item.slot = 0;
        due.push(item);
      }
      this.slots.delete(slot);
    };
    // After a jump of the clock, the slots that exist are fewer than those that have passed.
    if (last - this.next > this.slots.size) [...this.slots.keys()].filter((slot) => slot <= last).forEach(take);
    else for (let slot = this.next; slot <= last; slot++) take(slot);
    this.next = last + 1;
    return due;
  }
}
