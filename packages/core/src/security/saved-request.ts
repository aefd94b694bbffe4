import type { HttpServletRequest } from '../api/request';
import type { HttpSession } from '../api/session';
import { readWholeBody } from '../api/whole-body';
import { LimitExceededException } from '../errors/exceptions';
import { essenceOf } from '../http/media-type';
import { getSessionNote, setSessionNote } from '../session/notes';

/** The request that a form login interrupted. Stored data that later releases must read: see docs/project/session-format.md. */
export interface SavedRequest {
  /** Canonical and within the context, so that no redirect to it can leave the application. */
  path: string;
  query: string | null;
  /** Absent if there is nothing to replay but the URL. */
  content?: SavedContent;
  /** It had to make room for newer ones, and only this mark is left of it. */
  dropped?: true;
}

export interface SavedContent {
  method: string;
  type: string | null;
  /** Base64. */
  body: string;
  /** The id that the session had, which a CSRF token is tied to. It opens nothing any more. */
  sessionId?: string;
  /** The headers that carry a CSRF token, by lower-case name. */
  headers?: Record<string, string>;
}

const NOTE = 'savedRequest';
const TOKEN_HEADER = /[cx]srf/;

export function savedRequestOf(session: HttpSession | null): SavedRequest | null {
  return session && getSessionNote<SavedRequest>(session, NOTE);
}

export function setSavedRequest(session: HttpSession, saved: SavedRequest | null): void {
  setSessionNote(session, NOTE, saved);
}

/** The method and body of a request, or why they cannot be kept. */
export async function readContent(
  request: HttpServletRequest,
  limit: number,
): Promise<SavedContent | { obstacle: string }> {
  const type = request.getContentType();
  if (essenceOf(type).startsWith('multipart/')) {
    return { obstacle: 'an upload cannot be kept during a login' };
  }
  const tooLarge = { obstacle: `its body is larger than security.savedBodyBytes (${limit} bytes)` };
  if (request.getContentLengthLong() > limit) return tooLarge;
  try {
    const body = await readWholeBody(request.getInputStream(), limit);
    const sessionId = request.getSession(false)?.getId();
    const tokens = request.getHeaderNames().filter((name) => TOKEN_HEADER.test(name));
    return {
      method: request.getMethod(),
      type,
      body: body.toString('base64'),
      ...(sessionId !== undefined && { sessionId }),
      ...(tokens.length > 0 && { headers: Object.fromEntries(tokens.map((name) => [name, request.getHeader(name)!])) }),
    };
  } catch (error) {
    if (error instanceof LimitExceededException) return tooLarge;
    throw error;
  }
}
