import { IllegalStateException } from 'servletry';
import {
  HttpMediaTypeNotAcceptableException,
  HttpMediaTypeNotSupportedException,
  HttpRequestMethodNotSupportedException,
  ResponseStatusException,
} from '../http/exceptions';
import { HttpHeaders } from '../http/http-headers';
import type { RequestFacts } from './conditions';
import { rangesOf, type Route } from './route';
import type { Mismatch } from './route-table';

const USUAL_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** OPTIONS that no handler maps is answered from the routes of its path. */
export function isAutomaticOptions({ reason }: Mismatch, request: RequestFacts): boolean {
  return reason === 'method' && request.getMethod() === 'OPTIONS';
}

export function optionsHeaders({ routes }: Mismatch): HttpHeaders {
  const headers = new HttpHeaders({ Allow: allowedMethods(routes).join(',') });
  const patchable = typesOf(
    routes.filter(({ methods }) => methods.includes('PATCH')),
    'consumes',
  );
  if (patchable.length > 0) headers.set('Accept-Patch', patchable.join(', '));
  return headers;
}

export function errorFor({ reason, routes }: Mismatch, request: RequestFacts): Error {
  const method = request.getMethod();
  switch (reason) {
    case 'method':
      return new HttpRequestMethodNotSupportedException(method, allowedMethods(routes));
    case 'consumes':
      return new HttpMediaTypeNotSupportedException(request.getContentType(), typesOf(routes, 'consumes'), method);
    case 'produces':
      return new HttpMediaTypeNotAcceptableException(typesOf(routes, 'produces'));
    case 'params': {
      const choices = routes.map(({ params }) => params.map(({ text }) => `"${text}"`).join(' and '));
      return new ResponseStatusException(400, `The parameters must meet ${[...new Set(choices)].join(', or ')}`);
    }
    case 'headers':
      return new ResponseStatusException(404);
    case 'ambiguous': {
      const rivals = routes.map(({ name, pattern }) => `${name} (${pattern.text})`);
      return new IllegalStateException(`${rivals.join(' and ')} fit the request equally well`);
    }
  }
}

function allowedMethods(routes: readonly Route[]): string[] {
  const declared = routes.flatMap(({ methods }) => (methods.length > 0 ? methods : USUAL_METHODS));
  return [...new Set([...declared.flatMap((method) => (method === 'GET' ? ['GET', 'HEAD'] : method)), 'OPTIONS'])];
}

function typesOf(routes: readonly Route[], kind: 'consumes' | 'produces'): string[] {
  return [...new Set(routes.flatMap((route) => rangesOf(route[kind]).map(({ text }) => text)))];
}
