import type { HttpSession } from '../api/session';
import { RetiredSession } from './retired-session';
import { Session } from './session';

/** Reads container data, which is stored like an attribute but hidden from the application and its listeners. */
export function getSessionNote<T>(session: HttpSession, name: string): T | null {
  return ownSession(session).getNote<T>(name);
}

/** `null` removes the note. */
export function setSessionNote(session: HttpSession, name: string, value: unknown): void {
  ownSession(session).setNote(name, value);
}

function ownSession(session: HttpSession): Session | RetiredSession {
  if (session instanceof Session || session instanceof RetiredSession) return session;
  throw new TypeError("Notes are kept in the container's own session, not in one that a request wrapper supplies");
}
