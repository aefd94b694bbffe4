import { ServletContext, type Provider } from 'servletry';
import { runWaitingInitializers } from './classes';
import { logTo } from './log';

/** Connects ported loggers to the application's log, and runs the static initializers that wait. */
export function javaStart(): Provider {
  const start = async (context: ServletContext): Promise<null> => {
    logTo(context.getLogger());
    await runWaitingInitializers();
    return null;
  };
  return { provide: Symbol('the start of ported classes'), useFactory: start, inject: [ServletContext] };
}
