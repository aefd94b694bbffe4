import type { HttpServletResponse } from '../api/response';

const DIRECTIVE = /(?:[^,"]|"[^"]*")+/g;
/** `private="field"` lets a shared cache keep all but that field. */
const FOR_SHARED_CACHES = /^(?:public|s-maxage|private)\s*(?:=|$)/i;
/** A CDN obeys these ahead of Cache-Control. */
const CDN_HEADERS = ['CDN-Cache-Control', 'Surrogate-Control'];

/** Bars shared caches from a response, and keeps what the application said about the browser's own. */
export function keepOutOfSharedCaches(response: HttpServletResponse): void {
  const directives = (response.getHeaders('Cache-Control').join(',').match(DIRECTIVE) ?? [])
    .map((directive) => directive.trim())
    .filter((directive) => directive !== '' && !FOR_SHARED_CACHES.test(directive));
  if (!directives.some((directive) => directive.toLowerCase() === 'no-store')) directives.unshift('private');
  response.setHeader('Cache-Control', directives.join(', '));
  for (const name of CDN_HEADERS) response.setHeader(name, null);
}
