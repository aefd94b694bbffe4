import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { dispatchPath } from '../http/paths';
import {
  aBoolean,
  aClass,
  aList,
  aName,
  anInteger,
  anObject,
  aString,
  check,
  checkOptions,
  isRecord,
  listOf,
  oneOrMore,
  type Checks,
} from '../support/option-checks';
import type { Problems } from '../support/problems';
import { resolveInitParams, someInitParams } from './component-options';
import type { Deployment, ErrorPage } from './deployment';
import { resolveLimits } from './limits';
import type { BootstrapOptions } from './options';
import { resolveProviders } from './providers';
import { resolveSecurity } from './security-settings';
import { SERVER_CHECKS } from './server-settings';
import { resolveSession } from './session-settings';
import { resolveStaticFiles } from './static-settings';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error'];

export const OPTION_CHECKS: Checks<BootstrapOptions> = {
  components: aList,
  scan: oneOrMore(aName),
  contextPath: aString,
  forwardedPrefix: aBoolean,
  allowEncodedSlashes: aBoolean,
  initParams: someInitParams,
  webRoot: aName,
  welcomeFiles: listOf(aName),
  staticFiles: anObject,
  errorPages: aList,
  filters: aList,
  webXml: aName,
  providers: aList,
  session: anObject,
  security: anObject,
  bufferSize: anInteger(0),
  logger: check(
    `false, or a logger with the methods ${LOG_LEVELS.join(', ')}`,
    (value) => value === false || (isRecord(value) && LOG_LEVELS.every((level) => typeof value[level] === 'function')),
  ),
  development: aBoolean,
  limits: anObject,
  ...SERVER_CHECKS,
};

const ERROR_PAGE_CHECKS: Checks<ErrorPage> = { status: anInteger(200, 999), exception: aClass, location: aString };

/** A deployment with the settings of checked options, and no components yet. */
export function deploymentFromOptions(options: BootstrapOptions, problems: Problems): Deployment {
  if (options.forwardedPrefix && !options.trustProxy) {
    problems.warn('The option "forwardedPrefix" has no effect without "trustProxy".');
  }
  if (options.staticFiles?.precompressed && options.webRoot === undefined) {
    problems.warn('The option "precompressed" of staticFiles has no effect without "webRoot".');
  }
  return {
    contextPath: resolveContextPath(options.contextPath ?? '', problems),
    forwardedPrefix: options.forwardedPrefix ?? false,
    allowEncodedSlashes: options.allowEncodedSlashes ?? false,
    displayName: null,
    descriptorVersion: null,
    initParams: resolveInitParams('the application', options.initParams, problems),
    webRoot: options.webRoot === undefined ? null : resolveFolder('webRoot', options.webRoot, problems),
    welcomeFiles: [...(options.welcomeFiles ?? ['index.html'])],
    staticFiles: resolveStaticFiles(options.staticFiles, problems),
    mimeTypes: new Map(),
    requestCharset: 'UTF-8',
    responseCharset: 'UTF-8',
    localeCharsets: new Map(),
    bufferSize: options.bufferSize ?? 8192,
    development: options.development ?? process.env.NODE_ENV === 'development',
    limits: resolveLimits(options.limits, problems),
    components: [],
    scanned: [],
    handlers: [],
    initializers: [],
    listeners: [],
    filters: [],
    servlets: [],
    filterMappings: [],
    errorPages: (options.errorPages ?? []).map((page, index) =>
      resolveErrorPage(`errorPages[${index}]`, page, problems),
    ),
    providers: resolveProviders(options.providers, problems),
    session: resolveSession(options.session, problems),
    security: resolveSecurity(options.security, problems),
  };
}

/** The absolute path of a folder that must exist. */
export function resolveFolder(option: string, path: string, problems: Problems): string | null {
  const folder = resolve(path);
  try {
    if (statSync(folder).isDirectory()) return folder;
  } catch {
    // Reported below, like a file in the folder's place.
  }
  const remedy = 'Correct the path; a relative one starts at the working directory.';
  problems.add('MISSING_FOLDER', `The option "${option}" names ${folder}, which is not a folder.`, remedy);
  return null;
}

function resolveContextPath(path: string, problems: Problems): string {
  if (path === '' || path === '/') return '';
  if (!path.endsWith('/') && !/[?#]/.test(path) && dispatchPath(path) === path) return path;
  const remedy = 'Write it unescaped, with a slash at the start and none at the end, such as "/shop".';
  problems.add('INVALID_OPTION', `The option "contextPath" is ${JSON.stringify(path)}.`, remedy);
  return '';
}

function resolveErrorPage(owner: string, given: unknown, problems: Problems): ErrorPage {
  return { location: '', ...checkOptions<ErrorPage>(owner, given, ERROR_PAGE_CHECKS, problems) };
}
