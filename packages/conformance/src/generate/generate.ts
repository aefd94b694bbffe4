import type { Case } from '../parity/case';
import { dispatchApplication } from './dispatch';
import { mappingApplication } from './mapping';
import { Random } from './random';
import { responseApplication } from './response';
import { sessionApplication } from './session';

const KINDS = {
  response: responseApplication,
  dispatch: dispatchApplication,
  mapping: mappingApplication,
  session: sessionApplication,
};
const MIX = ['response', 'dispatch', 'response', 'dispatch', 'dispatch', 'mapping', 'dispatch', 'session'] as const;

/** Random cases, with no expected outcome yet. */
export function generateCases(seed: number, count: number): Case[] {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, index) => {
    const kind = random.pick(MIX);
    // Jetty adds an Expires header to every response that sets a cookie.
    return { name: `${kind} ${seed}-${index}`, ignoreHeaders: ['expires'], ...KINDS[kind](random) };
  });
}
