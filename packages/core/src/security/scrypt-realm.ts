import type { Realm, RealmUser } from '../api/servlet-security';
import { IllegalArgumentException } from '../errors/exceptions';
import { isRecord } from '../support/option-checks';
import { DEFAULT_COST, matchesHash, parseHash, type PasswordHash } from './password-hash';

/** A user of a `ScryptRealm`. */
export interface ScryptUser extends RealmUser {
  /** From `hashPassword`. */
  passwordHash: string;
}

/** Finds a user by name, for example in a database. */
export type ScryptUserLookup = (name: string) => ScryptUser | null | undefined | Promise<ScryptUser | null | undefined>;

/** Half of Node's thread pool, so that a flood of logins leaves threads for files and compression. */
const PARALLEL_CHECKS = 2;

/** A realm over scrypt hashes. It compares in constant time, and takes as long over an unknown name as a known one. */
export class ScryptRealm implements Realm {
  readonly #find: ScryptUserLookup;
  readonly #lanes: Promise<unknown>[] = Array.from({ length: PARALLEL_CHECKS }, () => Promise.resolve());
  /** Checked for an unknown user, so that the timing does not reveal who exists. It costs as much as a real hash. */
  #decoy: PasswordHash = { ...DEFAULT_COST, salt: Buffer.alloc(16), key: Buffer.alloc(32) };

  /** @param users All users, or a function that finds one. */
  constructor(users: readonly ScryptUser[] | ScryptUserLookup) {
    if (typeof users === 'function') {
      this.#find = users;
      return;
    }
    if (!Array.isArray(users)) throw new IllegalArgumentException('ScryptRealm needs an array of users, or a function');
    const byName = new Map<string, ScryptUser>();
    for (const user of users) {
      this.#decoy = hashOf(user);
      const name = user.name.normalize('NFC');
      if (byName.has(name)) throw new IllegalArgumentException(`The user ${JSON.stringify(name)} is listed twice`);
      byName.set(name, user);
    }
    this.#find = (name) => byName.get(name.normalize('NFC'));
  }

  async authenticate(name: string, password: string): Promise<RealmUser | null> {
    const user = await this.#find(name);
    if (user) this.#decoy = hashOf(user);
    const matches = await this.#check(password, this.#decoy);
    return user && matches ? { name: user.name, roles: user.roles } : null;
  }

  #check(password: string, hash: PasswordHash): Promise<boolean> {
    const result = this.#lanes.shift()!.then(() => matchesHash(password, hash));
    this.#lanes.push(result.catch(() => {}));
    return result;
  }
}

function hashOf(user: ScryptUser): PasswordHash {
  if (!isRecord(user) || typeof user.name !== 'string' || !Array.isArray(user.roles)) {
    throw new IllegalArgumentException('Each user of a ScryptRealm needs a name, a passwordHash and an array of roles');
  }
  const hash = parseHash(user.passwordHash);
  if (hash) return hash;
  throw new IllegalArgumentException(`The passwordHash of ${JSON.stringify(user.name)} is not from hashPassword()`);
}
