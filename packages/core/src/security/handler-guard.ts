import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import { requireScope } from '../api/response-scope';
import type { Deployment, HandlerInfo } from '../deployment/deployment';
import { constraintOn, handlerConstraints, type PatternConstraints } from '../deployment/security-constraints';
import { resolveServletSecurity } from '../deployment/security-settings';
import { warnOfGaps } from '../deployment/security-validation';
import { ServletException } from '../errors/exceptions';
import { refuseWith } from '../errors/refusal';
import { lineageOf } from '../registry/annotation';
import { methodSecurities, servletSecurities } from '../registry/decorators';
import { describeValue } from '../support/describe';
import type { Problems } from '../support/problems';
import type { MaybePromise } from '../support/promises';
import type { Identity } from './identity';

/** The `@ServletSecurity` of a controller's or resource's method. It guards the code, so no path leads round it. */
export class HandlerGuard {
  private constructor(readonly constraints: PatternConstraints) {}

  /** A method's own decorator replaces that of its class. `null` if neither has one. */
  static of(
    { type, key }: Omit<HandlerInfo, 'methods'>,
    deployment: Deployment,
    problems: Problems,
  ): HandlerGuard | null {
    const [onMethod] = lineageOf(type).flatMap((one) => methodSecurities.own(one).filter(({ name }) => name === key));
    const given = onMethod ? onMethod.value : servletSecurities.inherited(type);
    if (given === undefined) return null;
    const name = onMethod ? `${describeValue(type)}.${String(key)}` : describeValue(type);
    const options = resolveServletSecurity(`@ServletSecurity on ${name}`, given, problems);
    const constraints = handlerConstraints(deployment, name, options);
    warnOfGaps(constraints, deployment.security, problems);
    return new HandlerGuard(constraints);
  }

  /** False once the response refuses the request, or asks for a login. */
  admits(request: HttpServletRequest, response: HttpServletResponse): MaybePromise<boolean> {
    const rule = constraintOn(this.constraints, request.getMethod());
    if (!rule) return true;
    const { identity } = requireScope(request) as unknown as { identity: Identity };
    const dispatch = request.getDispatcherType();
    if (dispatch !== 'INCLUDE' && dispatch !== 'ERROR' && !response.isCommitted()) {
      return identity.enforce([rule], response);
    }
    // This response can no longer ask for a login.
    if (identity.meets(rule)) return true;
    throw refuseWith(403, new ServletException('Access to this resource is denied'));
  }
}
