import type { Servlet } from '../api/servlet';
import { servletInfo, type Deployment } from '../deployment/deployment';
import { BUILT_IN_SERVLETS } from '../deployment/from-components';
import { DefaultServlet } from '../static/default-servlet';
import type { WebRoot } from '../static/web-root';
import { ViewServlet } from '../views/view-servlet';

/** Deploys the servlets for files and views, unless the application has its own under their names. */
export function addBuiltInServlets(deployment: Deployment, webRoot: WebRoot): void {
  const builtIn: [string, Servlet][] = [
    [BUILT_IN_SERVLETS.files, new DefaultServlet(webRoot, deployment.staticFiles)],
    [BUILT_IN_SERVLETS.views, new ViewServlet(webRoot, deployment.development)],
  ];
  for (const [name, servlet] of builtIn) {
    const info = { ...servletInfo(name, servlet, 'container'), asyncSupported: true };
    const declared = deployment.servlets.find((other) => other.name === name);
    if (!declared) deployment.servlets.push(info);
    // A descriptor may add mappings to a built-in servlet.
    else if (declared.source === 'container') Object.assign(declared, { type: info.type, instance: servlet });
  }
}
