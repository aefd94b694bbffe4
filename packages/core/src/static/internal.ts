export { isHidden as isHiddenFile, TEMPLATE as TEMPLATE_FILE } from './default-servlet';
export { WebRoot } from './web-root';
export { DefaultServlet } from './default-servlet';
