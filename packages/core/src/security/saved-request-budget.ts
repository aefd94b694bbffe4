import type { HttpSession } from '../api/session';
import { savedRequestOf, setSavedRequest, type SavedRequest } from './saved-request';

const MIN_TOTAL_BYTES = 32 * 2 ** 20;
/** Smaller saved requests are not counted: `limits.sessions` bounds their total well enough. */
const NEGLIGIBLE_BYTES = 128;
/** Roughly what an entry keeps alive besides its text. */
const ENTRY_BYTES = 1024;

/** Bounds the memory of the requests that wait for a login, since anybody can leave one. The oldest make room. */
export class SavedRequestBudget {
  private readonly sizes = new Map<HttpSession, number>();
  private readonly limit: number;
  private total = 0;

  constructor(savedBodyBytes: number) {
    this.limit = Math.max(MIN_TOTAL_BYTES, 4 * savedBodyBytes);
  }

  /** @param saved What the session holds from now on. */
  account(session: HttpSession, saved: SavedRequest | null): void {
    this.forget(session);
    const size = saved ? JSON.stringify(saved).length : 0;
    if (size <= NEGLIGIBLE_BYTES) return;
    this.sizes.set(session, size + ENTRY_BYTES);
    this.total += size + ENTRY_BYTES;
    for (const oldest of this.sizes.keys()) {
      if (this.total <= this.limit) break;
      this.forget(oldest);
      if (savedRequestOf(oldest)) setSavedRequest(oldest, { path: '/', query: null, dropped: true });
    }
  }

  private forget(session: HttpSession): void {
    this.total -= this.sizes.get(session) ?? 0;
    this.sizes.delete(session);
  }
}
