import type { Deployment } from '../deployment/deployment';
import { FilterMapper } from '../mapping/filter-mapper';
import { ServletMapper } from '../mapping/servlet-mapper';
import type { WebRoot } from '../static/web-root';
import type { ManagedFilter, ManagedServlet } from './managed';

/** The live servlets and filters of a deployment, and the mappers that choose among them. */
export class Routing {
  readonly servlets: ServletMapper;
  readonly filters: FilterMapper<ManagedFilter>;
  private readonly byName: ReadonlyMap<string, ManagedServlet>;

  constructor(
    deployment: Deployment,
    webRoot: WebRoot,
    servlets: readonly ManagedServlet[],
    filters: readonly ManagedFilter[],
  ) {
    this.servlets = new ServletMapper(deployment, (path) => webRoot.isFile(path));
    this.filters = new FilterMapper(
      deployment.filterMappings,
      new Map(filters.map((filter) => [filter.info.name, filter])),
    );
    this.byName = new Map(servlets.map((servlet) => [servlet.info.name, servlet]));
  }

  /** @param name A name that a route or a dispatcher gave, so it exists. */
  servlet(name: string): ManagedServlet {
    return this.byName.get(name)!;
  }
}
