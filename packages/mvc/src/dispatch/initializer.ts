import {
  DeploymentError,
  Environment,
  type Class,
  type ServletContainerInitializer,
  type ServletContext,
} from 'servletry';
import {
  configurations,
  hostOf,
  registerComponent,
  registerExtension,
  servletInfo,
  type Deployment,
} from 'servletry/internal';
import type { AnyClass } from 'servletry/internal/support';
import { defaultMessageSource, MessageSource } from '../i18n/message-source';
import { isConfigurer } from './configurer-checks';
import { DispatcherServlet, isDispatcher } from './dispatcher-servlet';
import { DISPATCH_EXTENSION } from './extension';
import { enrol, type Vocabulary } from './vocabulary';

const SERVLET_NAME = 'dispatcherServlet';

registerExtension({
  ...DISPATCH_EXTENSION,
  prepare({ components, fallbackProviders }) {
    fallbackProviders.push({
      name: 'messageSource',
      provide: MessageSource,
      useFactory: defaultMessageSource,
      inject: [Environment],
    });
    for (const type of components)
      if (configurations.own(type).length > 0 && isConfigurer(type)) deployWithDispatcher(type);
  },
  preview(deployment) {
    if (deployment.initializers.some(({ type }) => type === DispatcherInitializer)) addDispatcher(deployment);
  },
});

/** An initializer, so that the application's own initializers can register a dispatcher first. */
class DispatcherInitializer implements ServletContainerInitializer {
  onStartup(_classes: Class[], context: ServletContext): void {
    addDispatcher(hostOf(context).deployment);
  }
}

function addDispatcher({ servlets }: Deployment): void {
  const declared = servlets.filter(isDispatcher);
  // Mistakes in controllers must show at start-up, and not on the first request.
  for (const servlet of declared) servlet.loadOnStartup = Math.max(0, servlet.loadOnStartup);
  if (declared.length > 0) return;
  const hasName = servlets.some(({ name }) => name === SERVLET_NAME);
  if (!hasName && !servlets.some(({ urlPatterns }) => urlPatterns.includes('/'))) {
    const info = servletInfo(SERVLET_NAME, DispatcherServlet, 'code');
    return void servlets.push({ ...info, urlPatterns: ['/'], loadOnStartup: 0, asyncSupported: true });
  }
  const taken = hasName ? `the name "${SERVLET_NAME}"` : 'the pattern "/"';
  const message = `Controllers need a DispatcherServlet, but another servlet has ${taken}.`;
  const remedy =
    "Change that servlet, or map the controllers yourself: @WebServlet('/api/*') class Api extends DispatcherServlet {}";
  throw new DeploymentError([{ code: 'DUPLICATE_MAPPING', message, remedy }]);
}

/** Makes a class a component that brings a `DispatcherServlet` with it. */
export function deployWithDispatcher(type: unknown, vocabulary?: Vocabulary): void {
  registerComponent(type as AnyClass, DispatcherInitializer);
  if (vocabulary) enrol(type as AnyClass, vocabulary);
}
