import type { BootstrapOptions, DispatcherType, Filter } from 'servletry';
import {
  preview,
  Resolver,
  type Deployment,
  type FilterInfo,
  type Resolution,
  type ServletInfo,
} from 'servletry/internal';
import type { Constraint } from './report';

export interface NamedFilter {
  readonly name: string;
  readonly defaultDispatcherTypes: readonly DispatcherType[] | undefined;
}

/** An application that is not started, with the resolver that its container would use. */
export class Blueprint {
  readonly resolver: Resolver<NamedFilter>;

  private constructor(
    readonly deployment: Deployment,
    readonly warnings: readonly string[],
  ) {
    this.resolver = new Resolver(deployment, namedFilter);
  }

  /** @throws DeploymentError as `bootstrap` would */
  static async of(options: BootstrapOptions): Promise<Blueprint> {
    const { deployment, warnings } = await preview(options);
    return new Blueprint(deployment, warnings);
  }

  servlet(name: string): ServletInfo {
    return this.deployment.servlets.find((servlet) => servlet.name === name)!;
  }

  /** @param methods Empty means all. */
  constraintsFor({ guardedPaths }: Resolution<NamedFilter>, methods: readonly string[]): Constraint[] {
    const constraints = guardedPaths.flatMap((path) => this.constraintsOn(path, methods));
    return [...new Map(constraints.map((constraint) => [JSON.stringify(constraint), constraint])).values()];
  }

  /** Methods that meet the same rule share one entry. */
  private constraintsOn(path: string, methods: readonly string[]): Constraint[] {
    const { constraints } = this.resolver;
    const shared = new Map<string, Constraint>();
    for (const method of methods.length > 0 ? methods : constraints.distinctMethods) {
      const rule = constraints.find(path, method);
      if (!rule) continue;
      const { pattern } = constraints.bestFor(path, method)!;
      const key = JSON.stringify([pattern, rule]);
      const earlier = shared.get(key)?.methods ?? [];
      const covered =
        method === ''
          ? {
              methods: [],
              omittedMethods: constraints.distinctMethods.filter((named) => named && !earlier.includes(named)),
            }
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

export function namedFilter({ name, type, instance }: FilterInfo): NamedFilter {
  try {
    return { name, defaultDispatcherTypes: (instance ?? (type.prototype as Filter)).defaultDispatcherTypes };
  } catch {
    // The getter needs a constructed filter, and none is made here.
    return { name, defaultDispatcherTypes: undefined };
  }
}
