import type { MultipartConfigOptions } from '../api/part';
import type { Class } from '../api/types';
import type { MultipartSettings, ServletAnnotations } from '../deployment/deployment';
import { checkServletDecorator, handlerAnnotation, SERVLET_PLACES } from '../deployment/placement';
import type { Extension } from '../extension/extension';
import { methodMultipartConfigs, multipartConfigs } from '../registry/decorators';
import { describeValue } from '../support/describe';
import { anInteger, aString, checkOptions, type Checks } from '../support/option-checks';
import type { Problems } from '../support/problems';

declare module '../deployment/deployment' {
  interface HandlerInfo {
    /** Set by validation, if the method or its class has `@MultipartConfig`. */
    multipart?: MultipartSettings | null;
  }
}

export const DEFAULT_UPLOADS: MultipartSettings = {
  location: '',
  fileSizeThreshold: 0,
  maxFileSize: -1,
  maxRequestSize: -1,
};

const DECORATOR = {
  name: '@MultipartConfig',
  classes: multipartConfigs,
  members: methodMultipartConfigs,
  remedy: SERVLET_PLACES,
};

const MULTIPART_CHECKS: Checks<MultipartConfigOptions> = {
  location: aString,
  fileSizeThreshold: anInteger(0),
  maxFileSize: anInteger(-1),
  maxRequestSize: anInteger(-1),
};

export function resolveMultipart(owner: string, given: unknown, problems: Problems): MultipartSettings {
  return { ...DEFAULT_UPLOADS, ...checkOptions<MultipartConfigOptions>(owner, given, MULTIPART_CHECKS, problems) };
}

export const MULTIPART: Extension = {
  prepare: ({ servletAnnotators }) => void servletAnnotators.push(readDecorator),
  validate({ handlers }, problems) {
    for (const handler of handlers) {
      const given = handlerAnnotation(handler, multipartConfigs, methodMultipartConfigs);
      const owner = `@MultipartConfig of ${describeValue(handler.type)}.${String(handler.key)}`;
      handler.multipart = given && resolveMultipart(owner, given.value, problems);
    }
  },
  review: (deployment, problems) => checkServletDecorator(DECORATOR, deployment, problems),
};

function readDecorator(type: Class, problems: Problems): Partial<ServletAnnotations> {
  const [owner, given] = [`@MultipartConfig on ${describeValue(type)}`, multipartConfigs.inherited(type)];
  return given === undefined ? {} : { multipart: resolveMultipart(owner, given, problems) };
}
