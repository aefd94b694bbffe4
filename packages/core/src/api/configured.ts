import { IllegalStateException } from '../errors/exceptions';
import type { ServletContext } from './context';

/** What the configurations of servlets and filters have in common. */
export interface ComponentConfig {
  getServletContext(): ServletContext;
  getInitParameter(name: string): string | null;
  getInitParameterNames(): string[];
}

const configs = new WeakMap<object, ComponentConfig>();

/** The container calls this before `init`, so that no override needs `super.init`. */
export function storeConfig(component: object, config: ComponentConfig): void {
  configs.set(component, config);
}

export function storedConfig<C extends ComponentConfig>(component: object): C {
  const config = configs.get(component);
  if (config) return config as C;
  throw new IllegalStateException(
    `${component.constructor.name} has no configuration yet: read it in init(), not in a constructor or field`,
  );
}

/** The base of `GenericServlet` and `GenericFilter`. */
export abstract class Configured<C extends ComponentConfig> implements ComponentConfig {
  /** Runs once before the first request. The configuration is already stored, so `super.init` is optional. */
  init(config?: C): void | Promise<void> {
    if (config) storeConfig(this, config);
  }

  /** Runs once, when the component is taken out of service. */
  destroy(): void | Promise<void> {}

  getServletContext(): ServletContext {
    return storedConfig(this).getServletContext();
  }

  getInitParameter(name: string): string | null {
    return storedConfig(this).getInitParameter(name);
  }

  getInitParameterNames(): string[] {
    return storedConfig(this).getInitParameterNames();
  }
}
