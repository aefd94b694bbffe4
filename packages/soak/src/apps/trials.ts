import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  bootstrap,
  DeploymentError,
  HttpServlet,
  Serializable,
  WebFilter,
  type BootstrapOptions,
  type Class,
  type Filter,
  type FilterChain,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import { GET, Path } from 'servletry/jaxrs';
import { GetMapping, RestController } from 'servletry/mvc';
import type { Trial, TrialOutcome } from './protocol';
import { servlet } from './servlets';

// The classes that the undamaged web.xml and sessions name.
class EchoServlet extends HttpServlet {}

class TraceFilter implements Filter {
  doFilter(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Promise<void> {
    return chain.doFilter(req, resp);
  }
}

@Serializable('fixture.Line')
export class Line {}

@Serializable('fixture.Money')
export class Money {
  private cents: unknown;

  writeExternal(): unknown {
    return this.cents;
  }

  readExternal(cents: unknown): void {
    this.cents = cents;
  }
}

const MAPPED_AT: Record<'servlet' | 'mvc' | 'jaxrs', (pattern: string) => Class[]> = {
  servlet(pattern) {
    @WebFilter(pattern)
    class MappedFilter extends TraceFilter {}
    return [servlet(pattern, () => {}), MappedFilter];
  },
  mvc(pattern) {
    @RestController()
    class Controller {
      @GetMapping(pattern)
      answer(): string {
        return 'found';
      }
    }
    return [Controller];
  },
  jaxrs(pattern) {
    @Path(pattern)
    class Resource {
      @GET
      answer(): string {
        return 'found';
      }
    }
    return [Resource];
  },
};

function optionsFor(trial: Trial): BootstrapOptions {
  if ('pattern' in trial) return { components: MAPPED_AT[trial.kind](trial.pattern) };
  const file = join(tmpdir(), trial.kind);
  writeFileSync(file, trial.content);
  if (trial.kind === 'sessionFile') return { components: [], session: { persistTo: file } };
  return { components: [EchoServlet, TraceFilter], webXml: file, security: { realm: { authenticate: () => null } } };
}

async function statusOf(port: number, path: string): Promise<number> {
  const [response] = (await once(get({ host: '127.0.0.1', port, path, agent: false }), 'response')) as [
    IncomingMessage,
  ];
  await once(response.resume(), 'end');
  return response.statusCode!;
}

/** Starts a second application in this process, and stops it. Any error but a DeploymentError is passed on. */
export async function tryStart(trial: Trial): Promise<TrialOutcome> {
  try {
    const app = await bootstrap({ ...optionsFor(trial), host: '127.0.0.1', port: 0, logger: false });
    const paths = 'paths' in trial ? trial.paths : [];
    return { statuses: await Promise.all(paths.map((path) => statusOf(app.port, path))).finally(() => app.stop()) };
  } catch (error) {
    if (error instanceof DeploymentError) return { refusal: error.message };
    throw error;
  }
}
