import { join, resolve } from 'node:path';
import type { Class } from '../api/types';
import type { Deployment } from '../deployment/deployment';
import { resolveFolder } from '../deployment/scan';
import type { Extension } from '../extension/extension';
import { ClassAnnotation } from '../registry/annotation';
import type { ComponentDecorator } from '../registry/registry';
import { describeValue, messageOf } from '../support/describe';
import { lazy } from '../support/memoize';
import { aName, anObject, oneOrMore, toList, type Checks } from '../support/option-checks';
import type { Problems } from '../support/problems';
import { Environment } from './environment';
import { profiles } from './profiles';

const propertiesFiles = lazy(() => require('../text/properties-file') as typeof import('../text/properties-file'));

declare module '../deployment/deployment' {
  interface Deployment {
    environment: Environment;
  }
}

/** The options about settings. */
export interface SettingsOptions {
  /** The class path: folders with properties files and message bundles. Default: `WEB-INF/classes` under `webRoot`, then `./resources`. */
  resources?: string | readonly string[];
  /** Settings that win over the environment and the properties files. */
  properties?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** The active profiles. Default: those that the setting `spring.profiles.active` lists. */
  profiles?: string | readonly string[];
}

export const SETTINGS_CHECKS: Checks<SettingsOptions> = {
  resources: oneOrMore(aName),
  // Its values are not checked here, because the usual message would quote passwords.
  properties: anObject,
  profiles: oneOrMore(aName),
};

const propertySources = new ClassAnnotation<string>();

/** Adds properties files from the class path, such as `classpath:mail.properties`. All other sources win over them. */
export function PropertySource(...names: (string | readonly string[])[]): ComponentDecorator {
  return (type) => names.flat().forEach((name) => propertySources.add(type, name));
}

export const SETTINGS: Extension<SettingsOptions> = {
  prepare(deployment, options, problems) {
    const { webRoot, development } = deployment;
    const usual = [...(webRoot === null ? [] : [join(webRoot, 'WEB-INF', 'classes')]), resolve('resources')];
    const classPath =
      options.resources === undefined
        ? usual
        : toList(options.resources).flatMap((path) => resolveFolder('resources', path, problems) ?? []);
    const given = new Map(
      Object.entries(options.properties ?? {}).flatMap(([key, value]) => settingEntry(key, value, problems)),
    );
    const active =
      options.profiles === undefined ? null : toList(options.profiles).flatMap((list) => list.match(/[^\s,]+/g) ?? []);
    deployment.environment = new Environment(classPath, development, given, active);

    const isActive = (type: Class): boolean =>
      profilesAllow(profiles.own(type), describeValue(type), deployment, problems);
    deployment.components = deployment.components.filter(isActive);
    deployment.scanned = deployment.scanned.filter(isActive);
    const sources = deployment.components.flatMap((type) =>
      propertySources.own(type).flatMap((name) => readSource(name, type, classPath, problems) ?? []),
    );
    deployment.environment = new Environment(classPath, development, given, active, sources.reverse());
  },
};

/** @param uses The arguments of each `@Profile` on one class or method. */
export function profilesAllow(
  uses: readonly (readonly unknown[])[],
  owner: string,
  { environment }: Deployment,
  problems: Problems,
): boolean {
  try {
    return uses.every((expressions) =>
      environment.matchesProfiles(...((expressions.length > 0 ? expressions : ['']) as string[])),
    );
  } catch (error) {
    problems.add('INVALID_SETTING', `@Profile on ${owner} cannot be applied: ${messageOf(error)}.`, 'Correct it.');
    return false;
  }
}

function settingEntry(key: string, value: unknown, problems: Problems): [string, string][] {
  if (['string', 'number', 'boolean'].includes(typeof value)) return [[key, String(value)]];
  const remedy = "Give it a string, a number or a boolean. Write a nested key with dots, as in 'shop.name'.";
  if (value !== undefined)
    problems.add('INVALID_OPTION', `The setting "${key}" of the option "properties" is not a plain value.`, remedy);
  return [];
}

function readSource(
  name: string,
  type: Class,
  classPath: readonly string[],
  problems: Problems,
): Map<string, string> | null {
  let fault = `is not in ${classPath.join(' or ')}`;
  try {
    const found = propertiesFiles().findProperties(classPath, String(name).replace(/^classpath:/, ''));
    if (found) return found;
  } catch (error) {
    fault = `is not valid: ${messageOf(error)}`;
  }
  problems.add(
    'INVALID_SETTING',
    `${name}, which @PropertySource on ${describeValue(type)} names, ${fault}.`,
    'Correct the file, or the option "resources".',
  );
  return null;
}
