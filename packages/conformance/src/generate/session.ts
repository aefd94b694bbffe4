import type { Program } from '../parity/case';
import type { Random } from './random';
import { PAUSE, type Application } from './statements';

const NAMES = ['s0', 's1', 's2'];

/** Servlets that share one client's session, called in any order. */
export function sessionApplication(random: Random): Application {
  return {
    servlets: NAMES.map((name) => ({
      name,
      urlPatterns: [`/${name}`],
      service: random.several(1, 3, () => statement(random)).join(' '),
    })),
    requests: random.several(5, 5, () => `GET /app/${random.pick(NAMES)}`),
  };
}

function statement(random: Random): Program {
  const key = random.pick(['a', 'b']);
  return random.pick([
    `req.getSession().setAttribute("${key}", "${random.integer(1, 9)}");`,
    `req.getSession().removeAttribute("${key}");`,
    'req.getSession().invalidate();',
    `log(req.getSession().getAttribute("${key}"));`,
    'log(sorted(req.getSession().getAttributeNames()));',
    'log(req.getSession().isNew());',
    'log(req.getSession(false));',
    PAUSE,
  ]);
}
