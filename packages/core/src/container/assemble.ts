import { HTTP1_METHODS } from '../adapter/methods';
import type { Logger } from '../api/logger';
import type { Deployment } from '../deployment/deployment';
import { registeredExtensions } from '../deployment/extension';
import {
  addInitializers,
  addListeners,
  addServlets,
  checkComponents,
  checkDecorated,
} from '../deployment/from-components';
import { addFilters } from '../deployment/from-filters';
import { deploymentFromOptions, OPTION_CHECKS } from '../deployment/from-options';
import type { BootstrapOptions } from '../deployment/options';
import { scan } from '../deployment/scan';
import { resolveServer, type ServerSettings } from '../deployment/server-settings';
import { checkUnnamedDescriptor, warnIfEmpty } from '../deployment/slips';
import { registeredComponents } from '../registry/registry';
import { describeValue } from '../support/describe';
import { checkOptions, suggest, toList } from '../support/option-checks';
import { Problems } from '../support/problems';
import { checkDeployment } from './check-deployment';

/** An application that is described and checked, but not started. */
export interface Assembly {
  readonly deployment: Deployment;
  readonly server: ServerSettings;
  /** The `logger` option. */
  readonly logger: Logger | false | undefined;
  readonly warnings: readonly string[];
}

/**
 * Merges options, decorators and web.xml into one deployment. No component is made.
 * @throws DeploymentError with every mistake that it finds
 */
export async function assemble(given: BootstrapOptions): Promise<Assembly> {
  const problems = new Problems();
  const options = checkOptions<BootstrapOptions>('bootstrap', given, OPTION_CHECKS, problems);
  const server = resolveServer(options, problems);
  const deployment = deploymentFromOptions(options, problems);

  const scanned = await scan(toList(options.scan), problems);
  const listed = options.components ? checkComponents(options.components, problems) : registeredComponents();
  deployment.components = [...new Set([...listed, ...scanned.components])];
  deployment.scanned = [...new Set(scanned.exports.map(({ type }) => type))];
  addInitializers(deployment, problems);
  addListeners(deployment, problems);
  addFilters(deployment, options.filters ?? [], problems);
  addServlets(deployment, problems);

  if (options.webXml === undefined) {
    checkDecorated(listed, problems);
    checkUnnamedDescriptor(deployment, problems);
    if (!options.components || options.scan) warnIfEmpty(deployment, problems);
  } else {
    const { applyDescriptor } = require('../webxml/apply-descriptor') as typeof import('../webxml/apply-descriptor');
    applyDescriptor(deployment, { file: options.webXml, options, exports: scanned.exports }, problems);
  }
  for (const extension of registeredExtensions()) extension.configure(deployment, problems);
  checkHandlerMethods(deployment, server, problems);
  checkDeployment(deployment, problems, false);
  problems.throwIfAny();
  return { deployment, server, logger: options.logger, warnings: problems.warnings };
}

function checkHandlerMethods({ handlers }: Deployment, { http2 }: ServerSettings, problems: Problems): void {
  for (const { type, key, methods } of handlers) {
    for (const method of methods.filter((name) => !HTTP1_METHODS.includes(name))) {
      const message = `${describeValue(type)}.${String(key)} maps the method ${method}, which Node cannot receive over HTTP/1.1.`;
      if (http2) problems.warn(message);
      else problems.add('INVALID_HANDLER', message, suggest(method, HTTP1_METHODS));
    }
  }
}
