import { IllegalStateException, LimitExceededException, type HttpServletRequest } from 'servletry';
import { essenceOf } from 'servletry/internal/http';

/** A parameter from the query or from a form of either kind. An upload is parsed only if the query lacks it. */
export function formField(request: HttpServletRequest, name: string): string | null | Promise<string | null> {
  if (essenceOf(request.getContentType()) !== 'multipart/form-data') return request.getParameter(name);
  return new URLSearchParams(request.getQueryString() ?? '').get(name) ?? multipartField(request, name);
}

async function multipartField(request: HttpServletRequest, name: string): Promise<string | null> {
  try {
    await request.getParts();
  } catch (error) {
    const takesNoUploads = error instanceof IllegalStateException && !(error instanceof LimitExceededException);
    if (takesNoUploads) return null;
    throw error;
  }
  return request.getParameter(name);
}
