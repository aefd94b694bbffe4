import type { Principal } from '../api/request';
import type { RealmUser } from '../api/servlet-security';
import type { HttpSession } from '../api/session';
import { IllegalStateException } from '../errors/exceptions';
import { refuseWith } from '../errors/refusal';
import { getSessionNote, setSessionNote } from '../session/notes';

/** Stored data that later releases must read: see docs/project/session-format.md. */
interface LoginNote {
  name: string;
  roles: readonly string[];
  authType: string;
}

export const LOGIN_NOTE = 'login';

function isWellFormed({ name, roles }: RealmUser): boolean {
  return typeof name === 'string' && Array.isArray(roles) && roles.every((role) => typeof role === 'string');
}

/** Somebody who has logged in. */
export class User implements Principal {
  private constructor(private readonly login: LoginNote) {}

  /** Checks a realm's answer: `true`, or a row without a name, must not log anybody in. */
  static fromRealm(answer: RealmUser, authType: string, method = 'authenticate'): User {
    const { name, roles } = answer;
    if (!isWellFormed(answer)) {
      throw new TypeError(`realm.${method} must give null, or { name, roles } with a string and an array of strings`);
    }
    return new User({ name, roles: [...roles], authType });
  }

  static fromSession(session: HttpSession | null): User | null {
    const note = session && getSessionNote<LoginNote>(session, LOGIN_NOTE);
    if (note === null) return null;
    if (isWellFormed(note)) return new User(note);
    throw refuseWith(503, new IllegalStateException(`The session note "${LOGIN_NOTE}" cannot be read`));
  }

  static removeFrom(session: HttpSession): void {
    setSessionNote(session, LOGIN_NOTE, null);
  }

  get authType(): string {
    return this.login.authType;
  }

  get note(): unknown {
    return this.login;
  }

  getName(): string {
    return this.login.name;
  }

  hasRole(role: string): boolean {
    return this.login.roles.includes(role);
  }

  /** Whether this is the same user, with no role less. */
  covers({ login }: User): boolean {
    return login.name === this.login.name && login.roles.every((role) => this.hasRole(role));
  }

  storeIn(session: HttpSession): void {
    setSessionNote(session, LOGIN_NOTE, this.login);
  }

  toString(): string {
    return this.login.name;
  }
}
