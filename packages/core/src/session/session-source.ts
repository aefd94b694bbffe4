import type { ServletContext } from '../api/context';
import type { Logger } from '../api/logger';
import type { SessionSettings } from '../deployment/session-settings';
import type { MaybePromise } from '../support/promises';
import type { Session } from './session';
import type { SessionEvents } from './session-events';

/** What the sessions of one application have in common. */
export interface SessionScope {
  readonly context: ServletContext;
  readonly logger: Logger;
  readonly events: SessionEvents;
  readonly settings: SessionSettings;
}

/**
 * Where an application's sessions live: in memory, or in an outside store. A session that it gives is in use, and so
 * cannot expire, until its `release()` is called.
 */
export interface SessionSource {
  start(): Promise<void>;
  stop(): Promise<void>;
  isReady(): Promise<boolean>;
  acquire(id: string): MaybePromise<Session | null>;
  create(): Session;
}
