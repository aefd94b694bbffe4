import type { Problems } from './problems';

export interface SessionOptions {
  timeoutSeconds?: number;
}

export interface SessionSettings {
  timeoutSeconds: number;
  cookie: {
    name: string;
    domain: string | null;
    /** `null`: the context path. */
    path: string | null;
    maxAge: number;
    httpOnly: boolean;
    /** `null`: on a secure request. */
    secure: boolean | null;
    sameSite: string | null;
    /** Any others, such as `Partitioned`. */
    attributes: Map<string, string>;
  };
}

export function resolveSession(given: SessionOptions = {}, _problems: Problems): SessionSettings {
  const cookie = {
    name: 'JSESSIONID',
    domain: null,
    path: null,
    maxAge: -1,
    httpOnly: true,
    secure: null,
    sameSite: 'Lax',
  };
  return { timeoutSeconds: given.timeoutSeconds ?? 1800, cookie: { ...cookie, attributes: new Map() } };
}
