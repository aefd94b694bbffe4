import { setImmediate as tick, setTimeout as sleep } from 'node:timers/promises';
import type { BootstrapOptions, Class } from 'servletry';
import type { Case, SecuritySpec } from '../parity/case';
import type { Host } from '../parity/play';
import { filterClass, listenerClass, servletClass } from './components';
import { createKit, type Kit } from './kit';
import { EXCEPTIONS } from './show';

/** Only a failing case waits this long. */
const TRACE_TIMEOUT_MS = 3000;

export interface Stoppable {
  stop(): Promise<void>;
}

export interface HostOptions {
  /** Laid over each case's own options. A function is called once for each case. */
  options?: BootstrapOptions | ((testCase: Case) => BootstrapOptions | Promise<BootstrapOptions>);
  /** Called once with the class whose instances programs keep in sessions, for a store that must know it. */
  markBound?: (Bound: Class) => void;
}

/** Runs cases in Servletry, through its public API alone. `launch` is `bootstrap`, or anything that takes its options. */
export function servletryHost<Target extends Stoppable>(
  launch: (options: BootstrapOptions) => Promise<Target>,
  { options, markBound }: HostOptions = {},
): Host<Target> {
  const lines: string[] = [];
  const kit = createKit(lines);
  markBound?.(kit.Bound);
  let running: Target | undefined;
  return {
    async start(testCase, webRoot) {
      lines.length = 0;
      const extra = typeof options === 'function' ? await options(testCase) : options;
      running = await launch({ ...optionsOf(testCase, kit), webRoot, ...extra });
      return running;
    },
    async stop() {
      await running?.stop();
    },
    async trace(wanted = 0) {
      const deadline = Date.now() + TRACE_TIMEOUT_MS;
      while (lines.length < wanted && Date.now() < deadline) await sleep(2);
      await tick();
      return lines.splice(0);
    },
  };
}

function optionsOf(testCase: Case, kit: Kit): BootstrapOptions {
  const { listeners = [], filters = [], servlets = [], errorPages = [], security } = testCase;
  return {
    host: '127.0.0.1',
    port: 0,
    logger: false,
    contextPath: testCase.contextPath ?? '/app',
    initParams: testCase.initParams,
    components: [
      ...listeners.map((spec) => listenerClass(kit, spec)),
      ...filters.map((spec) => filterClass(kit, spec)),
      ...servlets.map((spec) => servletClass(kit, spec)),
    ],
    errorPages: errorPages.map(({ exception, ...page }) =>
      exception === undefined ? page : { ...page, exception: EXCEPTIONS[exception] ?? Error },
    ),
    security: security && securityOptions(security),
  };
}

function securityOptions({ users, constraints, ...login }: SecuritySpec): BootstrapOptions['security'] {
  return {
    login,
    constraints,
    realm: {
      authenticate(name: string, password: string) {
        const user = users.find((candidate) => candidate.name === name && candidate.password === password);
        return user ? { name, roles: user.roles } : null;
      },
    },
  };
}
