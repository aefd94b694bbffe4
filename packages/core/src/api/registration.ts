import type { DispatcherType } from './dispatcher';
import type { MultipartConfigOptions } from './part';
import type { ServletSecurityOptions } from './servlet-security';

/** A servlet or filter as it is deployed. It can be changed until the application has started. */
export interface Registration {
  getName(): string;
  getClassName(): string;
  getInitParameter(name: string): string | null;
  getInitParameters(): Map<string, string>;
  /** False, and no change, if the parameter is already set. */
  setInitParameter(name: string, value: string): boolean;
  /** Returns the names that are already set; if there are any, nothing changes. */
  setInitParameters(parameters: ReadonlyMap<string, string> | Readonly<Record<string, string>>): string[];
  setAsyncSupported(supported: boolean): void;
}

/** A servlet as it is deployed. */
export interface ServletRegistration extends Registration {
  /** Returns the patterns that belong to another servlet; if there are any, nothing changes. */
  addMapping(...urlPatterns: string[]): string[];
  getMappings(): string[];
  setLoadOnStartup(order: number): void;
  setMultipartConfig(config: MultipartConfigOptions): void;
  /** Returns the patterns that other constraints already govern, and that this leaves alone. */
  setServletSecurity(security: ServletSecurityOptions): string[];
}

/**
 * A filter as it is deployed. In both `add` methods, `null` dispatcher types mean the filter's default, and
 * `isMatchAfter` puts the mapping after the declared filters in place of before them.
 */
export interface FilterRegistration extends Registration {
  addMappingForUrlPatterns(
    dispatcherTypes: Iterable<DispatcherType> | null,
    isMatchAfter: boolean,
    ...urlPatterns: string[]
  ): void;
  addMappingForServletNames(
    dispatcherTypes: Iterable<DispatcherType> | null,
    isMatchAfter: boolean,
    ...servletNames: string[]
  ): void;
  getUrlPatternMappings(): string[];
  getServletNameMappings(): string[];
}
