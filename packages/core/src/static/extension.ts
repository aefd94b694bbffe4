import { FILE_SERVLET, type BuiltInServlet } from '../deployment/deployment';
import type { Extension } from '../extension/extension';
import { DefaultServlet } from './default-servlet';
import { resolveStaticFiles, type StaticFileOptions, type StaticFileSettings } from './settings';
import { WebRoot } from './web-root';

declare module '../deployment/deployment' {
  interface Deployment {
    staticFiles: StaticFileSettings;
  }
}

const SERVLET: BuiltInServlet = { name: FILE_SERVLET, create: (deployment) => new DefaultServlet(deployment) };

export const STATIC_FILES: Extension<{ staticFiles?: StaticFileOptions; webRoot?: string }> = {
  prepare(deployment, options, problems) {
    deployment.builtInServlets.push(SERVLET);
    deployment.staticFiles = resolveStaticFiles(options.staticFiles, problems);
    if (deployment.staticFiles.precompressed && options.webRoot === undefined) {
      problems.warn('The option "precompressed" of staticFiles has no effect without "webRoot".');
    }
  },
  review({ staticFiles: { fallback }, servlets, webRoot }, problems) {
    if (fallback === null || servlets.some(({ urlPatterns }) => urlPatterns.includes(fallback))) return;
    if (!new WebRoot(webRoot).isFile(fallback))
      problems.warn(`The page ${fallback}, which staticFiles.fallback names, is not in webRoot.`);
  },
};
