import type { Problems } from '../support/problems';
import type { Deployment } from './deployment';

/** How a package such as `servletry/mvc` takes part in every deployment, once it is loaded. */
export interface Extension {
  /** Adds to the deployment and checks its own decorators, before the container validates the whole. */
  configure(deployment: Deployment, problems: Problems): void;
  /** Runs if the start fails anyway, to list the mistakes that would otherwise show only at the next attempt. */
  diagnose?(deployment: Deployment, problems: Problems): void;
}

const extensions = new Set<Extension>();

export function registerExtension(extension: Extension): void {
  extensions.add(extension);
}

export function registeredExtensions(): Extension[] {
  return [...extensions];
}
