import type { Program } from '../parity/case';
import type { Random } from './random';
import { attempt, headChange, PAUSE, type Application } from './statements';

const CONTENT_TYPES = ['text/html;charset=UTF-8', 'text/plain;charset=ISO-8859-1'];

/** One servlet that writes, flushes, resets and sets headers in any order. */
export function responseApplication(random: Random): Application {
  const output = random.pick([writerCall, streamCall]);
  const service = random.several(3, 10, () => statement(random, output)).join(' ');
  return { servlets: [{ name: 'a', urlPatterns: ['/a/*'], service }], requests: ['GET /app/a/b'] };
}

function statement(random: Random, output: (random: Random) => string): Program {
  if (random.chance(0.35)) return attempt(output(random));
  if (random.chance(0.4)) return headChange(random);
  return random.pick([
    `resp.setContentType("${random.pick(CONTENT_TYPES)}");`,
    'log(resp.getStatus(), resp.containsHeader("X-A"));',
    'log(resp.isCommitted());',
    attempt('resp.flushBuffer()'),
    attempt('resp.resetBuffer()'),
    attempt('resp.reset()'),
    attempt(random.pick(['resp.sendError(409)', 'resp.sendRedirect("next")'])),
    PAUSE,
  ]);
}

function writerCall(random: Random): string {
  const text = random.pick(['a', 'bc', '<p>', 'é']);
  return `resp.getWriter().${random.chance(0.75) ? `print("${text}")` : random.pick(['flush()', 'close()'])}`;
}

function streamCall(random: Random): string {
  const bytes = random.pick(['bytes("é")', 'binary(300)', 'binary(70000)']);
  return `resp.getOutputStream().${random.chance(0.8) ? `write(${bytes})` : random.pick(['flush()', 'close()'])}`;
}
