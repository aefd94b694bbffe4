import type { Class } from 'servletry';
import { HandlerCall, type DeployedRoute, type Endpoint } from '../dispatch/handler-call';
import type { Services } from '../dispatch/services';
import type { StartedVocabulary } from '../dispatch/vocabulary';
import { NoResourceFoundException } from '../http/exceptions';
import { compileRoutes } from '../routing/route';
import { handleError, type ExceptionHandlers } from './exception-handlers';

/**
 * Hands a request that nothing matches to the first advice that names `NoResourceFoundException`. One that takes
 * every `Error` does not count: it would turn each 404 into its 500.
 */
export function unmatchedHandler(
  advices: readonly { type: Class; handlers: ExceptionHandlers }[],
  { instanceOf, logger, problems }: Services,
): StartedVocabulary['unmatched'] {
  const advice = advices.find(({ handlers }) => handlers.names(NoResourceFoundException));
  if (!advice) return undefined;
  const { type, handlers } = advice;
  const endpoint: Endpoint = {
    instance: instanceOf(type),
    needs: new Set(),
    answersWithProblems: false,
    handle: (call) =>
      endpoint.recover(call, new NoResourceFoundException(call.request.getMethod(), call.path.slice(1))),
    recover: (call, error) => handleError(call, error, [handlers], false, logger),
  };
  const conditions = { methods: [], params: [], headers: [], consumes: [], produces: [] };
  const [everything] = compileRoutes(
    { ...conditions, type, key: 'unmatched', syntax: 'spring', paths: ['/**'], skipConsumes: 'never' },
    problems,
  );
  const route: DeployedRoute = { ...everything!, endpoint, info: { type, key: 'unmatched', methods: [] } };
  return ({ request, response, path }) => endpoint.handle(new HandlerCall(request, response, path, route, [], null));
}
