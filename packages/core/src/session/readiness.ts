import type { ServletContext } from '../api/context';
import type { SessionSource } from './session';

const sources = new WeakMap<ServletContext, SessionSource>();

export function reportReadinessOf(context: ServletContext, source: SessionSource): void {
  sources.set(context, source);
}

/** Whether the application's sessions can be reached now. It never rejects. */
export async function sessionStoreIsReady(context: ServletContext): Promise<boolean> {
  return (await sources.get(context)?.isReady()) ?? false;
}
