import type { DispatcherType } from '../api/dispatcher';
import type { MultipartConfigOptions } from '../api/part';
import type { FilterRegistration, Registration, ServletRegistration } from '../api/registration';
import type { ServletSecurityOptions } from '../api/servlet-security';
import { FILTER_CHECKS, filterMapping } from '../deployment/component-options';
import {
  labelOf,
  type Deployment,
  type FilterInfo,
  type FilterMapping,
  type NamedComponentInfo,
  type ServletInfo,
} from '../deployment/deployment';
import { resolveMultipart } from '../multipart/extension';
import type { WebFilterOptions } from '../registry/decorators';
import { hasDeclaredConstraint } from '../security/constraints';
import { resolveServletSecurity } from '../security/settings';
import { checkOptions } from '../support/option-checks';
import type { Problems } from '../support/problems';

/** The deployment while code may still change it. Mistakes are collected, and stop the start together. */
export interface OpenDeployment {
  readonly deployment: Deployment;
  readonly problems: Problems;
  /** @throws IllegalStateException once the application has started */
  requireStarting(): void;
}

export function setIfAbsent(parameters: Map<string, string>, name: string, value: string): boolean {
  if (parameters.has(name)) return false;
  parameters.set(name, String(value));
  return true;
}

class ComponentRegistration<Info extends NamedComponentInfo<unknown>> implements Registration {
  constructor(
    protected readonly info: Info,
    protected readonly open: OpenDeployment,
  ) {}

  getName(): string {
    return this.info.name;
  }

  getClassName(): string {
    return this.info.type.name;
  }

  getInitParameter(name: string): string | null {
    return this.info.initParams.get(name) ?? null;
  }

  getInitParameters(): Map<string, string> {
    return new Map(this.info.initParams);
  }

  setInitParameter(name: string, value: string): boolean {
    this.open.requireStarting();
    return setIfAbsent(this.info.initParams, name, value);
  }

  setInitParameters(parameters: ReadonlyMap<string, string> | Readonly<Record<string, string>>): string[] {
    this.open.requireStarting();
    const entries = Symbol.iterator in parameters ? [...parameters] : Object.entries(parameters);
    const conflicts = entries.map(([name]) => name).filter((name) => this.info.initParams.has(name));
    if (conflicts.length === 0) for (const [name, value] of entries) this.setInitParameter(name, value);
    return conflicts;
  }

  setAsyncSupported(supported: boolean): void {
    this.open.requireStarting();
    this.info.asyncSupported = supported;
  }
}

export class DeployedServlet extends ComponentRegistration<ServletInfo> implements ServletRegistration {
  addMapping(...urlPatterns: string[]): string[] {
    this.open.requireStarting();
    const others = this.open.deployment.servlets.filter((servlet) => servlet !== this.info);
    const conflicts = urlPatterns.filter((pattern) => others.some((other) => other.urlPatterns.includes(pattern)));
    if (conflicts.length === 0)
      this.info.urlPatterns = [...new Set([...this.info.urlPatterns, ...urlPatterns.map(String)])];
    return conflicts;
  }

  getMappings(): string[] {
    return [...this.info.urlPatterns];
  }

  setLoadOnStartup(order: number): void {
    this.open.requireStarting();
    this.info.loadOnStartup = order;
  }

  setMultipartConfig(config: MultipartConfigOptions): void {
    this.open.requireStarting();
    this.info.multipart = resolveMultipart(`setMultipartConfig on ${labelOf(this.info)}`, config, this.open.problems);
  }

  setServletSecurity(security: ServletSecurityOptions): string[] {
    this.open.requireStarting();
    this.info.security = resolveServletSecurity(
      `setServletSecurity on ${labelOf(this.info)}`,
      security,
      this.open.problems,
    );
    return this.info.urlPatterns.filter((pattern) => hasDeclaredConstraint(this.open.deployment, pattern));
  }
}

export class DeployedFilter extends ComponentRegistration<FilterInfo> implements FilterRegistration {
  addMappingForUrlPatterns(
    types: Iterable<DispatcherType> | null,
    isMatchAfter: boolean,
    ...urlPatterns: string[]
  ): void {
    this.addMapping({ urlPatterns }, types, isMatchAfter);
  }

  addMappingForServletNames(
    types: Iterable<DispatcherType> | null,
    isMatchAfter: boolean,
    ...servletNames: string[]
  ): void {
    this.addMapping({ servletNames }, types, isMatchAfter);
  }

  getUrlPatternMappings(): string[] {
    return this.mappings.flatMap(({ urlPatterns }) => urlPatterns);
  }

  getServletNameMappings(): string[] {
    return this.mappings.flatMap(({ servletNames }) => servletNames);
  }

  private get mappings(): FilterMapping[] {
    return this.open.deployment.filterMappings.filter(({ filterName }) => filterName === this.info.name);
  }

  private addMapping(given: WebFilterOptions, types: Iterable<DispatcherType> | null, isMatchAfter: boolean): void {
    this.open.requireStarting();
    const { deployment, problems } = this.open;
    const dispatcherTypes = typeof types === 'string' ? types : [...(types ?? [])];
    const options = checkOptions<WebFilterOptions>(
      `a mapping of ${labelOf(this.info)}`,
      { ...given, dispatcherTypes },
      FILTER_CHECKS,
      problems,
    );
    const mapping = filterMapping(this.info.name, [...(options.urlPatterns ?? [])], options, 'code');
    const mappings = deployment.filterMappings;
    // Mappings that ask to go first keep the order in which they were added.
    const position = isMatchAfter ? mappings.length : mappings.findLastIndex((other) => placedFirst.has(other)) + 1;
    if (!isMatchAfter) placedFirst.add(mapping);
    mappings.splice(position, 0, mapping);
  }
}

const placedFirst = new WeakSet<FilterMapping>();
