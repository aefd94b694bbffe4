import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { PageReport } from 'servletry/jsp/internal';
import { CommandError } from '../errors';

/** Pages that are not part of an application yet. Of their web.xml, only what concerns pages counts. */
export async function checkFolder(webRoot: string): Promise<PageReport> {
  if (!statSync(webRoot, { throwIfNoEntry: false })?.isDirectory())
    throw new CommandError(`There is no folder ${webRoot}.`);
  const { previewPages } = require('servletry/internal') as typeof import('servletry/internal');
  const { checkPages } = require('servletry/jsp/internal') as typeof import('servletry/jsp/internal');
  const webXml = join(webRoot, 'WEB-INF', 'web.xml');
  return checkPages(await previewPages(webRoot, statSync(webXml, { throwIfNoEntry: false }) && webXml), true);
}
