import { basename, isAbsolute, relative, resolve, sep } from 'node:path';
import type * as ContentDisposition from 'content-disposition';
import { sendFile } from 'servletry';
import type { Handling } from '../dispatch/handler-call';
import { ResponseStatusException } from '../http/exceptions';
import type { FileResource } from '../http/file-resource';

export async function writeFile({ request, response }: Handling, file: FileResource): Promise<void> {
  const { downloadName, inline, root } = file.options;
  const path = root === undefined ? resolve(file.path) : within(resolve(root), file.path);
  if (downloadName !== undefined && !response.containsHeader('Content-Disposition')) {
    response.setHeader('Content-Disposition', dispositionFor(downloadName, inline ? 'inline' : 'attachment'));
  }
  // An upload is often stored under a name without an extension.
  const context = request.getServletContext();
  if (downloadName !== undefined && path !== null && response.getContentType() === null) {
    response.setContentType(context.getMimeType(basename(path)) ?? context.getMimeType(downloadName));
  }
  if (path === null || path.includes('\0') || !(await sendFile(request, response, path))) {
    throw new ResponseStatusException(404, 'The file does not exist');
  }
}

function within(root: string, name: string): string | null {
  const path = resolve(root, name.replace(/^[/\\]+/, ''));
  const steps = relative(root, path);
  return steps.split(sep)[0] === '..' || isAbsolute(steps) ? null : path;
}

function dispositionFor(name: string, type: string): string {
  const { create } = require('content-disposition') as typeof ContentDisposition;
  return create(
    Buffer.from(name)
      .toString()
      .replace(/[\p{Cc}/\\]/gu, '_'),
    { type },
  );
}
