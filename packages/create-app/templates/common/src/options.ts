import { join } from 'node:path';
import type { BootstrapOptions } from 'servletry';

/** The application, in place of a web.xml. The tests start it from here too. */
export const options: BootstrapOptions = {
  scan: join(__dirname, 'components'),
  webRoot: join(__dirname, '../web'),
  initParams: { appName: 'my-app' },
  // How long open requests may hold up a stop, or the restart after a save.
  shutdownGraceMs: 5000,
};
