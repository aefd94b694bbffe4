import { storeConfig } from '../api/configured';
import type { Filter, FilterConfig } from '../api/filter';
import { DeploymentError } from '../errors/deployment-error';
import { hostOf } from '../extension/host';

/** Spring's filter of this name, for web.xml. It runs the bean that has the filter's name, or that `targetBeanName` names. */
export class DelegatingFilterProxy implements Filter {
  private target!: Filter;
  private managesTarget = false;

  async init(config: FilterConfig): Promise<void> {
    const name = config.getInitParameter('targetBeanName') ?? config.getFilterName();
    const target = hostOf(config.getServletContext()).find(name) as Filter | undefined;
    if (typeof target?.doFilter !== 'function') {
      const message = `The filter ${config.getFilterName()} delegates to the bean "${name}", but no filter has that name.`;
      const remedy = `Write it as a @Component('${name}') or a @Bean. For Spring Security, use constraints and the option "security".`;
      throw new DeploymentError([{ code: 'UNAPPLIED_GUARD', message, remedy }]);
    }
    this.target = target;
    this.managesTarget = config.getInitParameter('targetFilterLifecycle') === 'true';
    storeConfig(target, config);
    if (this.managesTarget) await target.init?.(config);
  }

  doFilter(...args: Parameters<Filter['doFilter']>): void | Promise<void> {
    return this.target.doFilter(...args);
  }

  destroy(): void | Promise<void> {
    if (this.managesTarget) return this.target.destroy?.();
  }
}
