import type { Class } from '../api/types';
import type { Deployment, HandlerInfo, ServletAnnotations } from '../deployment/deployment';
import { checkServletDecorator, SERVLET_PLACES } from '../deployment/placement';
import type { Extension } from '../extension/extension';
import { methodSecurities, servletSecurities } from '../registry/decorators';
import { describeValue } from '../support/describe';
import { lazy } from '../support/memoize';
import { Problems } from '../support/problems';
import type { HandlerGuard } from './handler-guard';
import { resolveSecurity, resolveServletSecurity, type SecurityOptions, type SecuritySettings } from './settings';
import { validateSecurity } from './validation';

const unread = lazy(() => require('./unread-descriptor') as typeof import('./unread-descriptor'));
const guards = lazy(() => require('./handler-guard') as typeof import('./handler-guard'));

declare module '../deployment/deployment' {
  interface Deployment {
    security: SecuritySettings;
  }
  interface HandlerInfo {
    /** Set by validation. The extension must ask it before it runs the handler. */
    guard?: HandlerGuard | null;
  }
}

const DECORATOR = {
  name: '@ServletSecurity',
  classes: servletSecurities,
  members: methodSecurities,
  guards: true,
  remedy: `${SERVLET_PLACES} For one method of a servlet, use "httpMethodConstraints".`,
};

export const SECURITY: Extension<{ security?: SecurityOptions }> = {
  prepare(deployment, options, problems) {
    const { realm } = (deployment.security = resolveSecurity(options.security, problems));
    if (realm) deployment.otherClasses.push(realm.type);
    deployment.servletAnnotators.push(readDecorator);
  },
  readDescriptor: (merge) => (require('./descriptor') as typeof import('./descriptor')).mergeSecurity(merge),
  configure(deployment, problems) {
    if (deployment.webRoot !== null) unread().checkUnreadDescriptor(deployment, problems);
  },
  validate(deployment, problems) {
    for (const handler of deployment.handlers) handler.guard = guards().HandlerGuard.of(handler, deployment, problems);
    validateSecurity(deployment, problems);
  },
  review: (deployment, problems) => checkServletDecorator(DECORATOR, deployment, problems),
};

export function guardedHandler(handler: HandlerInfo, deployment: Deployment): HandlerInfo {
  const problems = new Problems();
  const guard = guards().HandlerGuard.of(handler, deployment, problems);
  problems.throwIfAny();
  return { ...handler, guard };
}

function readDecorator(type: Class, problems: Problems): Partial<ServletAnnotations> {
  const [owner, given] = [`@ServletSecurity on ${describeValue(type)}`, servletSecurities.inherited(type)];
  return given === undefined ? {} : { security: resolveServletSecurity(owner, given, problems) };
}
