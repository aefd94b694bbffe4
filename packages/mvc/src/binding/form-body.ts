import type { HttpServletRequest } from 'servletry';
import { HttpMessageNotReadableException } from '../http/exceptions';
import type { ParameterSite } from './binding';
import { unreadable } from './content';
import type { Texts } from './text-values';

/** The form of a PUT, PATCH or DELETE, which the container does not read. `null` if there is none to read. */
export function unreadForm(
  request: HttpServletRequest,
  { needs, services }: ParameterSite,
): Promise<URLSearchParams> | null {
  const type = request.getContentType();
  if (type === null || needs.has('body') || !/^(PUT|PATCH|DELETE)$/.test(request.getMethod())) return null;
  if (!/^application\/x-www-form-urlencoded/i.test(type)) return null;
  const limit = services.limits.parameters;
  return request.text().then((text) => {
    if (text.split('&', limit + 1).length <= limit) return new URLSearchParams(text);
    throw new HttpMessageNotReadableException(`The form has more fields than limits.parameters (${limit})`);
  }, unreadable);
}

export function fieldTexts(form: URLSearchParams, name: string): Texts {
  return form.has(name) ? form.getAll(name) : null;
}
