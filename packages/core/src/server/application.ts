import type { RequestListener } from 'node:http';
import type { ServletContext } from '../api/context';

/** A running application. */
export interface Application {
  /** The port that it listens on; 0 after `deploy`. */
  readonly port: number;
  /** Its address with the context path and no final slash; empty after `deploy`. */
  readonly url: string;
  readonly servletContext: ServletContext;
  /** A Node request listener, for a server of your own or for `use` in Express. */
  readonly handler: RequestListener;
  /**
   * Closes the port, lets running requests finish, cuts off those that outlast `shutdownGraceMs`, and destroys the
   * components in reverse order. It does not end the process.
   */
  stop(): Promise<void>;
}
