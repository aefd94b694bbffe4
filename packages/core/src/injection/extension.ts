import type { Extension } from '../extension/extension';
import { checkInjection } from './check';
import { resolveProviders, type Provider } from './providers';

declare module '../deployment/deployment' {
  interface Deployment {
    providers: Provider[];
  }
}

export const INJECTION: Extension<{ providers?: readonly Provider[] }> = {
  prepare(deployment, options, problems) {
    deployment.providers = resolveProviders(options.providers, problems);
    for (const provider of deployment.providers)
      if ('useClass' in provider) deployment.otherClasses.push(provider.useClass);
  },
  readDescriptor: (merge) => (require('./env-entries') as typeof import('./env-entries')).mergeEnvEntries(merge),
  validate: checkInjection,
};
