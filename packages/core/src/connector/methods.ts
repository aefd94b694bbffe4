import { METHODS } from 'node:http';
import type { Deployment } from '../deployment/deployment';
import { describeValue } from '../support/describe';
import { suggest } from '../support/option-checks';
import type { Problems } from '../support/problems';
import type { ServerSettings } from './settings';

/** The methods that Node's parser lets through. It refuses all others before any application sees them. */
export const HTTP1_METHODS: readonly string[] = METHODS;

export function checkHandlerMethods({ handlers }: Deployment, { http2 }: ServerSettings, problems: Problems): void {
  for (const { type, key, methods } of handlers) {
    for (const method of methods.filter((name) => !HTTP1_METHODS.includes(name))) {
      const message = `${describeValue(type)}.${String(key)} maps the method ${method}, which Node cannot receive over HTTP/1.1.`;
      if (http2) problems.warn(message);
      else problems.add('INVALID_HANDLER', message, suggest(method, HTTP1_METHODS));
    }
  }
}
