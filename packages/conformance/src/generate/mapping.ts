import type { Random } from './random';
import type { Application } from './statements';

/** Few and alike, so that patterns and paths often meet. */
const SEGMENTS = ['a', 'b', 'ab', 'a.do', 'b.x'];

/** Servlets and filters on patterns of every kind, and paths that nearly match them. */
export function mappingApplication(random: Random): Application {
  const patterns = new Set(random.several(2, 5, () => pattern(random)));
  return {
    servlets: [...patterns].map((urlPattern, index) => ({
      name: `s${index}`,
      urlPatterns: [urlPattern],
      service: `log("s${index}", req.getServletPath(), req.getPathInfo());`,
    })),
    filters: random.several(1, 3, (index) => ({
      name: `f${index}`,
      urlPatterns: [pattern(random)],
      doFilter: `log("f${index}"); await chain.doFilter(req, resp);`,
    })),
    requests: random.several(5, 5, () => `GET /app${path(random)}${random.pick(['', '', '/', ';v=1', '?q=a.do'])}`),
  };
}

function path(random: Random): string {
  return random.several(1, 3, () => `/${random.pick(SEGMENTS)}`).join('');
}

function pattern(random: Random): string {
  return random.pick([
    path(random),
    `${path(random)}/*`,
    `/${random.pick(SEGMENTS)}/*`,
    random.pick(['*.do', '*.x']),
    random.pick(['/', '/*']),
  ]);
}
