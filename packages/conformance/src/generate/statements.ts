import type { Case, Program } from '../parity/case';
import type { Random } from './random';

export type Application = Omit<Case, 'name'>;

/** Makes whatever follows it run after the call has returned to the container. */
export const PAUSE = 'await sleep(1);';

export function attempt(call: string): Program {
  return `attempt(() => ${call});`;
}

/** A change to the status or the headers. */
export function headChange(random: Random): Program {
  const header = `"${random.pick(['X-A', 'X-B'])}", "${random.integer(1, 9)}"`;
  return random.pick([
    `resp.setHeader(${header});`,
    `resp.addHeader(${header});`,
    `resp.setStatus(${random.pick([200, 201, 202, 404, 503])});`,
    `resp.addCookie(new Cookie("${random.pick(['c', 'd'])}", "${random.integer(1, 9)}"));`,
  ]);
}
