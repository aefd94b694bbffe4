import {
  SERVLET_METHODS,
  type Case,
  type FilterSpec,
  type ListenerSpec,
  type Program,
  type ServletSpec,
} from '../parity/case';

const THROWS = 'throws ServletException, IOException';

/** A case as one Java class. java/Host.java finds the nested classes by their letter and index. */
export function caseSource({ servlets = [], filters = [], listeners = [] }: Case, className: string): string {
  const classes = [...servlets.map(servletSource), ...filters.map(filterSource), ...listeners.map(listenerSource)];
  return `import jakarta.servlet.*; import jakarta.servlet.http.*; import java.io.*;
    public class ${className} extends Kit { ${classes.join('\n')} }`;
}

function toJava(program: Program = ''): string {
  return program
    .replace(/\b(await|async) /g, '')
    .replaceAll('=>', '->')
    .replace(/\b(log|sorted)\(/g, 'Kit.$1(');
}

function servletSource(spec: ServletSpec, index: number): string {
  const scope = 'var config = getServletConfig(); var ctx = getServletContext();';
  const methods = SERVLET_METHODS.filter((name) => name in spec).map(
    (name) => `protected void ${name}(HttpServletRequest req, HttpServletResponse resp) ${THROWS} {
      ${scope} ${toJava(spec[name])} }`,
  );
  if (spec.lastModified) {
    methods.push(`protected long getLastModified(HttpServletRequest req) { return ${spec.lastModified}L; }`);
  }
  return `public static class S${index} extends HttpServlet { ${methods.join('\n')}
    public void init() throws ServletException { ${scope} ${toJava(spec.init)} }
    public void destroy() { ${toJava(spec.destroy)} } }`;
}

function filterSource(spec: FilterSpec, index: number): string {
  return `public static class F${index} implements Filter {
    FilterConfig config; ServletContext ctx;
    public void init(FilterConfig c) throws ServletException {
      config = c; ctx = c.getServletContext(); ${toJava(spec.init)} }
    public void doFilter(ServletRequest q, ServletResponse r, FilterChain chain) ${THROWS} {
      var req = (HttpServletRequest) q; var resp = (HttpServletResponse) r; ${toJava(spec.doFilter)} }
    public void destroy() { ${toJava(spec.destroy)} } }`;
}

function listenerSource(spec: ListenerSpec, index: number): string {
  const words = [spec.name, ...spec.logs].map((word) => JSON.stringify(word));
  return `public static class L${index} extends Kit.Observer {
    public L${index}() { super(${words.join(', ')}); }
    protected void started(ServletContext ctx) { ${toJava(spec.contextInitialized)} } }`;
}
