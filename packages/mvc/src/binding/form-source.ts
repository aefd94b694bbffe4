import { IllegalStateException } from 'servletry';
import { andThen, type MaybePromise } from 'servletry/internal/support';
import type { HandlerCall } from '../dispatch/handler-call';
import { HttpMediaTypeNotSupportedException } from '../http/exceptions';
import type { ParameterSite } from './binding';
import { unreadForm } from './form-body';
import { formTree, type FormNode } from './form-tree';
import { MultipartFile } from './multipart-file';
import { isMultipart, partsOf } from './parts';

/** All that a request offers a form object. Parameters beat the fields of a PUT's body, which beat path variables. */
export function formOf(call: HandlerCall, site: ParameterSite, withFiles: boolean): MaybePromise<FormNode> {
  const { request } = call;
  const treeOf = (fields: Iterable<[string, string]>, files: readonly MultipartFile[]): FormNode => {
    const variables = [...call.getPathVariables()].map(([name, value]): [string, string[]] => [name, [value]]);
    const parameters = new Map([...variables, ...grouped(fields), ...request.getParameterMap()]);
    return formTree(parameters, files, site.services.limits);
  };
  if (!isMultipart(request) || site.needs.has('body')) {
    return andThen(unreadForm(request, site), (fields) => treeOf(fields ?? [], []));
  }
  return partsOf(request).then(
    (parts) => {
      const files = withFiles ? parts.filter((part) => part.getSubmittedFileName() !== null) : [];
      return treeOf(
        [],
        files.map((part) => new MultipartFile(part)),
      );
    },
    (error: unknown) => {
      // The handler takes no uploads, and would otherwise run on a form that has lost all its fields.
      if (!(error instanceof IllegalStateException)) throw error;
      throw new HttpMediaTypeNotSupportedException(request.getContentType(), ['application/x-www-form-urlencoded']);
    },
  );
}

function grouped(fields: Iterable<[string, string]>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const [name, value] of fields) {
    if (groups.has(name)) groups.get(name)!.push(value);
    else groups.set(name, [value]);
  }
  return groups;
}
