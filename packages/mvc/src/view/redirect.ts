import { types } from 'node:util';
import { IllegalArgumentException } from 'servletry';
import { toList } from 'servletry/internal/support';
import type { Handling } from '../dispatch/handler-call';
import { saveFlash } from './flash';

/** Answers a `redirect:` view. The model stays out of the URL: only redirect attributes go in. */
export function redirect(target: string, status: number | null, handling: Handling): void {
  const { request, response, redirectAttributes } = handling;
  const unused = new Map(redirectAttributes?.asMap());
  const expanded = target.replace(/\{([^{}/]+)\}/g, (_, name: string) => {
    const value = redirectAttributes?.getAttribute(name) ?? handling.getPathVariables().get(name);
    if (value == null) throw new IllegalArgumentException(`Nothing gives {${name}} a value in redirect:${target}`);
    unused.delete(name);
    return encode(value);
  });
  const query = [...unused].flatMap(([name, values]) =>
    toList(values ?? []).map((value) => `${encode(name)}=${encode(value)}`),
  );
  const [, url = '', fragment = ''] = /^([^#]*)(.*)$/s.exec(expanded)!;
  const contextPath = /^\/(?!\/)/.test(target) ? request.getContextPath() : '';
  // An empty variable must not turn /{a}/{b} into //b, which names another host.
  const base = contextPath + (target.startsWith('//') ? url : url.replace(/^\/+/, '/'));
  const location = base + (query.length === 0 ? '' : url.includes('?') ? '&' : '?') + query.join('&') + fragment;
  const flash = redirectAttributes?.getFlashAttributes();
  if (flash?.size) saveFlash(request, location, flash);
  response.sendRedirect(location, status ?? 302);
}

function encode(value: unknown): string {
  const text = types.isDate(value) ? value.toISOString() : String(value);
  // The round trip replaces lone surrogates, on which encodeURIComponent would throw.
  return encodeURIComponent(Buffer.from(text).toString());
}
