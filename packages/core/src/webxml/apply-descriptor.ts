import { resolve } from 'node:path';
import type { WebListenerOptions } from '../api/listeners';
import { LISTENER_CHECKS } from '../deployment/component-options';
import {
  componentInfo,
  type ComponentInfo,
  type Deployment,
  type ListenerInfo,
  type Source,
} from '../deployment/deployment';
import type { BootstrapOptions } from '../deployment/options';
import type { ExportedClass } from '../deployment/scan';
import { webListeners } from '../registry/decorators';
import { describeValue } from '../support/describe';
import { checkOptions, toList } from '../support/option-checks';
import type { Problems } from '../support/problems';
import { ClassFinder } from './class-finder';
import { mergeEnvEntries } from './env-entries';
import { mergeErrorPages } from './error-pages';
import { mergeFilters } from './filters';
import type { Merge } from './merging';
import { readDescriptor } from './read-descriptor';
import { mergeSecurity } from './security';
import { mergeServlets } from './servlets';
import { mergeSessionConfig } from './session-config';
import { checkWelcomeFiles, mergeSettings } from './settings';
import { reportUnsupported } from './unsupported';

export interface DescriptorSource {
  readonly file: string;
  readonly options: BootstrapOptions;
  readonly exports: readonly ExportedClass[];
}

/** Merges a web.xml into a deployment that holds the options and the decorated components (section 8.2.3). */
export function applyDescriptor(deployment: Deployment, source: DescriptorSource, problems: Problems): void {
  const webApp = readDescriptor(resolve(source.file), deployment.limits.nesting, problems);
  if (!webApp) return;
  const merge: Merge = {
    webApp,
    deployment,
    options: source.options,
    classes: new ClassFinder(deployment.components, source.exports),
    isComplete: webApp.booleanAttribute('metadata-complete') ?? false,
  };
  const dropped = merge.isComplete ? dropDecorated(deployment) : [];
  mergeSettings(merge);
  mergeListeners(merge);
  mergeFilters(merge, mergeServlets(merge));
  checkWelcomeFiles(merge);
  mergeErrorPages(merge);
  mergeSessionConfig(merge);
  mergeEnvEntries(merge);
  mergeSecurity(merge);
  warnOfDropped(dropped, merge);
  reportUnsupported(webApp);
}

function declaredComponents({ servlets, filters, listeners }: Deployment): ComponentInfo<unknown>[] {
  return [...servlets, ...filters, ...listeners];
}

/** Gives those that it took out. */
function dropDecorated(deployment: Deployment): ComponentInfo<unknown>[] {
  const stays = ({ source }: { source: Source }): boolean => source !== 'decorator';
  const dropped = declaredComponents(deployment).filter((info) => !stays(info));
  deployment.servlets = deployment.servlets.filter(stays);
  deployment.filters = deployment.filters.filter(stays);
  deployment.filterMappings = deployment.filterMappings.filter(stays);
  deployment.listeners = deployment.listeners.filter(stays);
  return dropped;
}

function warnOfDropped(dropped: readonly ComponentInfo<unknown>[], { webApp, deployment }: Merge): void {
  const kept = new Set(declaredComponents(deployment).map(({ type }) => type));
  const lost = new Set(dropped.filter(({ type }) => !kept.has(type)).map(({ type }) => describeValue(type)));
  if (lost.size > 0) webApp.warn(`is metadata-complete, so the decorators of ${[...lost].join(', ')} deploy nothing`);
}

/** A listener has no name: however often its class is declared, there is one instance. */
function mergeListeners({ webApp, deployment, classes }: Merge): void {
  const types = new Set(webApp.all('listener').flatMap((one) => classes.find(one.required('listener-class')) ?? []));
  const declared = [...types].map((type): ListenerInfo => {
    // A descriptor cannot say whose attributes a listener follows, so that much is always the decorator's to say.
    const [owner, [given]] = [`@WebListener on ${describeValue(type)}`, webListeners.own(type)];
    const { attributes } = checkOptions<WebListenerOptions>(owner, given, LISTENER_CHECKS, webApp.problems);
    return { ...componentInfo<object>(type, 'descriptor'), attributes: toList(attributes) };
  });
  deployment.listeners = [...declared, ...deployment.listeners.filter(({ type }) => !types.has(type))];
}
