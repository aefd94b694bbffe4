/** Something that the queue can hold. Both links are the queue's own bookkeeping. */
export interface Queued<T> {
  older: T | null;
  newer: T | null;
}

/**
 * A queue with O(1) removal, which allocates nothing. A `Set` will not do: it keeps rebuilding its table when items
 * come and go, and finding its first item walks over all that were deleted before it.
 */
export class LinkedQueue<T extends Queued<T>> {
  oldest: T | null = null;
  private newest: T | null = null;

  add(item: T): void {
    item.older = this.newest;
    if (this.newest) this.newest.newer = item;
    else this.oldest = item;
    this.newest = item;
  }

  /** Does nothing if the item is not in the queue. */
  remove(item: T): void {
    const { older, newer } = item;
    if (older === null && this.oldest !== item) return;
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
    item.older = item.newer = null;
  }

  toArray(): T[] {
    const items: T[] = [];
    for (let item = this.oldest; item; item = item.newer) items.push(item);
    return items;
  }
}
