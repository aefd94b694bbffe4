import type { DispatcherType } from 'servletry';
import type { FilterSpec, Program, ServletSpec } from '../parity/case';
import type { Random } from './random';
import { headChange, PAUSE, type Application } from './statements';

/** A servlet dispatches only to later ones, so that no program loops. */
const TARGETS = [
  { name: 's0', pattern: '/s0/*', path: '/s0/x' },
  { name: 's1', pattern: '/s1', path: '/s1' },
  { name: 's2', pattern: '*.s2', path: '/dir/y.s2' },
  { name: 's3', pattern: '/s3/*', path: '/s3' },
];
const DISPATCHER_TYPES: DispatcherType[] = ['REQUEST', 'FORWARD', 'INCLUDE', 'ERROR'];
const WRAPPED_RESPONSE = 'new HttpServletResponseWrapper(resp)';
const ERROR_SERVLET: ServletSpec = {
  name: 'e',
  urlPatterns: ['/e'],
  service: 'log("e", req.getAttribute("jakarta.servlet.error.status_code")); resp.getWriter().print("e");',
};

/** Servlets that forward, include and fail, behind filters that wrap. */
export function dispatchApplication(random: Random): Application {
  const servlets = TARGETS.map(({ name, pattern }, index) => ({
    name,
    urlPatterns: [pattern],
    service: [
      `log("${name}");`,
      ...random.several(0, 3, () => statement(random, index)),
      ...handOver(random, index),
      ...random.several(0, 1, () => statement(random, index)),
    ].join(' '),
  }));
  return {
    servlets: [...servlets, ERROR_SERVLET],
    filters: random.several(0, 3, (index) => filter(random, `f${index}`)),
    errorPages: random.chance(0.5) ? [{ location: '/e' }] : [],
    requests: [`GET /app/s0/x${random.pick(['', '?k=0'])}`],
  };
}

function statement(random: Random, index: number): Program {
  return random.pick([
    headChange(random),
    headChange(random),
    `resp.getWriter().print("${index}");`,
    'log(req.getParameterValues("k"), req.getParameter("j"));',
    'paths(req);',
    `origin(req, "${random.pick(['forward', 'include'])}");`,
    PAUSE,
  ]);
}

function handOver(random: Random, index: number): Program[] {
  if (random.chance(0.15)) {
    return [random.pick(['resp.sendError(409);', 'resp.sendRedirect("/next");', 'raise(new IOException("no"));'])];
  }
  const later = TARGETS.slice(index + 1);
  if (later.length === 0 || random.chance(0.1)) return [];
  const { name, path } = random.pick(later);
  const query = random.pick(['', `?k=${index + 1}`, `?j=${index + 1}`]);
  const dispatcher = random.chance(0.25)
    ? `ctx.getNamedDispatcher("${name}")`
    : `req.getRequestDispatcher("${path}${query}")`;
  const exchange = random.pick(['req, resp', `new HttpServletRequestWrapper(req), ${WRAPPED_RESPONSE}`]);
  return [`await ${dispatcher}.${random.pick(['forward', 'include'])}(${exchange});`];
}

function filter(random: Random, name: string): FilterSpec {
  const target = random.pick(TARGETS);
  const request = random.chance(0.25) ? 'new Overridden(req, "j", "w")' : 'req';
  const response = random.chance(0.4) ? WRAPPED_RESPONSE : 'resp';
  return {
    name,
    ...random.pick([{ urlPatterns: ['/*'] }, { urlPatterns: [target.pattern] }, { servletNames: [target.name] }]),
    dispatcherTypes: [...new Set(random.several(1, 3, () => random.pick(DISPATCHER_TYPES)))],
    doFilter: [
      `log("${name}", req.getDispatcherType());`,
      `await chain.doFilter(${request}, ${response});`,
      ...random.several(0, 1, () => headChange(random)),
    ].join(' '),
  };
}
