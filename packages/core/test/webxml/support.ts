import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  HttpFilter,
  HttpServlet,
  type BootstrapOptions,
  type FilterChain,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import { failedStart, folderWith, serve } from '../support/serve';

/** Answers with its name and init parameters. */
export class EchoServlet extends HttpServlet {
  override service(_req: HttpServletRequest, resp: HttpServletResponse) {
    const params = this.getInitParameterNames().map((name) => ` ${name}=${this.getInitParameter(name)}`);
    resp.getWriter().print(this.getServletName() + params.sort().join(''));
  }
}

/** Adds its name to the header X-Trace. */
export class TraceFilter extends HttpFilter {
  override doFilter(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain) {
    resp.addHeader('X-Trace', this.getFilterName());
    return chain.doFilter(req, resp);
  }
}

export const FULL_DESCRIPTOR = readFileSync(join(__dirname, 'fixtures/web.xml'), 'utf8');

export const realm = {
  authenticate: (name: string, password: string) => (password === 'secret' ? { name, roles: [name] } : null),
};

/** An element with a child for each entry; an array repeats the child. */
export function tag(name: string, children: Record<string, unknown>, rest = ''): string {
  const inner = Object.entries(children).flatMap(([key, value]) =>
    [value].flat().map((one) => `<${key}>${one}</${key}>`),
  );
  return `<${name}>${inner.join('')}${rest}</${name}>`;
}

export const param = (name: string, value: string, kind = 'init-param') =>
  tag(kind, { 'param-name': name, 'param-value': value });
export const servletXml = (name: string, type = 'EchoServlet', rest = '') =>
  tag('servlet', { 'servlet-name': name, 'servlet-class': `com.example.${type}` }, rest);
export const mappingXml = (name: string, ...patterns: string[]) =>
  tag('servlet-mapping', { 'servlet-name': name, 'url-pattern': patterns });
export const filterXml = (name: string, type = 'TraceFilter', rest = '') =>
  tag('filter', { 'filter-name': name, 'filter-class': `com.example.${type}` }, rest);
export const filterMappingXml = (name: string, children: Record<string, unknown> = { 'url-pattern': '/*' }) =>
  tag('filter-mapping', { 'filter-name': name, ...children });

/** A descriptor whose first element is on line 2. */
export const webApp = (lines: string[], attributes = '') => `<web-app ${attributes}>\n${lines.join('\n')}\n</web-app>`;

type Descriptor = string[] | string | Uint8Array;

function optionsWith(descriptor: Descriptor, options: BootstrapOptions): BootstrapOptions {
  const folder = folderWith({ 'web.xml': Array.isArray(descriptor) ? webApp(descriptor) : descriptor });
  const components = [EchoServlet, TraceFilter, ...(options.components ?? [])];
  return { ...options, components, webXml: join(folder, 'web.xml') };
}

export const serveXml = (descriptor: Descriptor, options: BootstrapOptions = {}) =>
  serve(optionsWith(descriptor, options));

/** The message of a start that must fail. */
export const refusalOf = async (descriptor: Descriptor, options: BootstrapOptions = {}) =>
  (await failedStart(optionsWith(descriptor, options))).message;
