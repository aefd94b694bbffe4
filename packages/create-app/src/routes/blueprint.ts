import type { BootstrapOptions, DispatcherType, Filter, ServletContext } from 'servletry';
import {
  addBuiltInServlets,
  assemble,
  ConfigurableContext,
  ConstraintTable,
  effectiveConstraints,
  FilterMapper,
  ServletMapper,
  WebRoot,
  type Deployment,
  type FilterInfo,
  type ServletInfo,
  type ServletMatch,
} from 'servletry/internal';
import { lineageOf } from 'servletry/internal/support';
import { DispatcherServlet } from 'servletry/mvc';
import { DispatcherInitializer } from 'servletry/mvc/internal';
import type { Constraint } from './report';

/** Stands for the methods that no constraint names. */
const OTHER_METHODS = '';

interface NamedFilter {
  readonly name: string;
  readonly defaultDispatcherTypes: readonly DispatcherType[] | undefined;
}

/** An application that is not started, with the mappers that its container would use. */
export class Blueprint {
  readonly webRoot: WebRoot;
  readonly servlets: ServletMapper;
  readonly filters: ReadonlyMap<string, NamedFilter>;
  private readonly chains: FilterMapper<NamedFilter>;
  private readonly constraints: ConstraintTable;
  private readonly namedMethods: readonly string[];

  private constructor(
    readonly deployment: Deployment,
    readonly warnings: readonly string[],
  ) {
    this.webRoot = new WebRoot(deployment.webRoot);
    addBuiltInServlets(deployment, this.webRoot);
    // The one initializer that is known to do nothing but register.
    if (deployment.initializers.some(({ type }) => type === DispatcherInitializer)) {
      new DispatcherInitializer().onStartup([], new ConfigurableContext(deployment) as unknown as ServletContext);
    }
    this.servlets = new ServletMapper(deployment, (path) => this.webRoot.isFile(path));
    this.filters = new Map(deployment.filters.map((info) => [info.name, namedFilter(info)]));
    this.chains = new FilterMapper(deployment.filterMappings, this.filters);
    this.constraints = new ConstraintTable(deployment);
    this.namedMethods = [...new Set(effectiveConstraints(deployment).flatMap(({ methods }) => [...methods.keys()]))];
  }

  /** @throws DeploymentError as `bootstrap` would */
  static async of(options: BootstrapOptions): Promise<Blueprint> {
    const { deployment, warnings } = await assemble(options);
    return new Blueprint(deployment, warnings);
  }

  servlet(name: string): ServletInfo {
    return this.deployment.servlets.find((servlet) => servlet.name === name)!;
  }

  isDispatcher(servletName: string): boolean {
    return lineageOf(this.servlet(servletName).type).includes(DispatcherServlet);
  }

  /** The names of the filters of a client's request, in their order. */
  filtersFor(match: ServletMatch): string[] {
    return this.chains.chainFor(match, 'REQUEST').map(({ name }) => name);
  }

  /**
   * The constraints on a path, and on the welcome file that it was mapped to.
   * @param methods Empty means all.
   */
  constraintsFor(path: string, match: ServletMatch, methods: readonly string[]): Constraint[] {
    const constraints = [path, match.path].flatMap((one) => this.constraintsOn(one, methods));
    return [...new Map(constraints.map((constraint) => [JSON.stringify(constraint), constraint])).values()];
  }

  /** Methods that meet the same rule share one entry. */
  private constraintsOn(path: string, methods: readonly string[]): Constraint[] {
    const shared = new Map<string, Constraint>();
    for (const method of methods.length > 0 ? methods : [...this.namedMethods, OTHER_METHODS]) {
      const rule = this.constraints.find(path, method);
      if (!rule) continue;
      const { pattern } = this.constraints.bestFor(path, method)!;
      const key = JSON.stringify([pattern, rule]);
      const earlier = shared.get(key)?.methods ?? [];
      const covered =
        method === OTHER_METHODS
          ? { methods: [], omittedMethods: this.namedMethods.filter((named) => !earlier.includes(named)) }
          : { methods: [...earlier, method], omittedMethods: [] };
      shared.set(key, {
        pattern,
        ...covered,
        admits: rule.admits,
        roles: [...rule.roles],
        confidential: rule.confidential,
      });
    }
    return [...shared.values()];
  }
}

function namedFilter({ name, type, instance }: FilterInfo): NamedFilter {
  try {
    return { name, defaultDispatcherTypes: (instance ?? (type.prototype as Filter)).defaultDispatcherTypes };
  } catch {
    // The getter needs a constructed filter, and none is made here.
    return { name, defaultDispatcherTypes: undefined };
  }
}
