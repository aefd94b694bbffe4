import {
  WebListener,
  type BootstrapOptions,
  type HttpServletRequest,
  type HttpServletResponse,
  type HttpSession,
  type HttpSessionBindingEvent,
  type HttpSessionEvent,
} from 'servletry';
import { serve, servlet, type Answer, type Handler, type Sent } from '../../support/serve';

/** An application that runs whichever handler a test sends it, and records its session events. */
export async function sessionApp(options: BootstrapOptions = {}) {
  const handlers: Handler[] = [];
  const events: string[] = [];

  @WebListener({ attributes: 'session' })
  class Recorder {
    sessionCreated() {
      events.push('created');
    }
    sessionDestroyed(event: HttpSessionEvent) {
      events.push(`destroyed [${event.getSession().getAttributeNames().sort()}]`);
    }
    sessionIdChanged(event: HttpSessionEvent, oldId: string) {
      events.push(`id changed ${oldId} ${event.getSession().getId()}`);
    }
    attributeAdded(event: HttpSessionBindingEvent) {
      events.push(`added ${event.getName()}=${event.getValue()}`);
    }
    attributeReplaced(event: HttpSessionBindingEvent) {
      events.push(`replaced ${event.getName()}=${event.getValue()}`);
    }
    attributeRemoved(event: HttpSessionBindingEvent) {
      events.push(`removed ${event.getName()}=${event.getValue()}`);
    }
  }

  const runner = servlet('/run/*', (req, resp) => handlers[Number(req.getPathInfo()!.slice(1))]!(req, resp));
  const served = await serve({ ...options, components: [Recorder, runner, ...(options.components ?? [])] });
  return {
    ...served,
    events,
    destroyed: () => events.filter((event) => event.startsWith('destroyed')),
    run: (handler: Handler, sent?: Sent) =>
      served.request(`${options.contextPath ?? ''}/run/${handlers.push(handler) - 1}`, sent),
  };
}

export type SessionApp = Awaited<ReturnType<typeof sessionApp>>;

/** A client that keeps its session cookie. */
export class Visitor {
  constructor(
    private readonly app: SessionApp,
    public id: string | null = null,
  ) {}

  /** The same client, sent to another process. */
  at(app: SessionApp) {
    return new Visitor(app, this.id);
  }

  async send(handler: Handler, sent: Sent = {}): Promise<Answer> {
    const answer = await this.app.run(handler, {
      ...sent,
      headers: this.id ? { cookie: `JSESSIONID=${this.id}` } : {},
    });
    this.id = /^JSESSIONID=(\w+)/.exec(answer.headers['set-cookie']?.[0] ?? '')?.[1] ?? this.id;
    return answer;
  }

  /** Gives what the action returns inside a request, or throws what it throws. */
  async ask<T>(action: (req: HttpServletRequest, resp: HttpServletResponse) => T): Promise<Awaited<T>> {
    let outcome!: Promise<Awaited<T>>;
    const answer = await this.send((req, resp) => {
      outcome = (async () => action(req, resp))() as Promise<Awaited<T>>;
      return outcome.catch(() => {});
    });
    const result = await outcome;
    expect(answer).toMatchObject({ status: 200, complete: true });
    return result;
  }

  use<T>(action: (session: HttpSession) => T) {
    return this.ask((req) => action(req.getSession()));
  }

  set(name: string, value: unknown) {
    return this.use((session) => session.setAttribute(name, value));
  }

  /** All attributes, or `null` if there is no session. */
  attributes(): Promise<Record<string, any> | null> {
    return this.ask((req) => {
      const session = req.getSession(false);
      return (
        session && Object.fromEntries(session.getAttributeNames().map((name) => [name, session.getAttribute(name)]))
      );
    });
  }

  /** Starts a request that takes its session and then waits. `finish` runs the rest, and gives the answer. */
  async begin(first: (session: HttpSession, resp: HttpServletResponse) => unknown = () => {}) {
    type Rest = (session: HttpSession, req: HttpServletRequest, resp: HttpServletResponse) => unknown;
    const [begun, rest] = [signal<void>(), signal<Rest>()];
    const answer = this.send(async (req, resp) => {
      const session = req.getSession();
      await first(session, resp);
      begun.resolve();
      await (
        await rest.promise
      )(session, req, resp);
    });
    await Promise.race([begun.promise, answer]);
    return {
      answer,
      finish(action: Rest = () => {}) {
        rest.resolve(action);
        return answer;
      },
    };
  }
}

export function signal<T = void>() {
  let resolve!: (value: T) => void;
  const promise = new Promise<T>((settle) => (resolve = settle));
  return { promise, resolve };
}
