import { DeploymentError, type Class, type ServletContainerInitializer, type ServletContext } from 'servletry';
import { deploymentOf, registerComponent, registerExtension } from 'servletry/internal';
import { lineageOf, type AnyClass } from 'servletry/internal/support';
import { DispatcherServlet } from './dispatcher-servlet';
import { DISPATCH_EXTENSION } from './extension';
import { enrol, type Vocabulary } from './vocabulary';

const SERVLET_NAME = 'dispatcherServlet';

registerExtension(DISPATCH_EXTENSION);

export class DispatcherInitializer implements ServletContainerInitializer {
  onStartup(_classes: Class[], context: ServletContext): void {
    const declared = deploymentOf(context).servlets.filter(({ type }) => lineageOf(type).includes(DispatcherServlet));
    // Mistakes in controllers must show at start-up, and not on the first request.
    for (const servlet of declared) servlet.loadOnStartup = Math.max(0, servlet.loadOnStartup);
    if (declared.length > 0) return;
    const registration = context.addServlet(SERVLET_NAME, DispatcherServlet);
    registration?.setLoadOnStartup(0);
    registration?.setAsyncSupported(true);
    if (registration?.addMapping('/').length === 0) return;
    const taken = registration ? 'the pattern "/"' : `the name "${SERVLET_NAME}"`;
    const message = `Controllers need a DispatcherServlet, but another servlet has ${taken}.`;
    const remedy =
      "Change that servlet, or map the controllers yourself: @WebServlet('/api/*') class Api extends DispatcherServlet {}";
    throw new DeploymentError([{ code: 'DUPLICATE_MAPPING', message, remedy }]);
  }
}

/** Makes a class a component that brings a `DispatcherServlet` with it. */
export function deployWithDispatcher(type: unknown, vocabulary?: Vocabulary): void {
  registerComponent(type as AnyClass, DispatcherInitializer);
  if (vocabulary) enrol(type as AnyClass, vocabulary);
}
