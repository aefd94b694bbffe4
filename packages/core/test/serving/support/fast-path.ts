import type { HttpServletRequest } from 'servletry';
import { requireScope } from 'servletry/internal';

/** Which parser has read a request. Nothing in the public API tells, which is as it should be. */
export function parserOf(req: HttpServletRequest) {
  return (requireScope(req) as any).exchange.constructor.name === 'FastExchange' ? 'fast' : 'node';
}

export const withoutDates = (answers: string) => answers.replace(/^Date: \w{3}, .* GMT\r$/gm, 'Date: now\r');

/** Lets a server in this process read what was just written, so that the next write arrives apart from it. */
export async function letArrive() {
  for (let turn = 0; turn < 3; turn++) await new Promise(setImmediate);
}
