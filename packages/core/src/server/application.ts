import type { RequestListener } from 'node:http';
import type { ServletContext } from '../api/context';

/** A running application. */
export interface Application {
  /** The port that it listens on; 0 after `deploy`. */
  readonly port: number;
  /** Its address with the context path and no final slash; empty after `deploy`. */
  readonly url: string;
  /** With `workers`, only a worker has it: reading it in the primary process throws. The same goes for `handler`. */
  readonly servletContext: ServletContext;
  /** A Node request listener, for a server of your own or for `use` in Express. */
  readonly handler: RequestListener;
  /**
   * Closes the port, lets running requests finish, cuts off those that outlast `shutdownGraceMs`, and destroys the
   * components in reverse order. It does not end the process. With `workers`, it stops them all, wherever it is called.
   */
  stop(): Promise<void>;
}
