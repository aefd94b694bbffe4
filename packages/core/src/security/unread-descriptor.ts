import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Deployment } from '../deployment/deployment';
import type { Problems } from '../support/problems';

/** Tomcat reads WEB-INF/web.xml by itself, so a ported application may count on it. */
export function checkUnreadDescriptor(
  { webRoot, descriptorFile, security, servlets }: Deployment,
  problems: Problems,
): void {
  if (webRoot === null || descriptorFile !== null) return;
  const file = join(webRoot, 'WEB-INF', 'web.xml');
  let text: string;
  try {
    // Without its zero bytes, UTF-16 reads as ASCII.
    text = readFileSync(file, 'latin1').replaceAll('\0', '');
  } catch {
    return;
  }
  const remedy = 'Name it in the option "webXml", or remove it.';
  const hasConstraints = /<(\w+:)?security-constraint\b/.test(text.replace(/<!--.*?(-->|$)/gs, ''));
  const isGuarded = security.constraints.length > 0 || servlets.some((servlet) => servlet.security);
  if (hasConstraints && !isGuarded) {
    problems.add('UNAPPLIED_GUARD', `${file} has security constraints, but is not read.`, remedy);
  } else problems.warn(`${file} is not read. ${remedy}`);
}
