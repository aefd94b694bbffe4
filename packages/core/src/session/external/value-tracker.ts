import { deserializeValue, keyOf, parseKey, serializeValue, type ValueKind } from '../format/values';
import type { Session } from '../session';
import type { SessionEvents } from '../session-events';

/** A request that lasts for hours must not collect every version of a value that others keep changing. */
const MAX_DISPLACED = 32;

/** An object that a request may still hold, though a newer version from the store has taken its place. */
interface Displaced {
  readonly value: unknown;
  readonly text: string;
}

/** Knows which of a session's values differ from the store's, so that only those are written. */
export class ValueTracker {
  /** The store's text of each value, when last heard. */
  private readonly stored = new Map<string, string>();
  /** Keys that were set or removed, and not yet saved. */
  private readonly written = new Set<string>();
  /** Objects that the application holds and may change in place, with their text when last saved or first read. */
  private readonly lent = new Map<string, string>();
  private readonly displaced = new Map<string, Displaced[]>();
  /** Attributes whose value awaits `sessionDidActivate`. */
  private readonly passive = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly events: SessionEvents,
  ) {}

  onRead(kind: ValueKind, name: string, value: unknown): void {
    if (typeof value !== 'object') return;
    const key = keyOf(kind, name);
    // Compare with the object's text now, not the stored one: activation may change it, and that is no write.
    if (!this.lent.has(key) && !this.written.has(key)) this.lent.set(key, this.fingerprint(key));
  }

  onWritten(kind: ValueKind, name: string): void {
    const key = keyOf(kind, name);
    this.written.add(key);
    this.lent.delete(key);
    this.displaced.delete(key);
    this.passive.delete(key);
  }

  hasChanges(): boolean {
    this.restoreChangedDisplaced();
    return this.written.size > 0 || [...this.lent.keys()].some((key) => this.changedInPlace(key));
  }

  /** Takes in what other processes have saved. A change here that is not saved yet wins. */
  merge(values: ReadonlyMap<string, string>): void {
    for (const key of new Set([...this.stored.keys(), ...values.keys()])) {
      const text = values.get(key);
      if (text === this.stored.get(key) || this.written.has(key) || this.changedInPlace(key)) continue;
      const [kind, name] = parseKey(key);
      if (text === undefined) this.displaced.delete(key);
      else if (this.lent.has(key)) this.displace(key);
      this.lent.delete(key);
      this.remember(key, text);
      if (text === undefined) this.session.table(kind).delete(name);
      else this.session.table(kind).set(name, deserializeValue(text));
      this.passive.add(key);
    }
    this.activate();
  }

  /** Serializes what has changed, and from then on counts it as saved. */
  takeChanges(): Map<string, string | null> {
    for (const key of this.lent.keys()) if (this.changedInPlace(key)) this.written.add(key);
    for (const key of new Set(this.written)) {
      if (this.passive.has(key)) continue;
      if (this.events.activation('sessionWillPassivate', this.session, this.valueAt(key))) this.passive.add(key);
    }
    const changes = new Map([...this.written].map((key) => [key, this.serialize(key)]));
    this.written.clear();
    for (const [key, text] of changes) {
      this.remember(key, text ?? undefined);
      if (text !== null && typeof this.valueAt(key) === 'object') this.lent.set(key, text);
    }
    return changes;
  }

  /** Calls `sessionDidActivate` on values that were just read, or that stay in use after a save. */
  activate(): void {
    for (const key of [...this.passive]) {
      this.passive.delete(key);
      const listened = this.events.activation('sessionDidActivate', this.session, this.valueAt(key));
      if (listened && this.lent.has(key)) this.lent.set(key, this.fingerprint(key));
    }
  }

  private displace(key: string): void {
    const versions = this.displaced.get(key) ?? [];
    this.displaced.set(key, versions);
    versions.push({ value: this.valueAt(key), text: this.lent.get(key)! });
    if (versions.length > MAX_DISPLACED) versions.splice(MAX_DISPLACED / 2, 1);
  }

  /** Puts back a replaced object that the application has since changed in place, as if it had been set again. */
  private restoreChangedDisplaced(): void {
    for (const [key, versions] of this.displaced) {
      const changed = versions.findLast(({ value, text }) => text !== this.fingerprint(key, value));
      if (!changed) continue;
      const [kind, name] = parseKey(key);
      versions.splice(versions.indexOf(changed), 1);
      if (this.lent.has(key) && !this.changedInPlace(key)) this.displace(key);
      this.session.table(kind).set(name, changed.value);
      this.lent.delete(key);
      this.written.add(key);
    }
  }

  private changedInPlace(key: string): boolean {
    const before = this.lent.get(key);
    return before !== undefined && before !== this.fingerprint(key);
  }

  /** Empty for a value that cannot be stored: saving it is what reports why. */
  private fingerprint(key: string, value = this.valueAt(key)): string {
    try {
      return this.serialize(key, value) ?? '';
    } catch {
      return '';
    }
  }

  private serialize(key: string, value = this.valueAt(key)): string | null {
    return value === undefined ? null : serializeValue(...parseKey(key), value);
  }

  private valueAt(key: string): unknown {
    const [kind, name] = parseKey(key);
    return this.session.table(kind).get(name);
  }

  private remember(key: string, text: string | undefined): void {
    if (text === undefined) this.stored.delete(key);
    else this.stored.set(key, text);
  }
}
