import type { Extension } from '../extension/extension';
import { resolveSession, type SessionOptions, type SessionSettings } from './settings';

declare module '../deployment/deployment' {
  interface Deployment {
    session: SessionSettings;
  }
}

export const SESSIONS: Extension<{ session?: SessionOptions }> = {
  prepare(deployment, options, problems) {
    deployment.session = resolveSession(options.session, problems);
  },
  readDescriptor: (merge) => (require('./descriptor') as typeof import('./descriptor')).mergeSessionConfig(merge),
};
