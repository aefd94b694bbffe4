import { JSP_SERVLET, servletInfo, type Deployment } from '../../deployment/deployment';
import { patternKind } from '../../deployment/url-pattern';
import type { Extension } from '../../extension/extension';
import { lazy } from '../../support/memoize';
import type { Problems } from '../../support/problems';
import { PageFiles } from './page-files';
import { resolveJsp, type JspOptions, type JspSettings } from './settings';

const pages = lazy(() => require('./jsp-servlet') as typeof import('./jsp-servlet'));

declare module '../../deployment/deployment' {
  interface Deployment {
    jsp: JspSettings;
  }
}

export const JSP: Extension<{ jsp?: JspOptions }> = {
  prepare(deployment, options, problems) {
    const files = new PageFiles(deployment.webRoot, deployment.development);
    deployment.jsp = resolveJsp(options.jsp, files, problems);
    deployment.builtInServlets.push({
      name: JSP_SERVLET,
      viewExtensions: ['jsp', 'jspf'],
      hasView: (path) => files.has(path),
      create({ jsp }, file) {
        if (file !== undefined) jsp.servletFiles.push(file);
        return new (pages().JspServlet)(files, file);
      },
    });
    if (options.jsp && deployment.webRoot === null) problems.warn('The option "jsp" has no effect without "webRoot".');
    const paths = files.paths();
    const hasPages = paths.some((path) => path.endsWith('.jsp'));
    // Without pages, a .tag file belongs to something else, such as a script for the browser.
    deployment.sourceExtensions.push('jsp', 'jspf', 'jspx', ...(hasPages ? ['tag', 'tagx'] : []));
    const document = paths.find((path) => /\.(jsp|tag)x$/.test(path));
    if (document)
      problems.warn(`JSP documents in XML, such as ${document}, are not run. Write them in the standard syntax.`);
  },
  readDescriptor(merge) {
    (require('./descriptor') as typeof import('./descriptor')).readJspConfig(merge);
  },
  configure(deployment) {
    mapOtherFiles(deployment);
    const { jsp, development, servlets, builtInServlets } = deployment;
    const isNeeded = development || jsp.files.paths().length > 0 || servlets.some(({ name }) => name === JSP_SERVLET);
    if (!isNeeded) deployment.builtInServlets = builtInServlets.filter(({ name }) => name !== JSP_SERVLET);
  },
  review: warnOfMissingPages,
};

/** A property group for `*.html` makes those files pages, as a servlet mapping to `jsp` does. */
function mapOtherFiles(deployment: Deployment): void {
  const { jsp, servlets, sourceExtensions } = deployment;
  const implied = jsp.groups
    .flatMap(({ patterns }) => patterns)
    .filter((pattern) => /^(EXTENSION|EXACT)$/.test(patternKind(pattern)) && !/\.(jsp[fx]?|tagx?)$/.test(pattern))
    .filter((pattern) => !servlets.some(({ urlPatterns }) => urlPatterns.includes(pattern)));
  if (implied.length > 0 && !servlets.some(({ name }) => name === JSP_SERVLET))
    servlets.push(servletInfo(JSP_SERVLET, pages().JspServlet, 'container'));
  const patterns =
    servlets.find(({ name, source }) => name === JSP_SERVLET && source === 'container')?.urlPatterns ?? [];
  patterns.push(...new Set(implied));
  sourceExtensions.push(...patterns.flatMap((pattern) => /^\*\.(\w+)$/.exec(pattern)?.[1] ?? []));
}

function warnOfMissingPages({ jsp, errorPages, servlets }: Deployment, problems: Problems): void {
  const isServed = (path: string): boolean =>
    servlets.some(
      ({ source, urlPatterns }) =>
        source !== 'container' && (urlPatterns.includes(path) || urlPatterns.includes('*.jsp')),
    );
  const shown = errorPages
    .map(({ location }) => location.split('?')[0]!)
    .filter((path) => path.endsWith('.jsp') && !isServed(path));
  for (const path of [...jsp.servletFiles, ...shown])
    if (!jsp.files.has(path)) problems.warn(`The page ${path} is not in webRoot.`);
}
